import { once } from '../../core/cached.js';
import type { ChangeRequest } from '../../core/options.js';
import { isComponent, isInstalled, shown } from '../../core/paths.js';
import { UsageError } from '../../core/usage-error.js';
import { listed } from '../../core/words.js';
import { Snapshot } from '../../projects/files/snapshot.js';
import { mergeBaseWith, parentsOf } from './bases.js';
import { readBlobs } from './blobs.js';
import { type Difference, differencesOf } from './differences.js';
import { hiddenByFilters } from './filters.js';
import { formerPackagesAmong } from './former-packages.js';
import { indexSnapshot } from './index-snapshot.js';
import { filterNotices, sparseNotices, submoduleNotices } from './left-out.js';
import { listingOf } from './listing.js';
import { isRelevant } from './relevance.js';
import { guessRenames } from './renames.js';
import { Repository } from './repository.js';
import { sourcesOf, trackedSourcesOf } from './sources.js';

/** A state of the code that the present one is compared with. */
export interface Base {
  readonly snapshot: Snapshot;
  /** Every path that was added, edited or removed since. */
  readonly changed: ReadonlySet<string>;
  /** The old path of each file that was renamed, by its new path. */
  readonly oldPaths: ReadonlyMap<string, string>;
}

export interface Change extends IrrelevantChange {
  readonly root: string;
  /** Lists the source files of the whole repository. */
  readonly sources: () => readonly string[];
  /** Says which of them a search for a field's places cannot read. */
  readonly unsearched: () => readonly string[];
  readonly snapshot: Snapshot;
  /** One, or each parent of a merge. */
  readonly bases: readonly Base[];
}

/** A change that bears on nothing that the command reads. */
export interface IrrelevantChange {
  /** The components among its files. */
  readonly components: readonly string[];
  /** Says which parts of it cannot be compared. */
  readonly leftOut: readonly string[];
}

function relevantAmong(differences: readonly Difference[]): Difference[] {
  return differences.filter(({ before, path }) => [before ?? path, path].some(isRelevant) && !isInstalled(path));
}

function baseOf(repository: Repository, now: Snapshot, differences: readonly Difference[]): [Base, hidden: string[]] {
  const blobs = differences.map(({ blobBefore }) => blobBefore);
  const texts = readBlobs(repository, blobs);
  const earlier = new Map<string, string | null>();
  const oldPaths = new Map<string, string>();
  for (const { after } of differences) if (after !== undefined) earlier.set(after, null);
  for (const { before, blobBefore, after } of differences) {
    if (before === undefined) continue;
    earlier.set(before, texts.get(blobBefore ?? '') ?? null);
    if (after !== undefined && after !== before) oldPaths.set(after, before);
  }
  const hidden = hiddenByFilters(repository, earlier, now.readFile);
  for (const file of hidden) earlier.delete(file);
  // Without a refresh of the index, git also lists files that were only touched or checked out with CRLF.
  const plain = (text: string | null | undefined): string | undefined => text?.replaceAll('\r\n', '\n');
  const changed = [...earlier].filter(([file, text]) => plain(text) !== plain(now.readFile(file)));
  const renamed = new Set([...oldPaths].flat());
  const removed = new Map<string, string>();
  const added = new Map<string, string>();
  for (const [file, text] of changed) {
    if (renamed.has(file)) continue;
    if (text === null) added.set(file, now.readFile(file) ?? '');
    else if (!now.fileExists(file)) removed.set(file, text);
  }
  for (const [file, oldPath] of guessRenames(removed, added)) oldPaths.set(file, oldPath);
  const formerPackages = formerPackagesAmong(new Map(changed), oldPaths, now);
  const base = {
    snapshot: new Snapshot(new Map([...now.overlay, ...changed]), undefined, formerPackages),
    changed: new Set(changed.map(([file]) => file)),
    oldPaths,
  };
  return [base, hidden];
}

function irrelevant(
  { cwd }: Repository,
  differences: readonly Difference[] = [],
  hidden: readonly string[] = [],
): IrrelevantChange {
  return {
    components: differences
      .flatMap(({ after }) => after ?? [])
      .filter((file) => isComponent(file) && !isInstalled(file)),
    leftOut: [...submoduleNotices(differences, cwd), ...filterNotices(hidden, cwd)],
  };
}

/** `all` has the differences from each base. */
function changeOf(
  repository: Repository,
  snapshot: Snapshot,
  all: readonly Difference[][],
  listSources: typeof sourcesOf,
): Change | IrrelevantChange {
  const compared = all.map((differences) => baseOf(repository, snapshot, relevantAmong(differences)));
  const bases = compared.map(([base]) => base);
  const rest = irrelevant(repository, all[0], compared[0]?.[1]);
  if (bases.some(({ changed }) => changed.size === 0)) return rest;
  const unsearched = (): string[] => sparseNotices(repository, repository.cwd, (file) => snapshot.overlay.has(file));
  return { ...rest, root: repository.root, sources: once(() => listSources(repository)), unsearched, snapshot, bases };
}

function stagedChange(repository: Repository): Change | IrrelevantChange {
  const flags = ['--cached', '-M', '--ita-invisible-in-index', '--ignore-submodules=dirty'];
  const all = parentsOf(repository).map((parent) => differencesOf(repository, 'diff-index', [...flags, parent, '--']));
  const staged = all.map(relevantAmong);
  const conflicts =
    staged[0]?.filter(({ status }) => status === 'U').map(({ path }) => shown(repository.cwd, path)) ?? [];
  if (conflicts.length > 0)
    throw new UsageError(`the index has conflicts in ${listed(conflicts)}. Resolve them and \`git add\` the files.`);
  if (staged.some((differences) => differences.length === 0)) return irrelevant(repository, all[0]);
  const snapshot = indexSnapshot(repository, new Set(staged.flat().map(({ path }) => path)));
  return changeOf(repository, snapshot, all, trackedSourcesOf);
}

export function workingChange(repository: Repository, commits: readonly string[]): Change | IrrelevantChange {
  const untracked = listingOf(repository).untracked.map((path) => ({
    status: 'A',
    before: undefined,
    blobBefore: undefined,
    after: path,
    path,
  }));
  const flags = ['-M', '--ignore-submodules=untracked'];
  const all = commits.map((commit) => [
    ...differencesOf(repository, 'diff-index', [...flags, commit, '--']),
    ...untracked,
  ]);
  return changeOf(repository, new Snapshot(), all, sourcesOf);
}

export function readChange(cwd: string, request: ChangeRequest): Change | IrrelevantChange {
  const repository = new Repository(cwd);
  if (request.kind === 'staged') return stagedChange(repository);
  return workingChange(
    repository,
    request.kind === 'since' ? [mergeBaseWith(repository, request.ref)] : parentsOf(repository),
  );
}
