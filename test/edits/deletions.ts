import ts from 'typescript';
import type { Sources } from '../support/lint.js';

function spansIn(node: ts.Node, text: string): [number, number][] {
  const spans: [number, number][] = [];
  if (ts.isFunctionLike(node.parent) && ts.isBlock(node)) spans.push([node.getStart() + 1, node.end - 1]);
  else if (ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node)) spans.push([node.pos, node.end]);
  else if (ts.isObjectLiteralElement(node)) spans.push([node.pos, node.end + Number(text[node.end] === ',')]);
  for (const { pos, end } of ts.getLeadingCommentRanges(text, node.pos) ?? []) spans.push([pos, end]);
  ts.forEachChild(node, (child) => void spans.push(...spansIn(child, text)));
  return spans;
}

/** Each version of the sources whose first file lacks one body, statement, member, property or comment. */
export function deletionsOf(sources: Sources): Sources[] {
  const files = typeof sources === 'string' ? { 'file.ts': sources } : sources;
  const [[name, text] = ['', '']] = Object.entries(files);
  const { statements } = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const texts = statements
    .flatMap((statement) => spansIn(statement, text))
    .map(([start, end]) => text.slice(0, start) + text.slice(end));
  return [...new Set(texts)].map((rest) => ({ ...files, [name]: rest }));
}
