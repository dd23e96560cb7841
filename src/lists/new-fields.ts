import { cached } from '../core/cached.js';
import { CONVENTIONS } from '../core/conventions.js';
import { nearest } from '../core/nearest.js';
import { basesOf } from './declarations/bases.js';
import type { Declaration, Field } from './declarations/declaration.js';
import { decoratorNamesOf } from './declarations/members.js';
import { LIBRARIES } from './libraries.js';
import { looseName } from './names.js';
import { isListSource } from './project.js';
import { type Source, sourceOf } from './source.js';

export interface ChangedFile {
  readonly path: string;
  /** Where it was before, if it has moved. */
  readonly oldPath?: string | undefined;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** A field whose places are to be found. */
export interface SoughtField {
  readonly name: string;
  readonly declaration: Declaration;
  /** The file of the declaration. */
  readonly source: Source;
  /** Undefined for a field that does not exist yet. */
  readonly declared: Field | undefined;
  /** Someone has asked for it by name, and wants the doubtful places too. */
  readonly isRequested?: boolean;
  /** A sibling: every list that names it is a place. */
  readonly like?: string | undefined;
}

/** More new fields than this are a generated client or a merge, and nobody would read their checklists. */
const MAX_NEW_FIELDS = 200;
/** A declaration under a new name is the old one if it has this share of the old one's fields, and a few. */
const RENAMED_SHARE = 0.8;
const MIN_RENAMED_FIELDS = 3;
/** The share of letters that may differ between a field's old and new name. */
const RESPELLING_TOLERANCE = 0.35;

/** What to say in place of the checklists, if there are too many new fields to check. */
export function floodNotice(fields: readonly SoughtField[]): string | undefined {
  if (fields.length <= MAX_NEW_FIELDS) return undefined;
  return `This change adds ${String(fields.length)} fields. Lists are checked for at most ${String(MAX_NEW_FIELDS)} at once, so none were.`;
}

function fieldsMissingFrom(other: Declaration, { fields }: Declaration): Field[] {
  const names = new Set(other.fields.map(({ name }) => looseName(name)));
  return fields.filter(({ name }) => !names.has(looseName(name)));
}

function keptCount(before: Declaration, after: Declaration): number {
  return before.fields.length - fieldsMissingFrom(after, before).length;
}

/** Pairs declarations that have the same key, the most alike first, and takes them out of both sets. */
function pairBy(
  befores: Set<Declaration>,
  afters: Set<Declaration>,
  keysOf: (declaration: Declaration) => string[],
  isSame: (before: Declaration, kept: number) => boolean,
): [Declaration, Declaration][] {
  const byKey = new Map<string, Declaration[]>();
  for (const before of befores) for (const key of keysOf(before)) cached(byKey, key, () => []).push(before);
  const candidates = [...afters].flatMap((after) =>
    [...new Set(keysOf(after).flatMap((key) => byKey.get(key) ?? []))].map((before) => {
      const kept = keptCount(before, after);
      return { before, after, kept, likeness: kept / (before.fields.length + after.fields.length - kept || 1) };
    }),
  );
  return candidates
    .filter(({ before, kept }) => isSame(before, kept))
    .sort((a, b) => b.likeness - a.likeness)
    .filter(({ before, after }) => befores.has(before) && afters.delete(after) && befores.delete(before))
    .map(({ before, after }) => [before, after]);
}

function isRenamed(field: Field, after: Declaration, before: Declaration, removed: readonly Field[]): boolean {
  const previousOf = (one: Field, { fields }: Declaration): string | undefined => fields[fields.indexOf(one) - 1]?.name;
  return removed.some(
    (old) =>
      nearest(field.name, [old.name], RESPELLING_TOLERANCE) !== undefined ||
      (old.type === field.type &&
        (previousOf(old, before) === previousOf(field, after) ||
          before.fields.indexOf(old) === after.fields.indexOf(field))),
  );
}

function isWorkingClass({ node }: Declaration): boolean {
  return !!node && decoratorNamesOf(node).some((name) => LIBRARIES.workingClassDecorator.test(name));
}

/** The fields that a change adds to declarations which it did not add. Only the given files are parsed. */
export function newFieldsOf(changes: readonly ChangedFile[]): SoughtField[] {
  const edited = changes.filter(
    ({ path, before, after }) => isListSource(path) && before !== after && !CONVENTIONS.testFile.test(path),
  );
  const [befores, afters] = [new Set<Declaration>(), new Set<Declaration>()];
  const sources = new Map<string, Source>();
  for (const { path, before, after } of edited) {
    // The old version goes by the new path, so that a moved file's declarations pair up as an edited one's do.
    if (before !== undefined) for (const each of sourceOf(path, before).declarations()) befores.add(each);
    if (after !== undefined) sources.set(path, sourceOf(path, after));
    for (const each of sources.get(path)?.declarations() ?? []) afters.add(each);
  }
  const isMostlyKept = ({ fields }: Declaration, kept: number): boolean =>
    kept >= MIN_RENAMED_FIELDS && kept >= fields.length * RENAMED_SHARE;
  const pairs = [
    ...pairBy(
      befores,
      afters,
      ({ filePath, name }) => [`${filePath}:${name}`],
      (_, kept) => kept > 0,
    ),
    ...pairBy(befores, afters, ({ name }) => [name], isMostlyKept),
    ...pairBy(befores, afters, ({ filePath }) => [filePath], isMostlyKept),
  ];
  const removed = [
    ...pairs.flatMap(([before, after]) => fieldsMissingFrom(after, before)),
    ...[...befores].flatMap(({ fields }) => fields),
  ];
  const moved = new Set(removed.map(({ name }) => looseName(name)));
  return pairs.flatMap(([before, declaration]) => {
    const source = sources.get(declaration.filePath);
    if (isWorkingClass(declaration)) return [];
    // What a dropped base declared may now be written out.
    if (basesOf(declaration).length < basesOf(before).length) return [];
    const gone = fieldsMissingFrom(declaration, before);
    return fieldsMissingFrom(before, declaration).flatMap((declared) => {
      const isNew = !moved.has(looseName(declared.name)) && !isRenamed(declared, declaration, before, gone);
      return source && isNew ? { name: declared.name, declaration, source, declared } : [];
    });
  });
}
