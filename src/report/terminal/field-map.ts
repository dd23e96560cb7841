import { escapeControls } from '../../core/controls.js';
import { levelOf } from '../reported.js';
import type { MessageGroup } from './groups.js';
import type { Style } from './style.js';
import { padToWidth, widthOf } from './text.js';

const NOWHERE = '??';
const ARROW = ' → ';

/** A line for each finding of a conversion: `order.coupon → ??  lost`. */
export function fieldMap(group: MessageGroup, { paint }: Style, width: number): string[] {
  const rows = group.flatMap((message) => {
    const route = message.finding?.route;
    // A list has no two sides to draw.
    if (!route || route.verdict === 'missing' || route.verdict === 'stale') return [];
    const [from, to] = [escapeControls(route.from ?? NOWHERE), escapeControls(route.to ?? NOWHERE)];
    return [{ from, to, verdict: route.verdict, tone: levelOf(message) }];
  });
  const widest = (column: 'from' | 'to' | 'verdict'): number =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0);
  // One long name must not push every row over the edge.
  const isAligned = widest('from') + ARROW.length + widest('to') + 2 + widest('verdict') <= width;
  const [fromWidth, toWidth] = isAligned ? [widest('from'), widest('to')] : [0, 0];

  return rows.flatMap(({ from, to, verdict, tone }) => {
    const cell = (text: string, columns: number): string =>
      text === NOWHERE ? paint(tone, padToWidth(text, columns)) : padToWidth(text, columns);
    const left = cell(from, fromWidth);
    const right = `${paint('faint', ARROW)}${cell(to, toWidth)}  ${paint(tone, verdict)}`;
    return widthOf(`${from}${ARROW}${to}  ${verdict}`) <= width ? [left + right] : [left, ` ${right}`];
  });
}
