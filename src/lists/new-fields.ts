import { cached } from '../core/cached.js';
import { CONVENTIONS } from '../core/conventions.js';
import { nearest } from '../core/nearest.js';
import { decoratorNamesOf } from '../core/syntax.js';
import { isListSource } from '../syntax/codebase.js';
import { fieldsOnlyIn, pairVersions, type Versions } from '../syntax/diff/versions.js';
import { type FileRecord, recordOf } from '../syntax/file-record.js';
import type { Declaration, DeclaredField } from '../syntax/group.js';
import { basesOf } from '../syntax/languages/typescript/declarations/bases.js';
import { LIBRARY_SYNTAX } from '../syntax/libraries.js';
import { looseName } from '../syntax/names.js';

export interface ChangedFile {
  readonly path: string;
  /** Its earlier text, from under its old path if it has moved. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/**
 * What a change did to a name. A field or a member is `added`, `removed` or `renamed`. An old field is `repeated` when
 * the change adds a list of the other fields of its type.
 */
export type NameChange = 'added' | 'removed' | 'renamed' | 'repeated';

/** A field, or a member of an enum or a union, whose places are to be found. */
export interface SoughtField {
  readonly name: string;
  readonly declaration: Declaration;
  readonly change: NameChange;
  /** For one that is renamed: its old name, which stale places still have. */
  readonly formerName?: string | undefined;
  /** The file of the declaration. */
  readonly source: FileRecord;
  /** Undefined for a field that does not exist yet. */
  readonly declared: DeclaredField | undefined;
  /** Someone has asked for it by name, and wants the doubtful places too. */
  readonly isRequested?: boolean;
  /** A sibling: every list that names it is a place. */
  readonly like?: string | undefined;
}

/** More new fields than this are a generated client or a merge, and nobody would read their checklists. */
const MAX_NEW_FIELDS = 200;
/** The share of letters that may differ between a field's old and new name. */
const RESPELLING_TOLERANCE = 0.35;

/** What to say in place of the checklists, if there are too many new fields to check. */
export function floodNotice(fields: readonly SoughtField[]): string | undefined {
  if (fields.length <= MAX_NEW_FIELDS) return undefined;
  return `This change adds ${String(fields.length)} fields. Lists are checked for at most ${String(MAX_NEW_FIELDS)} at once, so none were.`;
}

function isRenamed(field: DeclaredField, { before, after }: Versions, removed: readonly DeclaredField[]): boolean {
  const isInPlaceOf = (old: DeclaredField): boolean => {
    const [oldIndex, index] = [before.entries.indexOf(old), after.entries.indexOf(field)];
    return oldIndex === index || before.entries[oldIndex - 1]?.name === after.entries[index - 1]?.name;
  };
  return removed.some(
    (old) =>
      nearest(field.name, [old.name], RESPELLING_TOLERANCE) !== undefined ||
      (old.type === field.type && isInPlaceOf(old)),
  );
}

function isWorkingClass({ node }: Declaration): boolean {
  return !!node && decoratorNamesOf(node).some((name) => LIBRARY_SYNTAX.workingClassDecorator.test(name));
}

function addedBetween(versions: Versions): DeclaredField[] {
  const { before, after } = versions;
  // If a base type was removed, the added fields may only be those that it used to give.
  if (isWorkingClass(after) || basesOf(after).length < basesOf(before).length) return [];
  const removed = fieldsOnlyIn(before, after);
  return fieldsOnlyIn(after, before).filter((field) => !isRenamed(field, versions, removed));
}

function isBuiltOn(derived: Declaration, base: Declaration): boolean {
  return basesOf(derived).some((node) =>
    node
      .getText()
      .split(/[^\w$]+/)
      .includes(base.name),
  );
}

/** Gives a test for a field that has only moved: up to a base, or down from one. Any other declaration never had it. */
function moveTestFor(
  pairs: readonly Versions[],
  deleted: readonly Declaration[],
): (field: DeclaredField, to: Declaration) => boolean {
  const formerHomes = new Map<string, Declaration[]>();
  const losses = [
    ...pairs.map(({ before, after }) => [before, fieldsOnlyIn(before, after)] as const),
    ...deleted.map((declaration) => [declaration, declaration.entries] as const),
  ];
  for (const [home, fields] of losses)
    for (const { name } of fields) cached(formerHomes, looseName(name), () => []).push(home);
  return ({ name }, to) =>
    formerHomes.get(looseName(name))?.some((from) => isBuiltOn(from, to) || isBuiltOn(to, from)) ?? false;
}

/** The fields that a change adds to declarations which it did not add. Only the given files are parsed. */
export function newFieldsOf(changes: readonly ChangedFile[]): SoughtField[] {
  const edited = changes.filter(
    ({ path, before, after }) => isListSource(path) && before !== after && !CONVENTIONS.testFile.test(path),
  );
  // The old version goes by the new path, so that a moved file's declarations pair up as an edited one's do.
  const earlier = edited.flatMap(({ path, before }) =>
    before === undefined ? [] : recordOf(path, before).declarations(),
  );
  const sources = new Map(
    edited.flatMap(({ path, after }) => (after === undefined ? [] : [[path, recordOf(path, after)]])),
  );
  const { pairs, deleted } = pairVersions(
    earlier,
    [...sources.values()].flatMap((source) => source.declarations()),
  );
  const hasMoved = moveTestFor(pairs, deleted);
  return pairs.flatMap((versions) => {
    const declaration = versions.after;
    const source = sources.get(declaration.filePath);
    const added = addedBetween(versions).filter((field) => !hasMoved(field, declaration));
    return source
      ? added.map((declared) => ({ name: declared.name, change: 'added', declaration, source, declared }))
      : [];
  });
}
