import { escapeControls, graphemesOf, widthOf } from './text.js';

const TAB = '    ';
const CUT = '...';

/** A source line as it is printed, with the columns to underline. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly length: number;
}

function printable(text: string): string {
  return escapeControls(text.replaceAll('\t', TAB));
}

/** As many of the characters as fit. */
function take(graphemes: readonly string[], width: number): string[] {
  let used = 0;
  const count = graphemes.findIndex((grapheme) => (used += widthOf(grapheme)) > width);
  return graphemes.slice(0, count < 0 ? undefined : count);
}

function keepStart(text: string, width: number): string {
  return widthOf(text) <= width ? text : take(graphemesOf(text), width - CUT.length).join('') + CUT;
}

function keepEnd(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const kept = take(graphemesOf(text).reverse(), width - CUT.length);
  return CUT + kept.reverse().join('');
}

/** Shortens a line to `width` around the part from `start` to `end`, which are offsets into it. */
export function excerptOf(line: string, start: number, end: number, width: number): Excerpt {
  // A minified line may be megabytes long, and only its nearest part can be shown.
  const nearby = width * 16;
  const before = printable(line.slice(Math.max(0, start - nearby), start));
  const marked = printable(line.slice(start, Math.min(end, start + nearby)));
  const after = printable(line.slice(end, end + nearby).trimEnd());

  const spare = Math.max(width - widthOf(marked), 0);
  const roomBefore = Math.max(spare - widthOf(after), Math.floor(spare / 2), CUT.length);
  const lead = keepEnd(before, roomBefore);
  const indent = widthOf(lead);
  const rest = keepStart(marked + after, width - indent);
  const shown = widthOf(rest) - (rest === marked + after ? 0 : CUT.length);
  return { text: lead + rest, indent, length: Math.max(1, Math.min(widthOf(marked), shown)) };
}
