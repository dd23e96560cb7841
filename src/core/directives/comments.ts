import type { Span } from '../span.js';
import ts from '../typescript.cjs';

export interface Comment extends Span {
  /** The token after the comment. */
  readonly next: ts.Node;
  /** Code stands before it on its line. */
  readonly isTrailing: boolean;
}

function isJsDoc(node: ts.Node): boolean {
  return node.kind >= ts.SyntaxKind.FirstJSDocNode && node.kind <= ts.SyntaxKind.LastJSDocNode;
}

/** The token whose text, or the trivia before it, holds `position`. */
export function tokenAt(file: ts.SourceFile, position: number): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const inner: ts.Node | undefined = node
      .getChildren()
      .find((child) => !isJsDoc(child) && child.pos <= position && position < child.end);
    if (!inner) return node;
    node = inner;
  }
}

/** The comment that holds `position`, if one does: text in a string or in JSX only looks like one. */
export function commentAt(file: ts.SourceFile, position: number): Comment | undefined {
  const next = tokenAt(file, position);
  if (ts.isJsxText(next)) return undefined;
  const holds = ({ pos, end }: ts.CommentRange): boolean => pos <= position && position < end;
  const trailing = next.pos > 0 ? ts.getTrailingCommentRanges(file.text, next.pos)?.find(holds) : undefined;
  const range = trailing ?? ts.getLeadingCommentRanges(file.text, next.pos)?.find(holds);
  if (!range) return undefined;
  const endsLine = /[\r\n]/.test(file.text.slice(range.end, next.getStart()));
  return { start: range.pos, end: range.end, next, isTrailing: trailing !== undefined && endsLine };
}
