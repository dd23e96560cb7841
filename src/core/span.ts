import type ts from './typescript.cjs';

/** Offsets into a source file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
