import type { Mismatch } from '../conversions/judge/mismatch.js';
import { encloses, type Span, spanOf } from '../core/span.js';
import type { Group } from '../syntax/group.js';
import { isList } from '../syntax/languages/typescript/forms/list.js';
import { looseName } from '../syntax/names.js';

/** Whether a list is the code that makes or fills a conversion's target, which lies at `anchors` of the same file. */
export function isSameCode(anchors: readonly Span[], list: Group): boolean {
  if (!isList(list)) return false;
  if (list.form === 'statements')
    return list.entries.some(({ node }) => anchors.some((anchor) => encloses(spanOf(node), anchor)));
  const { start, end } = spanOf(list.node);
  return anchors.some((anchor) => anchor.start === start && anchor.end === end);
}

/**
 * Whether a conversion's finding is about this field at this list of the same file. If so, the list is not reported
 * too.
 */
export function isSamePlace({ path, object }: Mismatch, field: string, list: Group): boolean {
  return looseName(path.at(-1) ?? '') === looseName(field) && isSameCode(object.anchors, list);
}
