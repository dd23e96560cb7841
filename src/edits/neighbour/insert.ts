import { cached } from '../../core/cached.js';
import type { TextEdit } from '../../core/finding.js';
import ts from '../../core/typescript.cjs';
import { insertAt } from '../edit.js';
import { indentAt, isBoundToNextLine, layoutOf, startsLine } from '../layout.js';
import { commaListOf, isChainLink, isLogical, startOf } from './extent.js';

/** New code that follows a node, as the next item of the same list. */
export interface Insertion {
  readonly after: ts.Node;
  readonly text: string;
}

/** Where the line of `position` ends, if only comments follow and a new line may come after them. */
function lineEndAfter(file: ts.SourceFile, position: number): number | undefined {
  const comments = ts.getTrailingCommentRanges(file.text, position) ?? [];
  const texts = comments.map(({ pos, end }) => file.text.slice(pos, end));
  if (texts.some(isBoundToNextLine)) return undefined;
  return comments.at(-1)?.end ?? position;
}

function lineBreakBefore(node: ts.Node, start: number): string {
  const file = node.getSourceFile();
  const { lineEnd } = layoutOf(file);
  const isSetApart =
    (ts.isClassElement(node) || ts.isIfStatement(node)) && /^\s*?\n[ \t\r]*\n/.test(node.getFullText());
  return lineEnd.repeat(isSetApart ? 2 : 1) + indentAt(file, start);
}

function inCommaList(node: ts.Node, items: ts.NodeArray<ts.Node>, texts: readonly string[]): TextEdit[] {
  const file = node.getSourceFile();
  const next = items[items.indexOf(node) + 1];
  const pastComma = next?.pos ?? (items.hasTrailingComma ? items.end : undefined);
  const position = startsLine(file, node.getStart()) ? lineEndAfter(file, pastComma ?? node.end) : undefined;
  const sharesLine = next && !file.text.slice(node.end, next.getStart()).includes('\n');
  if (position === undefined || sharesLine) return [insertAt(node.end, texts.map((text) => `, ${text}`).join(''))];
  const lines = texts.map((text) => lineBreakBefore(node, node.getStart()) + text).join(',');
  return pastComma === undefined
    ? [insertAt(node.end, ','), insertAt(position, lines)]
    : [insertAt(position, `${lines},`)];
}

/** After an operand of `&&`, `||` or `|`, with the operator at the same end of the line as the others have it. */
function afterOperand(node: ts.Node, operator: string, texts: readonly string[]): TextEdit[] {
  const file = node.getSourceFile();
  const lineBreak = lineBreakBefore(node, node.getStart());
  const isLeading =
    file.text.slice(node.pos - operator.length, node.pos) === operator && startsLine(file, node.pos - operator.length);
  const isOwnLine = startsLine(file, node.getStart());
  const joint = isLeading ? `${lineBreak}${operator} ` : ` ${operator}${isOwnLine ? lineBreak : ' '}`;
  // A comment at the end of the line would move to the new one.
  const isCommented = /^.*\/[/*]/.test(file.text.slice(node.end));
  return [insertAt(node.end, texts.map((text) => (isCommented ? ` ${operator} ` : joint) + text).join(''))];
}

function editsAfter(node: ts.Node, texts: readonly string[]): TextEdit[] {
  const { parent } = node;
  const file = node.getSourceFile();
  const items = isChainLink(node) ? undefined : commaListOf(parent);
  if (items) return inCommaList(node, items, texts);
  if (ts.isLiteralTypeNode(node)) return afterOperand(node, '|', texts);
  if (isLogical(parent) && !isChainLink(node)) return afterOperand(node, parent.operatorToken.getText(), texts);
  const start = startOf(node);
  const position = startsLine(file, start) ? lineEndAfter(file, node.end) : undefined;
  const isJoined = isChainLink(node) || ts.isJsxElement(parent) || ts.isJsxFragment(parent);
  const needsEnd = !isJoined && !ts.isJsxAttributeLike(node) && !/[;,}]$/.test(node.getText());
  if (position !== undefined) {
    // Without a semicolon before it, a line that starts with a bracket would continue the line above.
    const lines = texts.map(
      (text) => lineBreakBefore(node, start) + (needsEnd && /^[([]/.test(text) ? ';' : '') + text,
    );
    return [insertAt(position, lines.join(''))];
  }
  const joint = isJoined ? '' : needsEnd ? '; ' : ' ';
  return [insertAt(node.end, texts.map((text) => joint + text).join(''))];
}

export function editsFor(insertions: readonly Insertion[]): TextEdit[] {
  const byNode = new Map<ts.Node, Set<string>>();
  for (const { after, text } of insertions) cached(byNode, after, () => new Set()).add(text);
  return [...byNode].flatMap(([node, texts]) => editsAfter(node, [...texts]));
}
