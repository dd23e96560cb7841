import type { TextEdit } from '../../core/finding.js';
import { lineBefore } from '../../core/lines.js';
import type { Span } from '../../core/span.js';
import { insertAt, replace } from '../edit.js';

export function lineEndOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n';
}

/** The spaces that start the line of a position, with a byte order mark left out. */
export function indentBefore(text: string, position: number): string {
  return /^[ \t]*/.exec(lineBefore(text, position).replace('\uFEFF', ''))?.[0] ?? '';
}

const LINE_COMMENT = /[ \t]*(?:--|#).*/y;

/** Writes an item after another, laid out like it. A comment at the end of that one's line stays with it. */
export function itemAfter(text: string, last: Span, item: string, comma: ',' | ''): TextEdit {
  const before = lineBefore(text, last.start);
  if (!/^[ \t]*(?:,[ \t]*)?$/.test(before)) return insertAt(last.end, `${comma} ${item}`);
  LINE_COMMENT.lastIndex = last.end;
  const comment = LINE_COMMENT.exec(text)?.[0] ?? '';
  const written = (before.includes(',') ? '' : comma) + comment + lineEndOf(text) + before + item;
  return replace({ start: last.end, end: last.end + comment.length }, written);
}
