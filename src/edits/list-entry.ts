import ts from '../core/typescript.cjs';
import type { Form } from '../syntax/group.js';
import type { ListContext } from './neighbour/context.js';
import type { FieldInfo } from './neighbour/field-type.js';
import { joinedKeyFor } from './neighbour/joined-keys.js';
import { newMemberFor } from './neighbour/member.js';
import type { FieldEntry } from './neighbour/neighbours.js';
import { type NewEntry, newEntryFor } from './neighbour/new-entry.js';
import { repeatedEntryFor } from './neighbour/repeats.js';

/** A parameter needs an argument in every call, and a `case` has code of its own. */
const WITHOUT_EDITS: readonly Form[] = ['parameters', 'cases'];
const REPEATS: readonly Form[] = ['descriptors', 'elements', 'constants'];

/** The entry for a field in a list of TypeScript code, or nothing where it is doubtful. */
export function listEntryFor(
  form: Form,
  entries: readonly FieldEntry[],
  field: FieldInfo,
  context: ListContext = {},
): NewEntry | undefined {
  if (field.needsDecision || WITHOUT_EDITS.includes(form)) return undefined;
  if (form === 'type') return newMemberFor(entries, field, context);
  if (REPEATS.includes(form)) return repeatedEntryFor(entries, field, context);
  const [first] = entries;
  if (first && ts.isStringLiteralLike(first.node) && /,| (?!as )/.test(first.node.text.replace(/ as \w+$/i, '')))
    return joinedKeyFor(first.node, entries, field, context);
  // A schema's entry states a type, which is right only for a field of the same type.
  const isAlike = ({ type, isOptional }: FieldInfo): boolean =>
    type !== undefined && type === field.type && isOptional === field.isOptional;
  return newEntryFor(form === 'schema' ? entries.filter(isAlike) : entries, field, context);
}
