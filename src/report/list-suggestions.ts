import type { Remedy } from '../core/finding.js';
import { ignoreBeside } from '../edits/directives/directive-comment.js';
import type { FieldInfo } from '../edits/neighbour/field-type.js';
import { type NewEntry, newEntryFor } from '../edits/neighbour/new-entry.js';
import type { Subject } from '../lists/matching/subject.js';
import type { Place } from '../lists/places.js';
import type { DeclaredField } from '../syntax/group.js';
import { valueTypeOf } from '../syntax/languages/typescript/declarations/value-type.js';
import { looseNamesOf } from '../syntax/languages/typescript/forms/entries.js';
import { isList } from '../syntax/languages/typescript/forms/list.js';
import { looseName } from '../syntax/names.js';

// lost-fields-ignore span, isPrivate -- an entry is written from the name and the type
function infoOf(field: DeclaredField): FieldInfo {
  return { name: field.name, type: valueTypeOf(field), isOptional: field.isOptional };
}

/** A field that does not exist yet has no type, unless it is like a sibling. */
function soughtInfoOf({ field: { name, declared, like }, siblings }: Subject): FieldInfo {
  const model = declared ?? siblings.get(looseName(like ?? ''));
  return { ...(model && infoOf(model)), name };
}

/** The entry that would add the field to a list, where its neighbours show how to write it. */
export function entryFor({ group: list, clues }: Place, subject: Subject): NewEntry | undefined {
  if (!isList(list)) return undefined;
  // The entry would not compile until the other type has the field too.
  if ([clues.target, clues.source].some((relation) => relation === 'lacks' || relation === 'schema')) return undefined;
  const sought = soughtInfoOf(subject);
  const entries = list.entries.flatMap((entry) => {
    const [sibling] = looseNamesOf(entry).flatMap((name) => subject.siblings.get(name) ?? []);
    return sibling ? { ...infoOf(sibling), node: entry.node } : [];
  });
  // A schema's entry states a type, which is right only for a field of the same type.
  const isAlike = ({ type, isOptional }: FieldInfo): boolean =>
    type !== undefined && type === sought.type && isOptional === sought.isOptional;
  const sourceHasField = clues.source !== 'unknown';
  return newEntryFor(list.form === 'schema' ? entries.filter(isAlike) : entries, sought, sourceHasField);
}

/** `reason` is what a new directive gives as its reason. */
export function suggestionsFor(place: Place, subject: Subject, reason: string | undefined): Remedy[] {
  const { name: field } = subject.field;
  if (!isList(place.group)) return [];
  const { node, entries, form } = place.group;
  const added = entryFor(place, subject);
  // The node of a run of statements is their whole block.
  const anchor = form === 'statements' || form === 'comparison' ? (entries[0]?.node ?? node) : node;
  return [
    ...(added ? [{ messageId: 'addEntry', data: { field, entry: added.text }, edit: added.edit }] : []),
    { messageId: 'markDeliberate', data: { subject: field }, edit: ignoreBeside(anchor, field, reason) },
  ];
}
