import { stripVTControlCharacters } from 'node:util';
import { graphemesOf, widthOf, wrap } from '../report/terminal/text.js';

const PADDING = '\u00a0';

/** Text cut into rows of a width, wherever that falls. */
export function rowsOf(text: string, width: number): string[] {
  const rows: string[] = [];
  let [row, used] = ['', 0];
  for (const grapheme of graphemesOf(text)) {
    if (used + widthOf(grapheme) > width) {
      rows.push(row);
      [row, used] = ['', 0];
    }
    row += grapheme;
    used += widthOf(grapheme);
  }
  return [...rows, row];
}

/** A line, which may be painted, as rows that fit the window. Later rows keep its indentation. */
export function fitted(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line];
  const indent = (/^ */.exec(line)?.[0] ?? '').slice(0, width / 4);
  const room = width - indent.length;
  // Wrapping would close up the padding between columns.
  const padded = line.trimStart().replace(/ {2,}/g, (gap) => PADDING.repeat(gap.length - 1) + ' ');
  return wrap(padded, room, room)
    .flatMap((row) => (widthOf(row) <= room ? row : rowsOf(stripVTControlCharacters(row), room)))
    .map((row) => indent + row.replaceAll(PADDING, ' '));
}
