import type { Form } from '../syntax/group.js';
import type { FieldInfo } from './neighbour/field-type.js';
import { newMemberFor } from './neighbour/member.js';
import type { FieldEntry } from './neighbour/neighbours.js';
import { type NewEntry, newEntryFor } from './neighbour/new-entry.js';

/** A parameter shifts positions, and the others hold code or wording of their own for each field. */
const WITHOUT_EDITS: readonly Form[] = ['parameters', 'cases', 'descriptors', 'elements', 'constants'];

/** The entry for a field in a list of TypeScript code, or nothing where it is doubtful. */
export function listEntryFor(
  form: Form,
  entries: readonly FieldEntry[],
  field: FieldInfo,
  sourceHasField = false,
): NewEntry | undefined {
  if (field.needsDecision || WITHOUT_EDITS.includes(form)) return undefined;
  if (form === 'type') return newMemberFor(entries, field);
  // A schema's entry states a type, which is right only for a field of the same type.
  const isAlike = ({ type, isOptional }: FieldInfo): boolean =>
    type !== undefined && type === field.type && isOptional === field.isOptional;
  return newEntryFor(form === 'schema' ? entries.filter(isAlike) : entries, field, sourceHasField);
}
