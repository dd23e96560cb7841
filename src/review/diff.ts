import { structuredPatch } from 'diff';
import type { Style } from '../report/terminal/style.js';
import { escapeControls } from '../report/terminal/text.js';
import type { Rewrite } from './answers.js';
import { rowsOf } from './fit.js';

const TONES = { '-': 'error', '+': 'help', ' ': 'faint' } as const;

/** The lines that an answer changes, numbered, and never cut short. */
export function diffOf({ before, after }: Rewrite, { width, paint }: Style): string[] {
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: 1 });
  const margin = String(after.split('\n').length).length;
  return hunks.flatMap(({ newStart, lines }) => {
    let next = newStart;
    return lines.flatMap((line) => {
      const sign = line[0];
      // The rest is the remark about a missing line break at the end.
      if (sign !== '-' && sign !== '+' && sign !== ' ') return [];
      const number = sign === '-' ? '' : String(next++);
      const text = escapeControls(line.slice(1).trimEnd().replaceAll('\t', '    '));
      return rowsOf(text, width - margin - 3).map(
        (row, index) =>
          `${paint('frame', (index === 0 ? number : '').padStart(margin))} ${paint(TONES[sign], `${sign} ${row}`.trimEnd())}`,
      );
    });
  });
}
