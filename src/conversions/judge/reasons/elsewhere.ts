import type { Field } from '../../shapes/field.js';
import type { Mismatch, UnsetMismatch } from '../mismatch.js';
import { hasNothingToGive } from './nothing-to-lose.js';

/** `cardId` on one branch and `voucherId` on another leave a third such field to a branch that is not needed here. */
function isOneOfAlternatives({ object, slot: { field } }: UnsetMismatch): boolean {
  const lastWordOf = ({ name }: Field): string => name.replace(/.*(?=[A-Z_])/, '');
  const isAlike = (other: Field): boolean =>
    lastWordOf(other) === lastWordOf(field) || (other.valueKind === 'object' && field.valueKind === 'object');
  return field.isOptional && object.surroundings.alternativeFields().filter(isAlike).length > 1;
}

function setElsewhere(mismatch: UnsetMismatch): string | undefined {
  if (!mismatch.object.isMarked && isOneOfAlternatives(mismatch)) return 'each result fills one of several such fields';
  const { surroundings } = mismatch.object;
  const updater = surroundings.setterOf(mismatch.slot.field, 'update');
  if (updater !== undefined) return `\`${updater}\` sets it later`;
  const maker = hasNothingToGive(mismatch) ? surroundings.setterOf(mismatch.slot.field, 'creation') : undefined;
  return maker && `this source has nothing to give for it, and \`${maker}\` sets it from another`;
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
