import { isSourcePath, isTestPath } from '../../core/paths.js';
import type { FieldMatches } from '../../lists/find-matches.js';
import type { SoughtField } from '../../lists/new-fields.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Codebase } from '../../syntax/codebase.js';
import { pairedDefinitionsOf } from '../../syntax/diff/definitions.js';
import type { Diff } from '../../syntax/diff/diff.js';
import { isPrismaPath } from '../../syntax/languages/prisma.js';
import { Growth } from '../compare/growth.js';
import { upgradedPackages } from '../compare/upgrades.js';
import type { Base } from '../git/change.js';
import {
  changedHelpers,
  type FileVersions,
  fileVersionsOf,
  hasFaultsOrDirectives,
  hasNewConversions,
  hasNewSpreads,
} from './changed-files.js';
import { changedData, mayBeConfig } from './changed-json.js';
import { changedDeclarations, changedDefinitions } from './changed-names.js';
import { usersOfHelpers } from './helper-users.js';
import { filesAskingForAll, filesWithLackingLists } from './list-users.js';
import { usersOfPackages } from './package-users.js';
import { asChangedModel, awaitsGeneration } from './prisma-client.js';
import { Reach } from './reach.js';
import { redirectedNames } from './redirected-names.js';
import { Search } from './search.js';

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
  /** A changed type leads to more code than the quick path follows. */
  readonly isCutShort: boolean;
  /** The changed files that are left out for being minified. */
  readonly bundles: readonly string[];
  /** The new fields of Prisma models that the generated client does not have yet. */
  readonly ungenerated: readonly SoughtField[];
  /** Undefined in a merge, where it would hold for one parent only. */
  readonly growth: Growth | undefined;
  /** Some files, and all that import one of them, directly or not. */
  readonly withImporters: (files: Iterable<string>) => ReadonlySet<string>;
}

/** Parses the changed files, and reads no others unless those show a difference that can reach them. */
export function select(bases: readonly Base[], now: Snapshot, found: SyntaxResults): Selection {
  // A finding of a merge is new to every parent, so the differences from any one of them will do.
  const base = bases.reduce((least, each) => (each.changed.size < least.changed.size ? each : least));
  const diff = found.diffs[bases.indexOf(base)];
  const search = new Search(found.codebase);
  const versions = fileVersionsOf(base, now);
  const pathsWhere = (test: (file: FileVersions) => boolean): string[] =>
    versions.filter(test).map((file) => file.path);
  const models = found.added.filter(({ declaration }) => isPrismaPath(declaration.filePath));
  const ungenerated = models.filter((field) => awaitsGeneration(field, now));
  // The checker sees no other language, and a model only through its generated client.
  const isSeen = (field: SoughtField): boolean =>
    models.includes(field)
      ? !ungenerated.includes(field)
      : found.added.includes(field) && isSourcePath(field.source.path);
  const changes = [
    ...(diff ? [...changedDeclarations(diff), ...changedDefinitions(diff)] : []),
    ...redirectedNames(versions, diff ? pairedDefinitionsOf(diff) : [], search),
    ...changedData(base, now),
    ...models.filter(isSeen).map(asChangedModel),
  ];
  const grown = new Reach(
    changes.filter(({ gained }) => gained),
    search,
  );
  const other = new Reach(
    changes.filter(({ gained }) => !gained),
    search,
  );
  const lacking = filesWithLackingLists(
    found.matches.filter(({ subject }) => isSeen(subject.field)),
    search,
  );
  const faulty = pathsWhere(hasFaultsOrDirectives);
  const spreading = [...pathsWhere(hasNewSpreads), ...other.spreading];
  const otherwise = [
    ...pathsWhere(hasNewConversions),
    ...other.converting,
    ...usersOfHelpers(versions.filter((file) => !isTestPath(file.path)).flatMap(changedHelpers), search),
    ...usersOfPackages(upgradedPackages(base, now), search),
    ...(grown.hasShapes || other.hasShapes ? filesAskingForAll(search) : []),
  ];
  const reached = [...otherwise, ...grown.converting, ...lacking];
  const unsure = new Set([...faulty, ...otherwise, ...spreading]);
  const onlyGrown = [...reached, ...grown.spreading].filter((file) => !unsure.has(file));
  return {
    files: new Set([...faulty, ...reached.filter((file) => !isTestPath(file))]),
    strictOnly: [...new Set([...reached.filter(isTestPath), ...spreading, ...grown.spreading])],
    growth: bases.length === 1 ? new Growth(new Set(onlyGrown), changes, found.added, found.codebase) : undefined,
    hasConfigs: [...base.changed].some((file) => mayBeConfig(file, base, now)),
    bundles: pathsWhere((file) => !file.after && now.fileExists(file.path)),
    ungenerated,
    isCutShort: other.isCutShort,
    withImporters: (files) => search.importers().around(files),
  };
}
