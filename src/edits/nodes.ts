import type { Span } from '../core/span.js';
import ts from '../core/typescript.cjs';

/** Where new code goes: the node whose scope it has, and its offset. */
export interface Spot {
  readonly scope: ts.Node;
  readonly position: number;
}

function holderIn(nodes: readonly ts.Node[], { start, end }: Span): ts.Node | undefined {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((nodes[middle]?.end ?? end) < end) low = middle + 1;
    else high = middle;
  }
  const node = nodes[low];
  return node && node.pos <= start ? node : undefined;
}

/** The innermost node around a span. The name in a shorthand property counts as that property. */
export function nodeAround(file: ts.SourceFile, span: Span): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const inner: ts.Node | undefined = ts.forEachChild(
      node,
      (child) => holderIn([child], span),
      (children) => holderIn(children, span),
    );
    if (!inner || ts.isShorthandPropertyAssignment(node)) return node;
    node = inner;
  }
}

/** A node that holds a list of statements, to which one can be added. */
export function isStatementList(node: ts.Node): boolean {
  return (
    ts.isBlock(node) ||
    ts.isSourceFile(node) ||
    ts.isModuleBlock(node) ||
    ts.isCaseClause(node) ||
    ts.isDefaultClause(node)
  );
}

export function thisHolderOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node,
    (outer) => ts.isPropertyDeclaration(outer) || (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)),
  );
}

export function isBranching(node: ts.Node): boolean {
  const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  return ts.isBinaryExpression(node)
    ? [AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken].includes(node.operatorToken.kind)
    : ts.isConditionalExpression(node) || ts.isIfStatement(node) || ts.isSwitchStatement(node);
}
