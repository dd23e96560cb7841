import { spanOf } from '../../../../core/span.js';
import { keyOf, literalKeyOf, outermostWrapperOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { declarationAt } from '../declarations/declarations-in.js';
import { entryWithValue } from './entries.js';
import type { List, ListEntry } from './list.js';

/** The values that a spread may have: `b` for `a && b`, and both branches of `a ? b : c`. */
export function branchesOf(operand: ts.Expression): ts.Expression[] {
  const inner = unwrap(operand);
  if (ts.isConditionalExpression(inner)) return [inner.whenTrue, inner.whenFalse].flatMap(branchesOf);
  const isGuarded = ts.isBinaryExpression(inner) && inner.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  if (isGuarded) return branchesOf(inner.right);
  return inner.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(inner) && inner.text === 'undefined')
    ? []
    : [inner];
}

/** Whether a literal is spread into another, and so is a part of that list. */
function isSpreadBranch(literal: ts.Node): boolean {
  let { parent } = outermostWrapperOf(literal);
  while (ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent)) ({ parent } = outermostWrapperOf(parent));
  return ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent);
}

function entryOf(property: ts.ObjectLiteralElementLike, node: ts.Node): ListEntry[] {
  const name = property.name && keyOf(property.name);
  if (name === undefined) return [];
  if (ts.isShorthandPropertyAssignment(property)) return [entryWithValue(name, node, property.name)];
  return [entryWithValue(name, node, ts.isPropertyAssignment(property) ? property.initializer : undefined)];
}

type Parts = Pick<List, 'entries' | 'spreads'>;

export function joined(parts: readonly Parts[]): Parts {
  return { entries: parts.flatMap(({ entries }) => entries), spreads: parts.flatMap(({ spreads }) => spreads) };
}

/** What a spread adds. One that holds a single property is that property's entry, guard and all. */
export function partsOfSpread(spread: ts.SpreadAssignment | ts.JsxSpreadAttribute): Parts {
  return joined(
    branchesOf(spread.expression).map((branch) => {
      if (!ts.isObjectLiteralExpression(branch)) return { entries: [], spreads: [branch] };
      return partsOf(branch, branch.properties.length === 1 ? spread : undefined);
    }),
  );
}

function partsOf(literal: ts.ObjectLiteralExpression, guard?: ts.Node): Parts {
  return joined(
    literal.properties.map((property) =>
      ts.isSpreadAssignment(property)
        ? partsOfSpread(property)
        : { entries: entryOf(property, guard ?? property), spreads: [] },
    ),
  );
}

/** `{ id: true, owner: { select: … } }`, as Prisma, Drizzle and zod take keys, or MongoDB's `{ id: 1 }`. */
function isSelection({ properties }: ts.ObjectLiteralExpression): boolean {
  const values = properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer);
  const chosen = values.filter(
    (value) => value.kind === ts.SyntaxKind.TrueKeyword || literalKeyOf(value) === '1',
  ).length;
  return chosen > 0 && chosen + values.filter(ts.isObjectLiteralExpression).length === properties.length;
}

/** `{ id: x.id, ...(x.note && { note: x.note }) }` */
export function objectLists(node: ts.Node): List[] {
  if (!ts.isObjectLiteralExpression(node) || isSpreadBranch(node) || declarationAt(node)) return [];
  const { entries, spreads } = partsOf(node);
  const span = spanOf(node);
  if (!isSelection(node)) return [{ form: 'object', node, span, entries, spreads }];
  return [{ form: 'keys', node, span, entries: entries.map((entry) => ({ ...entry, role: 'names' })), spreads }];
}
