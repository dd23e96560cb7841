import type { Mismatch, UnsetMismatch } from '../mismatch.js';
import { hasNothingToGive } from './nothing-to-lose.js';

function setElsewhere(mismatch: UnsetMismatch): string | undefined {
  const setter = mismatch.object.surroundings.setterOf(mismatch.slot.field);
  if (setter?.isUpdate) return `\`${setter.name}\` sets it later`;
  return setter && hasNothingToGive(mismatch)
    ? `this source has nothing to give for it, and \`${setter.name}\` sets it from another`
    : undefined;
}

/** The value takes another way, or other code fills the field. */
export function dealtWithElsewhere(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'crossed' || mismatch.kind === 'leaked') return undefined;
  const { surroundings } = mismatch.object;
  if (mismatch.kind !== 'unused') {
    const caller = surroundings.callerAdding(mismatch.slot.field);
    if (caller !== undefined) return `its caller \`${caller}\` adds it`;
  }
  if (mismatch.kind === 'unset') return setElsewhere(mismatch);
  const { source, sourceField } = mismatch;
  if (mismatch.kind === 'lost') {
    const destination = surroundings.otherDestinationOf(source, sourceField);
    return destination && `the value goes to \`${destination}\``;
  }
  const reader = mismatch.ownPath.length === 1 ? surroundings.otherReaderOf(source, sourceField) : undefined;
  return reader && `\`${reader}\` reads it from the same source`;
}
