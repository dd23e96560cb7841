import { cached } from '../../core/cached.js';
import type { InnerObject, Source, TargetObject } from '../map/conversion.js';
import type { Settings } from '../../core/settings/settings.js';
import type { Mismatch } from './mismatch.js';

/** Up to this many fields left over on one side may all have been forgotten. */
export const FEW = 3;

function sideOf(mismatch: Mismatch): Source | TargetObject | undefined {
  if (mismatch.kind === 'unused') return mismatch.ownPath.length === 1 ? mismatch.source : undefined;
  return mismatch.kind === 'unset' ? mismatch.object : undefined;
}

function usedCountOf(side: Source | TargetObject): number {
  if ('slots' in side)
    return side.slots.filter(({ state, completion }) => state !== 'unwritten' || completion()).length;
  return side.fields.filter(({ isRead, reach }) => isRead || reach() !== 'none').length;
}

/** A target type like `Pick<Source, …>` or `Omit<Source, …>` has made the selection already. */
function isCutFromSource({ slots }: TargetObject): boolean {
  return (
    slots.length > 0 &&
    slots.every(({ field, namesakes }) =>
      namesakes.some((namesake) => !!field.declaration && namesake.field.field.declaration === field.declaration),
    )
  );
}

/**
 * A function that picks a few fields from a large type, or sets a few of many options, makes a selection. What it
 * leaves over on that side is reported only under `scope: 'all'`, unless a directive marks it as a converter.
 * Excused fields count as used.
 */
export function demoteSelections(
  mismatches: readonly Mismatch[],
  excused: readonly Mismatch[],
  minCarriedShare: number,
): Mismatch[] {
  const leftOver = new Map<Source | TargetObject | undefined, number>();
  for (const side of mismatches.map(sideOf)) leftOver.set(side, (leftOver.get(side) ?? 0) + 1);
  const selections = new Map<Source | TargetObject, boolean>();
  const isSelection = (side: Source | TargetObject): boolean =>
    cached(selections, side, () => {
      const used = usedCountOf(side) + excused.filter((mismatch) => sideOf(mismatch) === side).length;
      const left = leftOver.get(side) ?? 0;
      return left > FEW && used / (used + left) < minCarriedShare;
    });
  return mismatches.map((mismatch) => {
    const side = sideOf(mismatch);
    const isPicked = mismatch.kind === 'unused' && isCutFromSource(mismatch.object);
    return side && !mismatch.object.isMarked && (isPicked || isSelection(side))
      ? { ...mismatch, inConverter: false }
      : mismatch;
  });
}

/** Reading a few fields of an inner object with a type of its own is a use of that object, not a conversion of it. */
export function isPickedFrom({ isInline, fields }: InnerObject, { minCarriedShare }: Settings): boolean {
  return !isInline && fields.filter(({ isRead }) => isRead).length < fields.length * minCarriedShare;
}
