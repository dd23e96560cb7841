import path from 'node:path';
import { isSourcePath, isTestPath } from '../../core/paths.js';
import type { FieldMatches } from '../../lists/find-matches.js';
import type { SoughtField } from '../../lists/new-fields.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { Diff } from '../../syntax/diff/diff.js';
import { recordOf } from '../../syntax/file-record.js';
import type { Form } from '../../syntax/group.js';
import { isPrismaPath } from '../../syntax/languages/prisma.js';
import { looseName } from '../../syntax/names.js';
import { altersImports } from '../compare/affected-projects.js';
import { upgradedPackages } from '../compare/upgrades.js';
import type { Base } from '../git/change.js';
import {
  changedHelpers,
  type FileVersions,
  hasFaultsOrDirectives,
  hasNewConversions,
  hasNewSpreads,
} from './changed-files.js';
import { changedDeclarations, changedDefinitions, type ChangedName } from './changed-names.js';
import { usersOfHelpers } from './helper-users.js';
import { usersOfPackages } from './package-users.js';
import { type ParsedFile, parsedFileOf } from './parsed-file.js';
import { awaitsGeneration } from './prisma-client.js';
import { Reach } from './reach.js';
import { redirectedNames } from './redirected-names.js';
import { Search } from './search.js';

const TSCONFIG_KEY = /"(?:compilerOptions|extends|references|include|exclude)"\s*:/;
const JSON_KEY = /"(?:[^"\\]|\\.)*"(\s*:)?/g;
const CONVERTING_FORMS: readonly Form[] = ['object', 'props', 'statements'];

/** What syntax has found in a change. */
export interface SyntaxResults {
  /** One for each base. */
  readonly diffs: readonly Diff[];
  readonly added: readonly SoughtField[];
  readonly matches: readonly FieldMatches[];
  readonly codebase: () => Codebase;
}

/** The files whose conversions the quick path analyses. */
export interface Selection {
  readonly files: ReadonlySet<string>;
  /** Those that are analysed only under a config that reports more than `recommended`: in tests, or in any spread. */
  readonly strictOnly: readonly string[];
  /** A tsconfig or a manifest may have changed, and with it the meaning of any file. */
  readonly hasConfigs: boolean;
  /** The changed files that are left out for being minified. */
  readonly bundles: readonly string[];
  /** The new fields of Prisma models that the generated client does not have yet. */
  readonly ungenerated: readonly SoughtField[];
  /** Some files, and all that import one of them, directly or not. */
  readonly withImporters: (files: Iterable<string>) => ReadonlySet<string>;
}

function mayBeConfig(file: string, { snapshot }: Base, now: Snapshot): boolean {
  if (path.basename(file) === 'package.json') return altersImports(file, snapshot, now);
  if (!/\.jsonc?$/.test(file)) return false;
  return (
    /^[jt]sconfig/.test(path.basename(file)) ||
    [snapshot, now].some((each) => TSCONFIG_KEY.test(each.readFile(file) ?? ''))
  );
}

function versionsOf({ snapshot, changed, oldPaths }: Base, now: Snapshot): FileVersions[] {
  const moved = new Set(oldPaths.values());
  const read = (file: string, { readFile }: Snapshot): ParsedFile | undefined => {
    const text = readFile(file);
    return text === undefined ? undefined : parsedFileOf(recordOf(file, text));
  };
  return [...changed]
    .filter((file) => isSourcePath(file) && (!moved.has(file) || now.fileExists(file)))
    .map((file) => ({ path: file, before: read(oldPaths.get(file) ?? file, snapshot), after: read(file, now) }));
}

