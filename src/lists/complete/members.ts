import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { List } from '../../syntax/languages/typescript/forms/list.js';
import { readsIn } from './field-reads.js';
import type { FieldSet } from './field-set.js';

function isMember(node: ts.Node, { checker }: FieldSet): node is ts.PropertyAccessExpression {
  const symbol = ts.isPropertyAccessExpression(node) ? checker.getSymbolAtLocation(node) : undefined;
  return !!symbol && (symbol.flags & ts.SymbolFlags.EnumMember) !== 0;
}

/** The members of an enum or a union that some code names. */
function membersNamedIn(code: ts.Node, set: FieldSet): string[] {
  if (set.values.size === 0) return [];
  return [...descendantsOf(code)].flatMap((node) => {
    if (ts.isStringLiteralLike(node)) return node.text;
    return isMember(node, set) ? node.name.text : [];
  });
}

/** A member may be any string, where a key is one word. */
export function membersListedIn({ node, form }: List, set: FieldSet): string[] {
  return form === 'keys' && ts.isArrayLiteralExpression(node) ? membersNamedIn(node, set) : [];
}

/** The members that a function tests for. Those that it only returns do not count. */
export function membersHandledIn(code: ts.Node, set: FieldSet): string[] {
  const tests = [...descendantsOf(code)].flatMap((node) => {
    if (ts.isCaseClause(node)) return node.expression;
    return ts.isBinaryExpression(node) && /^[!=]==?$/.test(node.operatorToken.getText()) ? node : [];
  });
  // `keyof Order` is a union of strings too, whose members are read.
  const read = readsIn(code, set).flatMap(({ node, names }) => (isMember(node, set) ? [] : names));
  return [...tests.flatMap((test) => membersNamedIn(test, set)), ...read];
}
