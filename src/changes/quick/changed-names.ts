import { cached } from '../../core/cached.js';
import ts from '../../core/typescript.cjs';
import type { Diff } from '../../syntax/diff/diff.js';
import type { Versions } from '../../syntax/diff/versions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Declaration, DeclaredField } from '../../syntax/group.js';
import { declarationAt } from '../../syntax/languages/typescript/declarations/declarations-in.js';
import { looseName } from '../../syntax/names.js';
import type { FileVersions } from './changed-files.js';
import { type Definition, fieldsOf, holderAmong, undeclaredFieldsOf } from './definitions.js';
import { parsedFileOf } from './parsed-file.js';
import { isSeenEverywhere } from './search.js';

/** A name that means something else after a change. */
export interface ChangedName extends Pick<Definition, 'name' | 'owner' | 'isLocal'> {
  readonly home: FileRecord;
  /**
   * What differs: some of its `fields`, the `members` of an enum or a union, or the types of its `parameters`. Any
   * other difference is `unknown`, and reaches all that is typed through the name.
   */
  readonly what: 'fields' | 'members' | 'parameters' | 'unknown';
  /** Where its fields differ, those of both versions, in the loose spelling. */
  readonly fields?: ReadonlySet<string> | undefined;
  /** The fields whose type is all that differs. */
  readonly retyped?: ReadonlySet<string> | undefined;
}

export function namedAs({ name, owner, isLocal }: Definition, home: FileRecord): Omit<ChangedName, 'what'> {
  return { name, owner, isLocal, home };
}

function marksOf({ name, isOptional, isPrivate, tags = [] }: DeclaredField): string {
  return [name, isOptional, isPrivate, ...tags.toSorted()].join();
}

function differ(olds: readonly string[], news: readonly string[]): boolean {
  return olds.toSorted().join('\n') !== news.toSorted().join('\n');
}

function fieldNamesOf(entries: readonly DeclaredField[]): Set<string> {
  return new Set(entries.map(({ name }) => looseName(name)));
}

/** Only a class's own code converts its private fields, so they differ apart from the others. */
function changesOf({ before, after }: Versions<Declaration>, home: FileRecord): ChangedName[] {
  return [false, true].flatMap((isHidden) => {
    const [olds = [], news = []] = [before, after].map(({ entries }) =>
      entries.filter((each) => each.isPrivate === isHidden),
    );
    if (!differ(olds.map(marksOf), news.map(marksOf))) return [];
    const holder = after.node && holderAmong(parsedFileOf(home)?.definitions() ?? [], after.node);
    const named = holder ? namedAs(holder, home) : { name: after.name, owner: undefined, isLocal: !!after.node, home };
    if (after.kind === 'members') return { ...named, what: 'members' };
    return { ...named, isLocal: named.isLocal || isHidden, what: 'fields', fields: fieldNamesOf([...olds, ...news]) };
  });
}

/** The declarations of the checker's files whose fields or members differ. */
export function changedDeclarations(diff: Diff): ChangedName[] {
  const { pairs, added, deleted } = diff.declarations();
  const known = new Map(
    [...pairs.map(({ before }) => before), ...deleted].map((each) => [`${each.path}:${each.name}`, each]),
  );
  // One that keeps no field of its namesake, or stands beside it, has no pair.
  const unpaired = added.flatMap((after) => {
    const before = known.get(`${after.path}:${after.name}`);
    return before ? { before, after } : [];
  });
  return [...pairs, ...unpaired]
    .filter(({ after }) => parsedFileOf(after.source))
    .flatMap(({ before, after }) => changesOf({ before: before.group, after: after.group }, after.source));
}

function keyOf({ name, owner = '' }: Definition): string {
  return `${owner}.${name}`;
}

function byKey(definitions: readonly Definition[] = []): Map<string, Definition[]> {
  const groups = new Map<string, Definition[]>();
  for (const definition of definitions) cached(groups, keyOf(definition), () => []).push(definition);
  return groups;
}

/** A field of another type may fit where it did not, even in a conversion that does not name it. */
function asRetypedField({ node, name }: Definition, home: FileRecord): ChangedName[] {
  const { entries = [] } = declarationAt(node.parent) ?? {};
  const holder = holderAmong(parsedFileOf(home)?.definitions() ?? [], node.parent);
  if (!holder || !entries.some((entry) => entry.node === node && !entry.isPrivate)) return [];
  return [
    { ...namedAs(holder, home), what: 'fields', fields: fieldNamesOf(entries), retyped: new Set([looseName(name)]) },
  ];
}

/** Overloads, merged declarations, and a type and a value may share a name. */
function differencesOf({ before, after }: Versions<readonly Definition[]>, home: FileRecord): ChangedName[] {
  const [first] = after.toSorted((a, b) => Number(a.isLocal) - Number(b.isLocal));
  if (!first) return [];
  const named = namedAs(first, home);
  const differIn = (part: 'gives' | 'takes'): boolean =>
    differ(
      before.map((each) => each[part]().text),
      after.map((each) => each[part]().text),
    );
  if (differIn('gives')) return [{ ...named, what: 'unknown' }, ...after.flatMap((each) => asRetypedField(each, home))];
  const [olds, news] = [before.flatMap(undeclaredFieldsOf), after.flatMap(undeclaredFieldsOf)];
  const changes: ChangedName[] = differIn('takes') ? [{ ...named, what: 'parameters' }] : [];
  if (differ(olds, news))
    changes.push({ ...named, what: 'fields', fields: new Set([...olds, ...after.flatMap(fieldsOf)]) });
  return changes;
}

/** The definitions that differ in more than the diff tells. One that has only moved to another file is the same. */
export function changedDefinitions(files: readonly FileVersions[]): ChangedName[] {
  const versions = files.map((file) => ({
    file,
    before: byKey(file.before?.definitions()),
    after: byKey(file.after?.definitions()),
  }));
  const gone = new Map(versions.flatMap(({ before, after }) => [...before].filter(([key]) => !after.has(key))));
  return versions.flatMap(({ file, before, after }) => {
    const home = (file.after ?? file.before)?.source;
    if (!home) return [];
    // Only changed code can use a new name, or do without an old one, unless it merges with another that all see.
    const mayMerge = (definition: Definition): boolean =>
      definition.owner === undefined && isMergeable(definition.node) && isSeenEverywhere(home);
    const edited = [...after].flatMap(([key, present]): ChangedName[] => {
      const old = before.get(key) ?? gone.get(key);
      if (old) return differencesOf({ before: old, after: present }, home);
      return present.filter(mayMerge).map((each) => ({ ...namedAs(each, home), what: 'unknown' }));
    });
    const removed = [...before].flatMap(([key, old]) => (after.has(key) ? [] : old.filter(mayMerge)));
    return [...edited, ...removed.map((each): ChangedName => ({ ...namedAs(each, home), what: 'unknown' }))];
  });
}

function isMergeable(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) || node.getSourceFile().isDeclarationFile;
}
