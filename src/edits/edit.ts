import type { TextEdit } from '../core/finding.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';

export function insertAt(position: number, text: string): TextEdit {
  return { start: position, end: position, text };
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

/** One edit for several that do not overlap. Insertions at one position keep their order. */
export function merged(file: ts.SourceFile, edits: readonly TextEdit[]): TextEdit {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  return sorted.reduce((all, next) => ({
    start: all.start,
    end: next.end,
    text: all.text + file.text.slice(all.end, next.start) + next.text,
  }));
}
