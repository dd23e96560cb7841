import { spanOf } from '../../../../core/span.js';
import { descendantsOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { looseName } from '../../../names.js';
import { spanOfEntries } from './entries.js';
import type { List, ListEntry } from './list.js';
import { statementsOf } from './statements.js';

function isChain(node: ts.Node): node is ts.BinaryExpression {
  const kind = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
  return kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken;
}

function operandsOf(chain: ts.Expression): ts.Expression[] {
  const operands: ts.Expression[] = [];
  let rest = chain;
  for (; isChain(rest); rest = rest.left) operands.push(rest.right);
  return [rest, ...operands.reverse().flatMap((operand) => (isChain(operand) ? operandsOf(operand) : operand))];
}

/** The field that a test reads of two objects: `total` in `a.total === b.total` and in `same(a.total, b.total)`. */
function comparedIn(test: ts.Expression, node: ts.Node): ListEntry[] {
  const reads = new Map<string, ts.PropertyAccessExpression>();
  let found: ts.PropertyAccessExpression | undefined;
  for (const inner of descendantsOf(test)) {
    if (ts.isFunctionLike(inner)) break;
    if (!ts.isPropertyAccessExpression(inner)) continue;
    const other = reads.get(looseName(inner.name.text));
    if (!other) reads.set(looseName(inner.name.text), inner);
    // In `a.tags.length === b.tags.length` the field is the innermost.
    else if (other.expression.getText() !== inner.expression.getText()) found = other;
  }
  return found ? [{ name: found.name.text, node, span: spanOf(node), role: 'copies', read: found }] : [];
}

function isEarlyReturn(statement: ts.Statement): statement is ts.IfStatement {
  if (!ts.isIfStatement(statement) || statement.elseStatement) return false;
  const { thenStatement: body } = statement;
  return (ts.isBlock(body) ? body.statements : [body]).some(ts.isReturnStatement);
}

function entriesOf(node: ts.Node): ListEntry[] {
  if (isChain(node)) return isChain(node.parent) ? [] : operandsOf(node).flatMap((test) => comparedIn(test, test));
  return statementsOf(node)
    .filter(isEarlyReturn)
    .flatMap((statement) => (isChain(statement.expression) ? [] : comparedIn(statement.expression, statement)));
}

/** `a.x === b.x && a.y === b.y`, or a run of `if (a.x !== b.x) return false`. */
export function comparisonLists(node: ts.Node): List[] {
  const entries = entriesOf(node);
  return entries.length > 0 ? [{ form: 'comparison', node, span: spanOfEntries(entries), entries, spreads: [] }] : [];
}
