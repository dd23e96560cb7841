import { cached } from '../core/cached.js';
import { descendantsOf } from '../core/syntax.js';
import ts from '../core/typescript.cjs';

/** The habits of a file that new code keeps to. */
export interface Layout {
  readonly lineEnd: string;
  readonly quote: string;
  readonly indentStep: string;
  readonly semicolon: string;
}

const layouts = new WeakMap<ts.SourceFile, Layout>();

export function findNode(within: ts.Node, test: (node: ts.Node) => boolean): ts.Node | undefined {
  for (const node of descendantsOf(within)) if (test(node)) return node;
  return undefined;
}

export function layoutOf(node: ts.Node): Layout {
  const file = node.getSourceFile();
  return cached(layouts, file, () => {
    const string = findNode(file, (inner) => ts.isStringLiteral(inner) && !ts.isJsxAttribute(inner.parent));
    const statement = findNode(
      file,
      (inner) => ts.isVariableStatement(inner) || ts.isReturnStatement(inner) || ts.isExpressionStatement(inner),
    );
    return {
      lineEnd: /\r?\n/.exec(file.text)?.[0] ?? '\n',
      quote: string?.getText().charAt(0) ?? "'",
      indentStep: /^(\t| {2,8})[^\s*]/m.exec(file.text)?.[1] ?? '  ',
      semicolon: !statement || file.text[statement.end - 1] === ';' ? ';' : '',
    };
  });
}

function lineBefore(file: ts.SourceFile, position: number): string {
  return file.text.slice(position - file.getLineAndCharacterOfPosition(position).character, position);
}

export function indentAt(file: ts.SourceFile, position: number): string {
  return /^[ \t]*/.exec(lineBefore(file, position))?.[0] ?? '';
}

export function startsLine(file: ts.SourceFile, position: number): boolean {
  return !/\S/.test(lineBefore(file, position));
}

/** What parts a new item from one that starts at `position`: a line break with the same indentation, or a space. */
export function separatorAt(file: ts.SourceFile, position: number): string {
  return startsLine(file, position) ? layoutOf(file).lineEnd + indentAt(file, position) : ' ';
}

/** Whether a comment speaks about the line below it, and so must stay next to that line. */
export function isBoundToNextLine(comment: string): boolean {
  return /next-line|@ts-|(?<!lost-fields)-ignore(?:\s|$)|ignore next/.test(comment);
}

/** Where code may go before a node that starts its line: above any comments that are about that line. */
export function aboveItsComments(node: ts.Node): number {
  const file = node.getSourceFile();
  let start = node.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(file.text, node.pos) ?? []).toReversed()) {
    const text = file.text.slice(pos, end);
    if (!startsLine(file, pos) || !(isBoundToNextLine(text) || text.includes('lost-fields-ignore'))) break;
    start = pos;
  }
  return start;
}

/** Whether a comment on the line above is about the line of `position`, which must then stay whole and in its place. */
export function isUnderComment(file: ts.SourceFile, position: number): boolean {
  const lineStart = position - lineBefore(file, position).length;
  const above = lineStart > 0 ? lineBefore(file, lineStart - 1) : '';
  return isBoundToNextLine(/\/[/*].*/.exec(above)?.[0] ?? '');
}
