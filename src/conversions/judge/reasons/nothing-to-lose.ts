import type { SourceField } from '../../map/conversion.js';
import type { Mismatch, UnsetMismatch } from '../mismatch.js';

/** The field is optional, and no source field is left over that could be it under another name. */
export function hasNothingToGive({ object, slot: { field } }: UnsetMismatch): boolean {
  const mayBeIt = ({ isRead, isShared, reach, field: { content, valueKind } }: SourceField): boolean =>
    !isRead && !isShared && content === 'data' && reach() === 'none' && [valueKind, 'mixed'].includes(field.valueKind);
  return field.isOptional && !object.sources.some(({ fields }) => fields.some(mayBeIt));
}

/** No value comes in, or none would be read. */
export function nothingToLose(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'crossed' || mismatch.kind === 'leaked') return undefined;
  const { surroundings } = mismatch.object;
  const receiver = mismatch.kind === 'unused' ? undefined : surroundings.receiverIgnoring(mismatch.slot.field);
  if (receiver !== undefined) return `\`${receiver}\`, which alone gets the target, never reads it`;
  if (mismatch.kind === 'unset') {
    const isOffer = mismatch.slot.field.isFromLibrary && hasNothingToGive(mismatch);
    return isOffer ? 'a library offers it, and the source has nothing to give for it' : undefined;
  }
  if (mismatch.kind === 'unused' && mismatch.ownPath.length > 1) return undefined;
  return surroundings.isNeverGiven(mismatch.source, mismatch.sourceField)
    ? 'all the code that makes the source leaves it out'
    : undefined;
}
