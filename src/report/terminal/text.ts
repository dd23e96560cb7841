import { createRequire } from 'node:module';
import { once } from '../../core/cached.js';

export { escapeControls } from '../../core/controls.js';

const PLAIN = /^[ -~]*$/;

const stringWidth = once(() => createRequire(import.meta.url)('#vendor/width.cjs') as (text: string) => number);

/** The number of terminal columns that text takes. */
export function widthOf(text: string): number {
  return PLAIN.test(text) ? text.length : stringWidth()(text);
}

export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

const segmenter = once(() => new Intl.Segmenter());

/** Characters as a reader sees them, which must not be cut apart. */
export function graphemesOf(text: string): string[] {
  if (PLAIN.test(text)) return text.split('');
  return Array.from(segmenter().segment(text), ({ segment }) => segment);
}

/** Breaks at spaces, but not inside backticks where that can be avoided. A word that is too long stays whole. */
export function wrap(text: string, firstWidth: number, width: number): string[] {
  const words = (text.match(/(?:`[^`]*`|[^ ])+/g) ?? []).flatMap((word) =>
    widthOf(word) > width ? word.split(' ') : word,
  );
  const lines: string[] = [];
  let line = '';
  for (const word of words) {
    const longer = line === '' ? word : `${line} ${word}`;
    const fits = widthOf(longer) <= (lines.length === 0 ? firstWidth : width);
    if (!fits && (line !== '' || (lines.length === 0 && widthOf(word) <= width))) lines.push(line);
    line = fits ? longer : word;
  }
  return [...lines, line];
}
