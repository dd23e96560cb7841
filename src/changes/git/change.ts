import type { ChangeRequest } from '../../core/options.js';
import { UsageError } from '../../core/usage-error.js';
import { isComponent, isInstalled, shown } from '../../core/paths.js';
import { Snapshot } from '../../projects/files/snapshot.js';
import { listed } from '../../core/words.js';
import { mergeBaseWith, parentsOf } from './bases.js';
import { readBlobs } from './blobs.js';
import { type Difference, differencesOf, untrackedFilesOf } from './differences.js';
import { formerPackagesAmong } from './former-packages.js';
import { indexSnapshot } from './index-snapshot.js';
import { isRelevant } from './relevance.js';
import { guessRenames } from './renames.js';
import { Repository } from './repository.js';
import { sourcesOf } from './sources.js';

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
  readonly snapshot: Snapshot;
  /** One, or each parent of a merge. */
  readonly bases: readonly Base[];
}

/** A change that bears on nothing that the command reads. */
export interface IrrelevantChange {
  /** The components among its files. */
  readonly components: readonly string[];
}

function relevantAmong(differences: readonly Difference[]): Difference[] {
  return differences.filter(({ before, path }) => [before ?? path, path].some(isRelevant) && !isInstalled(path));
}

function baseOf(repository: Repository, now: Snapshot, differences: readonly Difference[]): Base {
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
  return {
    snapshot: new Snapshot(new Map([...now.overlay, ...changed]), undefined, formerPackages),
    changed: new Set(changed.map(([file]) => file)),
    oldPaths,
  };
}

function irrelevant(differences: readonly Difference[]): IrrelevantChange {
  return {
    components: differences
      .flatMap(({ after }) => after ?? [])
      .filter((file) => isComponent(file) && !isInstalled(file)),
  };
}

function stagedChange(repository: Repository, cwd: string): Change | IrrelevantChange {
  const all = parentsOf(repository).map((parent) =>
    differencesOf(repository, 'diff-index', ['--cached', '-M', '--ita-invisible-in-index', parent, '--']),
  );
  const staged = all.map(relevantAmong);
  const conflicts = staged[0]?.filter(({ status }) => status === 'U').map(({ path }) => shown(cwd, path)) ?? [];
  if (conflicts.length > 0)
    throw new UsageError(`the index has conflicts in ${listed(conflicts)}. Resolve them and \`git add\` the files.`);
  if (staged.some((differences) => differences.length === 0)) return irrelevant(all[0] ?? []);
  const snapshot = indexSnapshot(repository);
  const bases = staged.map((differences) => baseOf(repository, snapshot, differences));
  return bases.every(({ changed }) => changed.size > 0)
    ? { ...irrelevant(all[0] ?? []), root: repository.root, sources: () => sourcesOf(repository), snapshot, bases }
    : irrelevant(all[0] ?? []);
}

export function workingChange(repository: Repository, commits: readonly string[]): Change | IrrelevantChange {
  const untracked = untrackedFilesOf(repository).map((path) => ({
    status: 'A',
    before: undefined,
    blobBefore: undefined,
    after: path,
    path,
  }));
  const all = commits.map((commit) => [...differencesOf(repository, 'diff-index', ['-M', commit, '--']), ...untracked]);
  const snapshot = new Snapshot();
  const bases = all.map((differences) => baseOf(repository, snapshot, relevantAmong(differences)));
  return bases.every(({ changed }) => changed.size > 0)
    ? { ...irrelevant(all[0] ?? []), root: repository.root, sources: () => sourcesOf(repository), snapshot, bases }
    : irrelevant(all[0] ?? []);
}

export function readChange(cwd: string, request: ChangeRequest): Change | IrrelevantChange {
  const repository = new Repository(cwd);
  if (request.kind === 'staged') return stagedChange(repository, cwd);
  return workingChange(
    repository,
    request.kind === 'since' ? [mergeBaseWith(repository, request.ref)] : parentsOf(repository),
  );
}
