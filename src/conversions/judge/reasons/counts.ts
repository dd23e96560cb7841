import { CONVENTIONS } from '../../../core/conventions.js';
import type { Slot, TargetObject } from '../../map/conversion.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import type { LostMismatch } from '../mismatch.js';
import { FEW } from '../selections.js';

/** A source is a minor one when the target has this many times as many fields written, and the source as many offered. */
const MINOR_SOURCE_RATIO = 3;

function isWritten({ state }: Slot): boolean {
  return state === 'written' || state === 'placeholder';
}

/** The source's own field, made optional: the target holds only what changes, or what is wanted. */
export function isOfPatch({ slot: { field }, sourceField }: LostMismatch): boolean {
  return field.declaration === sourceField.declaration && field.isOptional && !sourceField.isOptional;
}

/** A notification that takes the `pageId` and the `spaceId` of a comment refers to the comment, and is no copy of it. */
function onlyRefersToSource({ source, sourceField }: LostMismatch): boolean {
  const isKey = ({ name }: { name: string }): boolean => CONVENTIONS.keyField.test(name);
  const carried = source.fields.filter(({ isRead, reach }) => isRead && reach() === 'carried');
  const data = carried.filter((field) => !isKey(field) && field.isShared);
  return !isKey(sourceField) && carried.filter(isKey).length >= MIN_COPIED_FIELDS && data.length < MIN_COPIED_FIELDS;
}

/** The target is not mainly a copy of this source. */
export function takesLittle(mismatch: LostMismatch): string | undefined {
  const { object, source } = mismatch;
  if (object.isMarked || source.isConverterInput) return undefined;
  const share = source.fedCount * MINOR_SOURCE_RATIO;
  if (source.fedCount <= FEW && share <= object.slots.filter(isWritten).length && share < source.fields.length)
    return 'the target takes only a few values from this source';
  return onlyRefersToSource(mismatch) ? 'the target takes little but keys from the source' : undefined;
}

/** `lost` are an object's mismatches that no other reason explains. Excused fields count as carried. */
export function leavesOutMost(
  object: TargetObject,
  lost: readonly LostMismatch[],
  excusedCount: number,
): string | undefined {
  const isCarried = ({ namesakes }: Slot): boolean => namesakes.some(({ field }) => field.reach() === 'carried');
  const carried = object.slots.filter(isCarried).length + excusedCount;
  // The compiler has seen to a converter's required fields, so all that it lacks may have been added since.
  const isConverter = object.inConverter && !object.surroundings.isCast && lost.filter(isOfPatch).length <= FEW;
  if (isConverter || object.isMarked || lost.length <= FEW || lost.length <= carried) return undefined;
  return `${String(lost.length)} fields are left out, and only ${String(carried)} carried`;
}
