import type { Finding, UnsetFinding } from '../mismatch.js';
import { hasNothingToGive } from './nothing-to-lose.js';

function setElsewhere(finding: UnsetFinding): string | undefined {
  const setter = finding.object.surroundings.setterOf(finding.slot.field);
  if (setter?.isUpdate) return `\`${setter.name}\` sets it later`;
  return setter && hasNothingToGive(finding)
    ? `this source has nothing to give for it, and \`${setter.name}\` sets it from another`
    : undefined;
}

/** The value takes another way, or other code fills the field. */
export function dealtWithElsewhere(finding: Finding): string | undefined {
  if (finding.kind === 'crossed' || finding.kind === 'leaked') return undefined;
  const { surroundings } = finding.object;
  if (finding.kind !== 'unused') {
    const caller = surroundings.callerAdding(finding.slot.field);
    if (caller !== undefined) return `its caller \`${caller}\` adds it`;
  }
  if (finding.kind === 'unset') return setElsewhere(finding);
  const { source, sourceField } = finding;
  if (finding.kind === 'lost') {
    const destination = surroundings.otherDestinationOf(source, sourceField);
    return destination && `the value goes to \`${destination}\``;
  }
  const reader = finding.ownPath.length === 1 ? surroundings.otherReaderOf(source, sourceField) : undefined;
  return reader && `\`${reader}\` reads it from the same source`;
}
