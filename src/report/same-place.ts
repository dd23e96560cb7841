import type { Mismatch } from '../conversions/judge/mismatch.js';
import { encloses, spanOf } from '../core/span.js';
import type { List } from '../lists/forms/list.js';
import { looseName } from '../lists/names.js';

/** Whether a conversion's finding is about this field at this list of the same file. It then stands alone. */
export function isSamePlace({ path, object: { anchors } }: Mismatch, field: string, list: List): boolean {
  if (looseName(path.at(-1) ?? '') !== looseName(field)) return false;
  if (list.form === 'statements')
    return list.entries.some(({ node }) => anchors.some((anchor) => encloses(spanOf(node), anchor)));
  const { start, end } = spanOf(list.node);
  return anchors.some((anchor) => anchor.start === start && anchor.end === end);
}
