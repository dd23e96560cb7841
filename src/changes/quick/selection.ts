import path from 'node:path';
import { cached } from '../../core/cached.js';
import { isTestPath } from '../../core/paths.js';
import type { FieldMatches } from '../../lists/find-matches.js';
import { floodNotice, type SoughtField } from '../../lists/new-fields.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { Form } from '../../syntax/group.js';
import { looseName } from '../../syntax/names.js';
import { altersImports } from '../compare/affected-projects.js';
import { upgradedPackages } from '../compare/upgrades.js';
import type { Base } from '../git/change.js';
import { addUser, filesAskingForAll, filesSpreading, usersOfDeclarations } from './declaration-users.js';
import { type ChangedDeclaration, differencesSince } from './differences.js';
import { usersOfHelpers } from './helper-users.js';
import { usersOfPackages } from './package-users.js';
import { parsedFileOf } from './parsed-file.js';
import { Search } from './search.js';

const TSCONFIG_KEY = /"(?:compilerOptions|extends|references|include|exclude)"\s*:/;
const CONVERTING_FORMS: readonly Form[] = ['object', 'props', 'statements'];

/** The files whose conversions the quick path analyses. */
export interface Selection {
  /** Those that are analysed in any case. */
  readonly files: ReadonlySet<string>;
  /** Those that seem to use a declaration of certain changed files. They do only if their imports lead there. */
  readonly users: ReadonlyMap<string, ReadonlySet<string>>;
  /** Those that are analysed only under a config that reports more than `recommended`: in tests, or in any spread. */
  readonly strictOnly: readonly string[];
  /** A tsconfig or a manifest may have changed, and with it the meaning of any file. */
  readonly hasConfigs: boolean;
}

export function isEmpty({ files, users, hasConfigs }: Selection): boolean {
  return files.size + users.size === 0 && !hasConfigs;
}

function mayBeConfig(file: string, { snapshot }: Base, now: Snapshot): boolean {
  if (path.basename(file) === 'package.json') return altersImports(file, snapshot, now);
  if (!/\.jsonc?$/.test(file)) return false;
  return (
    /^[jt]sconfig/.test(path.basename(file)) ||
    [snapshot, now].some((each) => TSCONFIG_KEY.test(each.readFile(file) ?? ''))
  );
}

/** A model of a `.prisma` file gives its fields to the generated types. */
function modelsOf(added: readonly SoughtField[]): ChangedDeclaration[] {
  return added
    .filter(({ declaration }) => declaration.kind === 'model')
    .map(({ declaration: { name, entries: fields }, source }) => ({
      name,
      home: parsedFileOf(source),
      fields: new Set(fields.map((field) => looseName(field.name))),
      isShared: true,
      isLocal: false,
    }));
}

/**
 * A field that is new in two declarations is reported wherever a value goes from one to the other, even if no other
 * field is copied there. These are the files that hold such a declaration, or that name two of them.
 */
function filesBetween(added: readonly SoughtField[], search: Search): [file: string, fields: SoughtField[]][] {
  const byName = new Map<string, SoughtField[]>();
  for (const field of floodNotice(added) === undefined ? added : [])
    cached(byName, looseName(field.name), () => []).push(field);
  return [...byName.values()].flatMap((fields) => {
    if (fields.length < 2) return [];
    const owners = new Set(fields.map(({ declaration }) => declaration.name.split('.')[0] ?? ''));
    const naming = [...owners].flatMap((owner) => search.withRareName(owner));
    const between = naming.filter((file, index) => naming.indexOf(file) < index);
    return [...fields.map(({ source }) => parsedFileOf(source)), ...between]
      .filter((file) => file.hasObjects)
      .map(({ source }): [string, SoughtField[]] => [source.path, fields]);
  });
}

/** Parses the changed files, and reads no others unless those show a difference that can reach them. */
export function select(
  bases: readonly Base[],
  snapshot: Snapshot,
  added: readonly SoughtField[],
  codebase: () => Codebase,
): Selection {
  // A finding of a merge is new to every parent, so the differences from any one of them will do.
  const base = bases.reduce((least, each) => (each.changed.size < least.changed.size ? each : least));
  const differences = differencesSince(base, snapshot);
  const search = new Search(codebase);
  const others = [
    ...usersOfHelpers(differences.helpers, search),
    // No import leads to a `.prisma` file.
    ...usersOfDeclarations(modelsOf(added), search).keys(),
    ...usersOfPackages(upgradedPackages(base, snapshot), search),
    ...filesAskingForAll(differences.declarations, search),
  ];
  const users = usersOfDeclarations(differences.declarations, search);
  // Of two declarations, at least one is no Prisma model, and so has to be imported.
  for (const [file, fields] of filesBetween(added, search))
    for (const { source } of fields) addUser(users, file, source.path);
  for (const barrel of differences.barrels) for (const source of search.all()) addUser(users, source.path, barrel);
  return {
    files: new Set([...differences.files, ...others.filter((file) => !isTestPath(file))]),
    users: new Map([...users].filter(([file]) => !isTestPath(file))),
    strictOnly: [
      ...new Set([
        ...differences.strictOnly,
        ...filesSpreading(differences.declarations, search),
        ...[...others, ...users.keys()].filter(isTestPath),
      ]),
    ],
    hasConfigs: [...base.changed].some((file) => mayBeConfig(file, base, snapshot)),
  };
}

/** Adds the files with a list that lacks a new field. If that list is a conversion too, the conversion speaks for it. */
export function withLackingLists(selection: Selection, found: readonly FieldMatches[]): Selection {
  const files = new Set(selection.files);
  const users = new Map(selection.users);
  for (const { subject, matches } of found) {
    const { kind, filePath: home } = subject.field.declaration;
    for (const { source, clues, group: list } of matches) {
      if (clues.hasField || !CONVERTING_FORMS.includes(list.form) || parsedFileOf(source).conversions().length === 0)
        continue;
      if (kind === 'model') files.add(source.path);
      else users.set(source.path, new Set([...(users.get(source.path) ?? []), home]));
    }
  }
  return { ...selection, files, users };
}

export function filesIn({ files, users }: Selection): string[] {
  return [...files, ...users.keys()];
}