/** The type of an imported JSON file is made of its keys. */
function changedData({ snapshot, changed }: Base, now: Snapshot): ChangedName[] {
  const keysIn = (text: string): string =>
    text.replace(JSON_KEY, (key, colon?: string) => (colon ? key : '""')).replace(/[\s\d]/g, '');
  return [...changed].flatMap((file) => {
    const [before, after] =
      file.endsWith('.json') && path.basename(file) !== 'package.json'
        ? [snapshot, now].map((each) => each.readFile(file))
        : [];
    if (before === undefined || after === undefined || keysIn(before) === keysIn(after)) return [];
    return { name: 'default', owner: undefined, isLocal: false, home: recordOf(file, after), what: 'unknown' };
  });
}

/** A model of a `.prisma` file gives its fields to the generated types. */
function asChangedModel({ declaration: { name, entries }, source: home }: SoughtField): ChangedName {
  const fields = new Set(entries.map((field) => looseName(field.name)));
  return { name, owner: undefined, isLocal: false, home, what: 'fields', fields };
}

/** If a list that lacks a new field is a conversion too, the conversion speaks for it. */
function filesWithLackingLists(found: readonly FieldMatches[], search: Search): string[] {
  return found.flatMap(({ subject: { field }, matches }) =>
    matches
      .filter(({ clues, group }) => !clues.hasField && CONVERTING_FORMS.includes(group.form))
      .filter(({ source }) => parsedFileOf(source)?.conversions().length && search.canSee(source, field.source))
      .map(({ source }) => source.path),
  );
}

/** A `lost-fields-all` may name any type of its project, even one that its file does not import. */
function filesAskingForAll(search: Search): string[] {
  const files = search.codebase().mentioning(looseName('lost-fields-all'));
  return files.flatMap((source) =>
    parsedFileOf(source) && source.text.includes('lost-fields-all') ? source.path : [],
  );
}

/** Parses the changed files, and reads no others unless those show a difference that can reach them. */
export function select(bases: readonly Base[], now: Snapshot, found: SyntaxResults): Selection {
  // A finding of a merge is new to every parent, so the differences from any one of them will do.
  const base = bases.reduce((least, each) => (each.changed.size < least.changed.size ? each : least));
  const diff = found.diffs[bases.indexOf(base)];
  const search = new Search(found.codebase);
  const versions = versionsOf(base, now);
  const pathsWhere = (test: (file: FileVersions) => boolean): string[] =>
    versions.filter(test).map((file) => file.path);
  const models = found.added.filter(({ declaration }) => isPrismaPath(declaration.filePath));
  const ungenerated = models.filter((field) => awaitsGeneration(field, now));
  const isSeen = (field: SoughtField): boolean =>
    field.change === 'added' &&
    !ungenerated.includes(field) &&
    (models.includes(field) || isSourcePath(field.source.path));
  const reach = new Reach(
    [
      ...(diff ? changedDeclarations(diff) : []),
      ...changedDefinitions(versions),
      ...redirectedNames(versions, search),
      ...changedData(base, now),
      ...models.filter(isSeen).map(asChangedModel),
    ],
    search,
  );
  const reached = [
    ...pathsWhere(hasNewConversions),
    ...reach.converting,
    ...usersOfHelpers(versions.filter((file) => !isTestPath(file.path)).flatMap(changedHelpers), search),
    ...usersOfPackages(upgradedPackages(base, now), search),
    ...filesWithLackingLists(
      found.matches.filter(({ subject }) => isSeen(subject.field)),
      search,
    ),
    ...(reach.hasShapes ? filesAskingForAll(search) : []),
  ];
  return {
    files: new Set([...pathsWhere(hasFaultsOrDirectives), ...reached.filter((file) => !isTestPath(file))]),
    strictOnly: [...new Set([...reached.filter(isTestPath), ...pathsWhere(hasNewSpreads), ...reach.spreading])],
    hasConfigs: [...base.changed].some((file) => mayBeConfig(file, base, now)),
    bundles: pathsWhere((file) => !file.after && now.fileExists(file.path)),
    ungenerated,
    withImporters: (files) => search.importers().around(files),
  };
}
