import ts from 'typescript';

/** One spelling for `ownerName` and `owner_name`. */
export function loose(name) {
  return name.replaceAll('_', '').replaceAll('-', '').toLowerCase();
}

/** The identifiers in some lines, in the loose spelling. */
export function namesIn(lines) {
  return new Set(lines.flatMap((line) => line.match(/[a-z_$][\w$]*/gi) ?? []).map(loose));
}

/** Undefined for a file that is not TypeScript or JavaScript. */
export function treeOf(file, lines) {
  const isScript = /\.[cm]?[jt]sx?$/.test(file);
  return isScript ? ts.createSourceFile(file, lines.join('\n'), ts.ScriptTarget.Latest, true) : undefined;
}

/** The first and the last line of a node, counted from 1. */
export function linesOf(node) {
  const tree = node.getSourceFile();
  const [first, last] = [node.getStart(), node.end].map((at) => tree.getLineAndCharacterOfPosition(at).line + 1);
  return { first, last };
}

/** The nodes below a root that pass a test, each before its children. Nothing below one that fails is visited. */
export function nodesBelow(root, test = () => true) {
  const nodes = [];
  const visit = (node) => {
    if (!test(node)) return;
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(root, visit);
  return nodes;
}
