import type { SourceField } from '../../map/conversion.js';
import type { Finding, UnsetFinding } from '../mismatch.js';

/** The field is optional, and no source field is left over that could be it under another name. */
export function hasNothingToGive({ object, slot: { field } }: UnsetFinding): boolean {
  const mayBeIt = ({ isRead, isShared, reach, field: { content, valueKind } }: SourceField): boolean =>
    !isRead && !isShared && content === 'data' && reach() === 'none' && [valueKind, 'mixed'].includes(field.valueKind);
  return field.isOptional && !object.sources.some(({ fields }) => fields.some(mayBeIt));
}

/** No value comes in, or none would be read. */
export function nothingToLose(finding: Finding): string | undefined {
  if (finding.kind === 'crossed' || finding.kind === 'leaked') return undefined;
  const { surroundings } = finding.object;
  const receiver = finding.kind === 'unused' ? undefined : surroundings.receiverIgnoring(finding.slot.field);
  if (receiver !== undefined) return `\`${receiver}\`, which alone gets the target, never reads it`;
  if (finding.kind === 'unset') {
    const isOffer = finding.slot.field.isFromLibrary && hasNothingToGive(finding);
    return isOffer ? 'a library offers it, and the source has nothing to give for it' : undefined;
  }
  if (finding.kind === 'unused' && finding.ownPath.length > 1) return undefined;
  if (
    finding.sourceField.isConstant &&
    finding.kind === 'lost' &&
    finding.slot.state !== 'unwritten' &&
    !finding.isPlaceholder
  )
    return 'the source has only one possible value, and the target a value of its own';
  return surroundings.isNeverGiven(finding.source, finding.sourceField)
    ? 'all the code that makes the source leaves it out'
    : undefined;
}
