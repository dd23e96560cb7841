import { remembered } from '../../../../core/cached.js';
import { spanOf } from '../../../../core/span.js';
import { lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { bindingsOf } from '../bindings.js';
import { plainReadOf } from '../forms/entries.js';
import { keyIn } from '../forms/keys.js';
import type { ListEntry } from '../forms/list.js';
import { callsOf } from '../nodes.js';

/** An entry, before it is known how much code belongs to it. */
export type Naming = Omit<ListEntry, 'node' | 'span'>;

/** `format(round(x.total))` still shows `total`. */
const MAX_WRAPPING_CALLS = 3;

export function entryAt(node: ts.Node, naming: Naming): ListEntry {
  return { ...naming, node, span: spanOf(node) };
}

/** `Gas` for `Fuel.Gas`. */
export function memberNamedBy(value: ts.Expression): Naming | undefined {
  const inner = unwrap(value);
  const isMember = ts.isPropertyAccessExpression(inner) && /^[A-Z]/.test(lastNameOf(inner.expression) ?? '');
  return isMember ? { name: inner.name.text, role: 'names', owner: inner.expression } : undefined;
}

/** What `'total'` or `Field.Total` names. */
export function keyNamedBy(value: ts.Expression): Naming | undefined {
  const name = keyIn(unwrap(value));
  return name === undefined ? memberNamedBy(value) : { name, role: 'names' };
}

/** A member may be any string, where a key is one word. */
export function memberOrStringIn(value: ts.Expression): Naming | undefined {
  const key = keyNamedBy(value);
  return ts.isStringLiteralLike(value) ? { name: value.text, origin: key?.name, role: 'names' } : key;
}

/** A variable that stands for a field, since a pattern or a parameter declares it. */
export function fieldHeldBy(value: ts.Expression): Naming | undefined {
  if (!ts.isIdentifier(value)) return undefined;
  const isField = bindingsOf(value.text, value).some((each) => ts.isBindingElement(each) || ts.isParameter(each));
  return isField ? { name: value.text, role: 'copies', read: value } : undefined;
}

/** The field that a test starts with: `a` in `!x.a`, `x.a?.length > 0`, `typeof x.a === 'string'` and `a && b`. */
export function fieldTestedBy(test: ts.Expression): Naming | undefined {
  let inner = unwrap(test);
  for (;;) {
    if (ts.isPrefixUnaryExpression(inner)) inner = unwrap(inner.operand);
    else if (ts.isTypeOfExpression(inner) || isLength(inner)) inner = unwrap(inner.expression);
    // A test that reads two objects is a comparison.
    else if (ts.isBinaryExpression(inner) && !isSameRead(inner.left, inner.right)) inner = unwrap(inner.left);
    else return ts.isBinaryExpression(inner) ? undefined : (fieldReadBy(inner) ?? fieldHeldBy(inner));
  }
}

function isLength(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && /^(?:length|size)$/.test(node.name.text);
}

function isSameRead(left: ts.Expression, right: ts.Expression): boolean {
  return (
    ts.isPropertyAccessExpression(left) && ts.isPropertyAccessExpression(right) && left.name.text === right.name.text
  );
}

/** The field that `x.total`, `!!x.total`, `x.total.toFixed()` or `format(x.total)` reads. */
export function fieldReadBy(value: ts.Expression, depth = 0): Naming | undefined {
  let inner = unwrap(value);
  while (ts.isPrefixUnaryExpression(inner)) inner = unwrap(inner.operand);
  const read = plainReadOf(inner);
  if (read) return { name: read.name.text, role: 'copies', read };
  if (depth >= MAX_WRAPPING_CALLS) return undefined;
  if (ts.isConditionalExpression(inner)) return fieldReadBy(inner.condition, depth + 1);
  const call = ts.isNewExpression(inner) ? inner : callsOf(inner).at(-1);
  const receiver = call && ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : undefined;
  const [first] = call?.arguments ?? [];
  return (first && fieldReadBy(first, depth + 1)) ?? (receiver && fieldReadBy(receiver, depth + 1));
}

/** The key that a chain of calls starts with: `total` in `column('total').sortable()`. */
export function keyGivenTo(value: ts.Expression): Naming | undefined {
  const calls = ts.isNewExpression(value) ? [value] : callsOf(value);
  const first = calls.findLast((call) => call.arguments?.length)?.arguments?.[0];
  return first && keyNamedBy(first);
}

/** How surely a key or an attribute holds the name of a field. Zero is the surest. */
export const rankOfKey = remembered((key) => {
  const index = LIBRARY_SYNTAX.namingKeys.findIndex((pattern) => pattern.test(key));
  return { rank: index < 0 ? LIBRARY_SYNTAX.namingKeys.length : index, isNaming: index >= 0 };
});
