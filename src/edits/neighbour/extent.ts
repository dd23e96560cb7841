import { descendantsOf, isWrapper } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isStatementList } from '../nodes.js';

/** One call in a chain such as `builder.setA(a).setB(b)`. Its own text starts at its dot. */
export function isChainLink(node: ts.Node): node is ts.CallExpression & { expression: ts.PropertyAccessExpression } {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const isContinued = ts.isPropertyAccessExpression(node.parent) && ts.isCallExpression(node.parent.parent);
  return isContinued || ts.isCallOrNewExpression(node.expression.expression);
}

export function startOf(entry: ts.Node): number {
  if (!isChainLink(entry)) return entry.getStart();
  return entry.expression.questionDotToken?.getStart() ?? entry.expression.name.pos - 1;
}

/** The nodes of an entry, in order. */
export function nodesOfEntry(entry: ts.Node): ts.Node[] {
  const roots = isChainLink(entry) ? [entry.expression.name, ...entry.arguments] : [entry];
  return roots.flatMap((root) => [...descendantsOf(root)]);
}

export function isLogical(node: ts.Node): node is ts.BinaryExpression {
  const { AmpersandAmpersandToken, BarBarToken } = ts.SyntaxKind;
  return ts.isBinaryExpression(node) && [AmpersandAmpersandToken, BarBarToken].includes(node.operatorToken.kind);
}

/** Whether an entry is one of a row of tests: an operand of `&&` or `||`, or an early return. */
export function isComparison(entry: ts.Node): boolean {
  return isLogical(entry.parent) || (ts.isIfStatement(entry) && nodesOfEntry(entry).some(ts.isReturnStatement));
}

/** The items that are parted by commas in a node. */
export function commaListOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isArrayLiteralExpression(node) || ts.isObjectBindingPattern(node)) return node.elements;
  return ts.isCallOrNewExpression(node) ? node.arguments : undefined;
}

/** Whether another such node can be written after this one. */
function isItem(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isStatement(node)) return isStatementList(parent);
  if (ts.isObjectLiteralElement(node) || ts.isJsxAttributeLike(node)) return true;
  if (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isBindingElement(node)) return true;
  if (ts.isLiteralTypeNode(node) || isLogical(parent) || ts.isArrayLiteralExpression(parent)) return true;
  return isChainLink(node) || (ts.isCallOrNewExpression(parent) && parent.expression !== node);
}

/** What may stand between an entry and the condition that decides whether it is written. */
function mayBeGuardOf(outer: ts.Node): boolean {
  return (
    isWrapper(outer) ||
    isLogical(outer) ||
    ts.isConditionalExpression(outer) ||
    ts.isObjectLiteralExpression(outer) ||
    ts.isSpreadAssignment(outer) ||
    ts.isJsxSpreadAttribute(outer) ||
    ts.isExpressionStatement(outer) ||
    ts.isIfStatement(outer) ||
    (ts.isBlock(outer) && ts.isIfStatement(outer.parent))
  );
}

/** How many of the given nodes lie in each node. */
function countsAbove(nodes: readonly ts.Node[]): Map<ts.Node, number> {
  const counts = new Map<ts.Node, number>();
  for (const node of new Set(nodes))
    for (let outer = node; !ts.isSourceFile(outer); outer = outer.parent)
      counts.set(outer, (counts.get(outer) ?? 0) + 1);
  return counts;
}

/** In `query.set('a', x.a)` the entry is the call. In `pick(x, 'a', 'b')` it is the argument. */
function isPartOfEntry(item: ts.Node, counts: ReadonlyMap<ts.Node, number>, total: number): boolean {
  const { parent } = item;
  if (!ts.isExpression(item) || isChainLink(item) || counts.get(parent) !== 1) return false;
  return total > 1 || (ts.isCallOrNewExpression(parent) && parent.arguments?.at(-1) !== item);
}

/** Widens each node to its whole entry, with any guard that is there for this entry alone. */
export function wholeEntries(nodes: readonly ts.Node[]): (ts.Node | undefined)[] {
  const counts = countsAbove(nodes);
  return nodes.map((node) => {
    const start = ts.findAncestor(
      node,
      (outer) => ts.isSourceFile(outer) || (isItem(outer) && !isPartOfEntry(outer, counts, nodes.length)),
    );
    if (!start || ts.isSourceFile(start) || ts.isFunctionLike(start)) return undefined;
    if (isChainLink(start)) return start;
    let entry = start;
    for (let outer = entry.parent; counts.get(outer) === 1 && mayBeGuardOf(outer); outer = outer.parent) {
      if (ts.isObjectLiteralExpression(outer) && outer.properties.length > 1) break;
      const isSpread = ts.isSpreadAssignment(outer) || ts.isJsxSpreadAttribute(outer);
      if (isItem(outer) && (isSpread || ts.isStatement(outer))) entry = outer;
    }
    const isRepeatable = !ts.isReturnStatement(entry) && !ts.isVariableStatement(entry);
    return isRepeatable && counts.get(entry) === 1 ? entry : undefined;
  });
}
