import { cached } from '../../../../core/cached.js';
import { spanOf } from '../../../../core/span.js';
import { descendantsOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { looseName } from '../../../names.js';
import { operandsOf } from '../nodes.js';
import { listFrom } from './entries.js';
import type { List, ListEntry } from './list.js';
import { statementsOf } from './statements.js';

/** A longer test holds other chains, and searching it again for each would be quadratic. */
const MAX_TEST_NODES = 200;

function isChain(node: ts.Node): node is ts.BinaryExpression {
  const kind = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
  return kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken;
}

/**
 * The fields that a test reads of two objects, the innermost last: `total` in `a.total === b.total` and in
 * `same(a.total, b.total)`, and `name` and `trail` in `a.trail.name === b.trail.name`.
 */
function comparedIn(test: ts.Expression, node: ts.Node): ListEntry[] {
  const reads = new Map<string, ts.PropertyAccessExpression>();
  const found: ListEntry[] = [];
  let count = 0;
  for (const inner of descendantsOf(test)) {
    if (ts.isFunctionLike(inner) || ++count > MAX_TEST_NODES) break;
    if (!ts.isPropertyAccessExpression(inner)) continue;
    const read = reads.get(looseName(inner.name.text));
    if (!read) reads.set(looseName(inner.name.text), inner);
    else if (read.expression.getText() !== inner.expression.getText())
      found.push({ name: read.name.text, node, span: spanOf(node), role: 'copies', read });
  }
  return found;
}

function isEarlyReturn(statement: ts.Statement): statement is ts.IfStatement {
  if (!ts.isIfStatement(statement) || statement.elseStatement) return false;
  const { thenStatement: body } = statement;
  return (ts.isBlock(body) ? body.statements : [body]).some(ts.isReturnStatement);
}

function testsOf(node: ts.Node): ListEntry[][] {
  if (isChain(node)) return isChain(node.parent) ? [] : operandsOf(node, isChain).map((test) => comparedIn(test, test));
  return statementsOf(node)
    .filter(isEarlyReturn)
    .map((statement) => (isChain(statement.expression) ? [] : comparedIn(statement.expression, statement)));
}

/** `a.x === b.x && a.y === b.y`, or a run of `if (a.x !== b.x) return false`. */
export function comparisonLists(node: ts.Node): List[] {
  // In `a.tags.length === b.tags.length` the field is the innermost.
  return listFrom(
    'comparison',
    node,
    testsOf(node).flatMap((fields) => fields.slice(-1)),
    1,
  );
}

/** `a.trail.name === b.trail.name && a.trail.grade === b.trail.grade`: one list for each inner object. */
export function innerComparisonLists(node: ts.Node): List[] {
  const byObject = new Map<string, ListEntry[]>();
  for (const fields of testsOf(node)) {
    const [field, object] = [fields.at(-2), fields.at(-1)?.read];
    if (field?.read && object?.parent === field.read) cached(byObject, object.getText(), () => []).push(field);
  }
  return [...byObject.values()].flatMap((entries) => listFrom('comparison', node, entries));
}
