import ts from '../../../core/typescript.cjs';

/** The nodes of a file but its names and other tokens, outer ones first. It does not recurse, so code may nest to any depth. */
export function branchNodesOf(file: ts.SourceFile): ts.Node[] {
  const { forEachChild, SyntaxKind } = ts;
  const nodes: ts.Node[] = [file];
  const add = (child: ts.Node): void => {
    if (child.kind >= SyntaxKind.FirstNode) nodes.push(child);
  };
  for (const node of nodes) forEachChild(node, add);
  return nodes;
}
