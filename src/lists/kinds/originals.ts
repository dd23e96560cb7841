import { CONVENTIONS } from '../../core/conventions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Declaration, DeclaredField, Group } from '../../syntax/group.js';
import { isList } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import { sourceOfEntries } from '../../syntax/types/of-lists.js';
import type { Matcher } from '../matching/matcher.js';
import { isNamedIn, namedIn, sourcesNaming } from './names.js';

/** With fewer of a type's names, a list may have them by chance. */
export const MIN_REPEATED_NAMES = 5;
/** A list repeats a type if this share of its names are the type's, and it has this share of the type's. */
const MIN_PURITY = 0.8;
const MIN_COVERAGE = 0.65;

/** The type that a list repeats. */
interface Original {
  readonly declaration: Declaration;
  readonly source: FileRecord;
  readonly fields: readonly DeclaredField[];
  /** Its fields that the list does not have, though a complete one would. */
  readonly lacking: readonly DeclaredField[];
}

/** Ids, times and whatever else the database or a library fills in are left out of lists as a matter of course. */
function isOwed({ name, isPrivate, isRelation, isReadOnly, isGenerated }: DeclaredField): boolean {
  const isAutomatic = CONVENTIONS.keyField.test(name) || CONVENTIONS.auditTimeField.test(looseName(name));
  return !isAutomatic && !isPrivate && !isRelation && !isReadOnly && !isGenerated;
}

function comparedWith(
  { entries }: Group,
  declaration: Declaration,
  source: FileRecord,
  fields: readonly DeclaredField[],
): Original[] {
  if (namedIn(fields, entries).length < entries.length * MIN_PURITY) return [];
  const lacking = fields.filter((field) => isOwed(field) && !isNamedIn(entries, field));
  return [{ declaration, source, fields, lacking }];
}

/** A comparison is about the type of what it compares. Undefined where syntax does not show that type. */
function comparedTypeOf(group: Group, { project, types }: Matcher): Original[] | undefined {
  const type = isList(group) && group.form === 'comparison' ? sourceOfEntries(types, group, group.entries) : undefined;
  const declaration = type?.declarations.at(-1);
  const source = declaration && project.sourceAt(declaration.filePath);
  return type && source && comparedWith(group, declaration, source, [...type.fields.values()]);
}

function typesWithNamesOf(group: Group, { project, types }: Matcher): Original[] {
  const { entries } = group;
  const needed = Math.max(MIN_REPEATED_NAMES, Math.ceil(entries.length * MIN_PURITY));
  if (entries.length < needed) return [];
  // A type may inherit half of the names.
  const mayHaveThem = (other: Declaration): boolean =>
    other !== group && other.entries !== entries && namedIn(entries, other.entries).length * 2 >= needed;
  return sourcesNaming(entries, needed, project).flatMap((source) =>
    source
      .declarations()
      .filter(mayHaveThem)
      .flatMap((other) => comparedWith(group, other, source, [...types.ofDeclaration(other).fields.values()]))
      .filter(({ fields }) => namedIn(fields, entries).length >= needed),
  );
}

/** Of the types that have a list's names, the one of which it lacks least. A list that is complete for any has none. */
export function originalOf(group: Group, matcher: Matcher): Original | undefined {
  const { entries } = group;
  const sharedWith = ({ fields }: Original): number => namedIn(entries, fields).length;
  const [original] = (comparedTypeOf(group, matcher) ?? typesWithNamesOf(group, matcher)).sort(
    (a, b) => a.lacking.length - b.lacking.length || sharedWith(b) - sharedWith(a) || a.fields.length - b.fields.length,
  );
  if (!original || original.declaration.kind === 'members') return undefined;
  const shared = sharedWith(original);
  return shared >= (shared + original.lacking.length) * MIN_COVERAGE ? original : undefined;
}
