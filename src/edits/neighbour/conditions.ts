import { contains, descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isStatementList } from '../nodes.js';
import { isLogical } from './extent.js';

function testOf(node: ts.Node): ts.Node | undefined {
  if (ts.isIfStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return node.condition;
  return isLogical(node) ? node.left : undefined;
}

function isEarlyExit(node: ts.Node): node is ts.IfStatement {
  const exits = (inner: ts.Node): boolean =>
    ts.isReturnStatement(inner) || ts.isThrowStatement(inner) || ts.isBreakOrContinueStatement(inner);
  return ts.isIfStatement(node) && [...descendantsOf(node.thenStatement)].some(exits);
}

function ancestorsInFunction(entry: ts.Node): ts.Node[] {
  const ancestors: ts.Node[] = [];
  for (
    let node = entry.parent as ts.Node | undefined;
    node && !ts.isFunctionLike(node);
    node = node.parent as ts.Node | undefined
  )
    ancestors.push(node);
  return ancestors;
}

/** The conditions of the branches that an entry lies in. */
export function testsAround(entry: ts.Node): ts.Node[] {
  return ancestorsInFunction(entry)
    .flatMap((node) => testOf(node) ?? [])
    .filter((test) => !contains(test, entry));
}

/** The conditions under which its function returns or throws before it gets to an entry. */
export function testsBefore(entry: ts.Node): ts.Node[] {
  return ancestorsInFunction(entry)
    .filter(isStatementList)
    .flatMap((block): readonly ts.Node[] => (block as ts.Block).statements)
    .flatMap((node) => (node.end <= entry.pos && isEarlyExit(node) ? node.expression : []));
}
