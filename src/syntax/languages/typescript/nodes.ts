import { cached } from '../../../core/cached.js';
import ts from '../../../core/typescript.cjs';

/**
 * Deeper code is not read, and neither is a longer chain of `||` or of calls. No person writes it, and since a node
 * finds its file through its parents, reading it would take quadratic time.
 */
const MAX_NESTING = 500;

/** A node and those below it, outer ones first. Names and other tokens are left out, but for strings. */
export function branchNodesOf(root: ts.Node): ts.Node[] {
  const { forEachChild } = ts;
  const { FirstNode, StringLiteral, NoSubstitutionTemplateLiteral } = ts.SyntaxKind;
  const nodes = [root];
  const add = (child: ts.Node): void => {
    const { kind } = child;
    if (kind >= FirstNode || kind === StringLiteral || kind === NoSubstitutionTemplateLiteral) nodes.push(child);
  };
  for (let depth = 0, next = 0; depth < MAX_NESTING && next < nodes.length; depth++)
    for (const end = nodes.length; next < end; next++) forEachChild(nodes[next] ?? root, add);
  return nodes;
}

const nodesByFile = new WeakMap<ts.SourceFile, ts.Node[]>();

/** All readers share this one walk of a file. */
export function nodesIn(file: ts.SourceFile): readonly ts.Node[] {
  return cached(nodesByFile, file, () => branchNodesOf(file));
}

type KindName = keyof typeof ts.SyntaxKind;

/** A function that reads nodes, and the kinds of node to give it. */
export type NodeReader<Found> = readonly [read: (node: ts.Node) => readonly Found[], ...kinds: KindName[]];

/** What some readers find among nodes, in the order of the nodes. */
export function readAll<Found>(nodes: readonly ts.Node[], readers: readonly NodeReader<Found>[]): Found[] {
  const byKind: (NodeReader<Found>[0][] | undefined)[] = [];
  for (const [read, ...kinds] of readers) for (const kind of kinds) (byKind[ts.SyntaxKind[kind]] ??= []).push(read);
  const found: Found[] = [];
  for (const node of nodes) {
    const reads = byKind[node.kind];
    if (reads) for (const read of reads) for (const each of read(node)) found.push(each);
  }
  return found;
}

/** The operands of `a || b || c`, or of a chain with other operators. None if it is too long to read. */
export function operandsOf(
  chain: ts.Expression,
  isLink: (node: ts.Node) => node is ts.BinaryExpression,
): ts.Expression[] {
  const operands: ts.Expression[] = [];
  let rest = chain;
  for (; isLink(rest); rest = rest.left) if (operands.push(rest.right) > MAX_NESTING) return [];
  return [rest, ...operands.reverse().flatMap((operand) => operandsOf(operand, isLink))];
}

/** The calls of a chain such as `a().b().c()`, from the last to the first. None if it is too long to read. */
export function callsOf(chain: ts.Expression | undefined): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  for (let link = chain; link && ts.isCallExpression(link);) {
    if (calls.push(link) > MAX_NESTING) return [];
    link = ts.isPropertyAccessExpression(link.expression) ? link.expression.expression : undefined;
  }
  return calls;
}

const documentedTypes = new WeakMap<ts.SourceFile, ts.JSDocTag[]>();

/** The tags that declare types: `@typedef`, and `@param` in JavaScript. The walk of the code does not enter comments. */
export function documentedTypesIn(file: ts.SourceFile): readonly ts.JSDocTag[] {
  return cached(documentedTypes, file, () => {
    const hasParameters = (file.flags & ts.NodeFlags.JavaScriptFile) !== 0 && file.text.includes('@param');
    if (!hasParameters && !file.text.includes('@typedef')) return [];
    return [...nodesIn(file), file.endOfFileToken]
      .flatMap((node) => (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [])
      .flatMap(({ tags }) => tags ?? [])
      .filter((tag) => ts.isJSDocTypedefTag(tag) || (hasParameters && ts.isJSDocParameterTag(tag)));
  });
}
