// Which lists get an entry for a new field. How the entry is written is the business of `edits`.
import { sensitivityOf } from '../core/sensitive-fields.js';
import ts from '../core/typescript.cjs';
import { listEntryFor } from '../edits/list-entry.js';
import { type FieldInfo, isPlainData, mayBeObject, presentTypeOf } from '../edits/neighbour/field-type.js';
import type { NewEntry } from '../edits/neighbour/new-entry.js';
import { readsObjectLike } from '../edits/safety/sources.js';
import { isUnwritable } from '../edits/safety/writes.js';
import { textEntryFor } from '../edits/text/text-entry.js';
import { isStorage } from '../lists/kinds/old-fields.js';
import { type Relation, relationOf } from '../lists/matching/relations.js';
import type { Subject } from '../lists/matching/subject.js';
import { sensitivityOfNew } from '../lists/new-fields.js';
import type { Place } from '../lists/places.js';
import { type DeclaredField, type Entry, isDeclaration } from '../syntax/group.js';
import { isTextGroup, type TextGroup } from '../syntax/languages/reading.js';
import { valueTypeOf } from '../syntax/languages/typescript/declarations/value-type.js';
import { looseNamesOf } from '../syntax/languages/typescript/forms/entries.js';
import { isList, type List } from '../syntax/languages/typescript/forms/list.js';
import { looseName } from '../syntax/names.js';
import { targetOf } from '../syntax/types/of-lists.js';
import { isEnum } from '../syntax/types/rough-type.js';

type EditedPlace = Pick<Place, 'group' | 'source' | 'via'> & {
  readonly clues: Pick<Place['clues'], 'source' | 'target'>;
};

// lost-fields-ignore span, isPrivate, role, targetType -- an entry is written from the name and the type
function infoOf(field: DeclaredField): FieldInfo {
  const { name, node, origin, isOptional, isReadOnly, isGenerated, tags = [] } = field;
  const isReadonly = !!node && (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Readonly) !== 0;
  return {
    name,
    type: valueTypeOf(field),
    isOptional,
    isReadOnly,
    isGenerated,
    tags: isReadonly ? [...tags, 'readonly'] : tags,
    column: origin === name ? undefined : origin,
  };
}

/** An object with an id is a row, whether or not a library calls it a relation. Another may have a secret inside. */
function bringsTooMuch(field: DeclaredField, { types }: Subject): boolean {
  const inner = types.of(field.node);
  const holdsSecret = [...inner.fields.values()].some((each) => sensitivityOf(each) === 'secret');
  return types.isRelation(field) || (!isEnum(inner) && (inner.fields.has('id') || holdsSecret));
}

/** A field that does not exist yet has no type, unless it is like a sibling. */
function soughtInfoOf(subject: Subject): FieldInfo {
  const { name, declared, like } = subject.field;
  const model = declared ?? subject.siblings.get(looseName(like ?? ''));
  const needsDecision = sensitivityOfNew(subject.field) !== undefined || (!!model && bringsTooMuch(model, subject));
  return { ...(model && infoOf(model)), ...(!declared && { column: undefined }), name, needsDecision };
}

/** The entries of a group that name an old field of the declaration, by its own name or its column's. */
export function withSiblings<Named extends Entry>(
  entries: readonly Named[],
  { siblings }: Subject,
): [Named, DeclaredField][] {
  const byColumn = new Map([...siblings.values()].map((field) => [looseName(field.origin ?? field.name), field]));
  return entries.flatMap((entry): [Named, DeclaredField][] => {
    const [sibling] = looseNamesOf(entry).flatMap((name) => siblings.get(name) ?? byColumn.get(name) ?? []);
    return sibling ? [[entry, sibling]] : [];
  });
}

/** Without the checker, `author: User` may be a relation, of which a key would select every field. */
function mayHoldRow({ field: { declaration, declared }, types }: Subject, sought: FieldInfo): boolean {
  const isPlainType = declaration.kind === 'type' || declaration.kind === 'class';
  return isPlainType && mayBeObject(sought) && !isPlainData(sought) && !isEnum(types.of(declared?.node));
}

/** An entry would not compile until the other type has the field too. */
function lacksField(relation: Relation): boolean {
  return relation === 'lacks' || relation === 'schema';
}

/** A date that is to become a string needs a neighbour that shows how. */
function changesType(list: List, subject: Subject, sought: FieldInfo, others: readonly FieldInfo[]): boolean {
  const wanted = targetOf(subject.types, list).fields.get(subject.name);
  const type = presentTypeOf(sought);
  const wantedType = wanted && presentTypeOf(infoOf(wanted));
  return !!type && !!wantedType && wantedType !== type && !others.some((other) => presentTypeOf(other) === type);
}

function entryInText(group: TextGroup, { source }: EditedPlace, subject: Subject): NewEntry | undefined {
  const field = soughtInfoOf(subject);
  if ((group.purpose === 'insert' || group.purpose === 'update') && isUnwritable(field, group.purpose))
    return undefined;
  return textEntryFor({
    group,
    source,
    declaration: subject.field.declaration,
    siblingCount: subject.siblings.size,
    field,
    pairs: withSiblings(group.entries, subject).map(([entry, sibling]) => [entry, infoOf(sibling)]),
  });
}

function entryInScript(list: List, { source, clues, via }: EditedPlace, subject: Subject): NewEntry | undefined {
  const { field, types, project, siblings } = subject;
  const isDeclaring = list.form === 'type' || list.form === 'schema';
  if (lacksField(clues.target) || lacksField(clues.source) || (via && !isDeclaring)) return undefined;
  const sought = soughtInfoOf(subject);
  if (list.form === 'keys' && mayHoldRow(subject, sought)) return undefined;
  const pairs = withSiblings(list.entries, subject);
  const named = pairs.map(([entry]) => entry);
  // Some of an enum's members were chosen by a rule that the code does not show.
  if (field.declaration.kind === 'members' && pairs.length < siblings.size) return undefined;
  const sourceHasField = clues.source !== 'unknown' || (list.form === 'descriptors' && clues.target !== 'unknown');
  const [owner = ''] = field.declaration.name.split('.');
  if (!sourceHasField && !isDeclaring && !readsObjectLike(named, owner)) return undefined;
  const hasRoomIn = (node: ts.Node): boolean =>
    source
      .groups()
      .filter(isList)
      .every((other) => other.node !== node || !lacksField(relationOf(targetOf(types, other), subject)));
  const entries = pairs.map(([{ node }, sibling]) => ({ ...infoOf(sibling), node }));
  if (changesType(list, subject, sought, entries)) return undefined;
  return listEntryFor(list.form, entries, sought, { sourceHasField, project, hasRoomIn });
}

/** The entry that would add the field to a group, where its neighbours show how to write it and it can do no harm. */
export function entryFor(place: EditedPlace, subject: Subject): NewEntry | undefined {
  const { group, via } = place;
  // A column needs a migration.
  if (isDeclaration(group) && (isStorage(group) || group.table !== undefined)) return undefined;
  if (isTextGroup(group)) return via ? undefined : entryInText(group, place, subject);
  return isList(group) ? entryInScript(group, place, subject) : undefined;
}
