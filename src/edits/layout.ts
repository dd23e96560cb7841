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
export function isAboutNextLine(comment: string): boolean {
  return /next-line|@ts-|-ignore(?:\s|$)|ignore next/.test(comment);
}
