import type { Remedy } from '../core/finding.js';
import { sensitivityOf } from '../core/sensitive-fields.js';
import type { Span } from '../core/span.js';
import { type DirectivePlace, directivePlaceBeside } from '../edits/directives/directive-comment.js';
import { directiveName } from '../edits/directives/directive-name.js';
import { listEntryFor } from '../edits/list-entry.js';
import { type FieldInfo, isPlainData, mayBeObject, presentTypeOf } from '../edits/neighbour/field-type.js';
import type { NewEntry } from '../edits/neighbour/new-entry.js';
import { readsObjectLike } from '../edits/safety/sources.js';
import { staleEntryRemedy } from '../edits/stale/stale-entry.js';
import type { Subject } from '../lists/matching/subject.js';
import type { Place } from '../lists/places.js';
import type { DeclaredField, Entry } from '../syntax/group.js';
import { valueTypeOf } from '../syntax/languages/typescript/declarations/value-type.js';
import { looseNamesOf } from '../syntax/languages/typescript/forms/entries.js';
import { isList } from '../syntax/languages/typescript/forms/list.js';
import { looseName } from '../syntax/names.js';
import { isOldName } from './checklists.js';

type EditedPlace = Pick<Place, 'group' | 'source' | 'via'> & {
  readonly clues: Pick<Place['clues'], 'source' | 'target'>;
};

// lost-fields-ignore span, isPrivate -- an entry is written from the name and the type
function infoOf(field: DeclaredField): FieldInfo {
  const { name, origin, isOptional, isReadOnly } = field;
  return { name, type: valueTypeOf(field), isOptional, isReadOnly, column: origin === name ? undefined : origin };
}

/** A field that does not exist yet has no type, unless it is like a sibling. */
function soughtInfoOf({ field: { name, declared, like }, siblings }: Subject): FieldInfo {
  const model = declared ?? siblings.get(looseName(like ?? ''));
  const needsDecision = !!model?.isRelation || sensitivityOf({ ...model, name }) !== undefined;
  return { ...(model && infoOf(model)), ...(!declared && { column: undefined }), name, needsDecision };
}

/** The entries of a group that name an old field of the declaration, by its own name or its column's. */
function withSiblings<Named extends Entry>(entries: readonly Named[], { siblings }: Subject): [Named, DeclaredField][] {
  const byColumn = new Map([...siblings.values()].map((field) => [looseName(field.origin ?? field.name), field]));
  return entries.flatMap((entry): [Named, DeclaredField][] => {
    const [sibling] = looseNamesOf(entry).flatMap((name) => siblings.get(name) ?? byColumn.get(name) ?? []);
    return sibling ? [[entry, sibling]] : [];
  });
}

/** Without the checker, `author: User` may be a relation, of which a key would select every field. */
function mayHoldRow({ field: { declaration, source } }: Subject, sought: FieldInfo): boolean {
  if ((declaration.kind !== 'type' && declaration.kind !== 'class') || !mayBeObject(sought) || isPlainData(sought))
    return false;
  return !source.declarations().some(({ kind, name }) => kind === 'members' && name === presentTypeOf(sought));
}

/** The entry that would add the field to a list, where its neighbours show how to write it and it can do no harm. */
export function entryFor({ group: list, clues, via }: EditedPlace, subject: Subject): NewEntry | undefined {
  if (!isList(list)) return undefined;
  const isDeclaring = list.form === 'type' || list.form === 'schema';
  // The entry would not compile until the other type has the field too.
  const lacksField = [clues.target, clues.source].some((relation) => relation === 'lacks' || relation === 'schema');
  if (lacksField || (via && !isDeclaring)) return undefined;
  const sought = soughtInfoOf(subject);
  const pairs = withSiblings(list.entries, subject);
  const entries = pairs.map(([{ node }, sibling]) => ({ ...infoOf(sibling), node }));
  if (list.form === 'keys' && mayHoldRow(subject, sought)) return undefined;
  const sourceHasField = clues.source !== 'unknown';
  const [owner = ''] = subject.field.declaration.name.split('.');
  if (
    !sourceHasField &&
    !isDeclaring &&
    !readsObjectLike(
      pairs.map(([entry]) => entry),
      owner,
    )
  )
    return undefined;
  return listEntryFor(list.form, entries, sought, sourceHasField);
}

/** The entry beside which the field belongs, also where no edit is offered: that of the nearest sibling which the group has. */
export function neighbourSpanOf({ group }: Place, subject: Subject): Span {
  const pairs = withSiblings(group.entries, subject);
  const [nearest] = subject.nearest.flatMap((name) => pairs.filter(([, sibling]) => looseName(sibling.name) === name));
  return (nearest ?? pairs.at(-1))?.[0].span ?? group.span;
}

function additionAt(place: Place, subject: Subject): Remedy | undefined {
  const added = entryFor(place, subject);
  return added && { messageId: 'addEntry', data: { field: subject.field.name, entry: added.text }, edit: added.edit };
}

/** Where a `lost-fields-ignore` with this reason goes for a group. */
export function directivePlaceAt({ group }: Place, reason: string | undefined): DirectivePlace | undefined {
  if (!isList(group)) return undefined;
  const { node, entries, form } = group;
  // The node of a run of statements is their whole block.
  const isRun = form === 'statements' || form === 'comparison' || form === 'constants';
  return directivePlaceBeside(isRun ? (entries[0]?.node ?? node) : node, reason);
}

/** `reason` is what a new directive gives as its reason. */
export function suggestionsFor(place: Place, subject: Subject, reason: string | undefined): Remedy[] {
  const { name, formerName: field = name } = subject.field;
  const remedy = isOldName(subject.field) ? staleEntryRemedy(place, subject) : additionAt(place, subject);
  const edit = directivePlaceAt(place, reason)?.(directiveName(field));
  const mark = edit && { messageId: 'markDeliberate', data: { subject: field }, edit };
  return [remedy, mark].filter((each) => each !== undefined);
}
