import type { TextEdit } from '../core/finding.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';

export function insertAt(position: number, text: string): TextEdit {
  return { start: position, end: position, text };
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

/** The text from `start` to `end` with edits that do not overlap. Insertions at one position keep their order. */
export function edited(text: string, edits: readonly TextEdit[], start = 0, end = text.length): string {
  const parts: string[] = [];
  let position = start;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(position, edit.start), edit.text);
    position = edit.end;
  }
  return parts.join('') + text.slice(position, end);
}

/** One edit for several. */
export function merged(file: ts.SourceFile, edits: readonly TextEdit[]): TextEdit {
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), Infinity);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), start);
  return { start, end, text: edited(file.text, edits, start, end) };
}
