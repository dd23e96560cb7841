import path from 'node:path';
import { cached, once } from '../../core/cached.js';
import { ancestorsOf, isInside } from '../../core/paths.js';
import { Snapshot, statOf } from '../../projects/files/snapshot.js';
import { commitOf, mergeHeadsOf } from './bases.js';
import { type Base, workingChange } from './change.js';
import { codebaseOf } from './codebases.js';
import { Repository } from './repository.js';
import { sourcesOf } from './sources.js';

/** Changes whenever the file or folder does. */
export function stampOf(file: string): number | undefined {
  const stats = statOf(file);
  return stats && stats.ctimeMs + stats.size;
}

/** A commit, a checkout and a reset each take a lock in git's folder, which changes that folder's time. */
function gitPathsIn(gitFolder: string): string[] {
  return [gitFolder, ...['HEAD', 'index', 'reftable'].map((name) => path.join(gitFolder, name))];
}

/** Every file that may say where a ref points, including those that a fetch has yet to make. */
function refPathsOf(repository: Repository, ref: string): string[] {
  const shared = path.resolve(repository.root, repository.ask(['rev-parse', '--git-common-dir']) ?? '.git');
  const name = ref.replace(/[~^].*/, '');
  // `origin/HEAD` and `@{upstream}` lead to another ref.
  const target = repository.ask(['rev-parse', '--verify', '--quiet', '--symbolic-full-name', name]) ?? '';
  const spellings = ['', 'refs', 'refs/tags', 'refs/heads', 'refs/remotes'].map((folder) => path.join(folder, name));
  const remoteHead = path.join('refs/remotes', name, 'HEAD');
  return [...spellings, remoteHead, target, 'packed-refs', 'reftable', 'shallow'].map((each) =>
    path.join(shared, each),
  );
}

/** Undefined where the clone lacks the ref, or the history that leads to it. */
function forkPointOf(repository: Repository, ref: string, parents: readonly string[]): string | undefined {
  const commit = commitOf(repository, ref);
  return commit === undefined ? undefined : repository.ask(['merge-base', commit, ...parents]);
}

const UNCHANGED: Base = { snapshot: new Snapshot(), changed: new Set(), oldPaths: new Map() };

/** A working tree as git saw it at one moment. It can tell that it is out of date without running git. */
export class Checkout {
  /** The sources that git tracks or would add. */
  private readonly files: readonly string[] = [];
  /**
   * The merge base with `since`, or else HEAD and the other parents of a merge. There are none before the first commit,
   * or where git fails.
   */
  readonly bases: readonly Base[] = [];
  readonly readAt = Date.now();
  private readonly stamps = new Map<string, number | undefined>();
  private readonly gitPaths: readonly string[];
  private readonly texts = new Map<string, string | undefined>();

  constructor(root: string, since: string) {
    this.gitPaths = this.watch(gitPathsIn(path.join(root, '.git')));
    try {
      const repository = new Repository(root);
      const refPaths = since === 'HEAD' ? [] : refPathsOf(repository, since);
      this.gitPaths = this.watch([...gitPathsIn(repository.gitFolder), ...refPaths]);
      const head = commitOf(repository, 'HEAD');
      if (head === undefined) return;
      this.files = this.watch(sourcesOf(repository));
      // A file that is added or removed changes the time of its folder.
      const folders = [...new Set(this.files.map((file) => path.dirname(file)))].flatMap(ancestorsOf);
      this.watch([...new Set(folders)].filter((folder) => isInside(root, folder)));
      const parents = [head, ...mergeHeadsOf(repository)];
      const forkPoint = since === 'HEAD' ? undefined : forkPointOf(repository, since, parents);
      const change = workingChange(repository, forkPoint === undefined ? parents : [forkPoint]);
      this.bases = 'bases' in change ? change.bases : [UNCHANGED];
    } catch {
      // Git is missing, or refuses this repository. That must not stop the other rules.
    }
  }

  readonly codebase = once(() => codebaseOf({ sources: () => this.files, snapshot: new Snapshot() }));

  get watchedCount(): number {
    return this.stamps.size;
  }

  has(file: string): boolean {
    return this.stamps.has(file);
  }

  readFile(file: string): string | undefined {
    return cached(this.texts, file, () => {
      try {
        return UNCHANGED.snapshot.readFile(file);
      } catch {
        return undefined;
      }
    });
  }

  /** Looks at git's own files and at the given ones, which is quick. */
  isOutdatedAt(files: readonly string[]): boolean {
    return [...this.gitPaths, ...files].some((file) => (this.has(file) ? this.differs(file) : this.isNewer(file)));
  }

  /** Looks at every source and folder. */
  isOutdated(): boolean {
    return [...this.stamps.keys()].some((file) => this.differs(file));
  }

  private differs(file: string): boolean {
    return this.stamps.get(file) !== stampOf(file);
  }

  private isNewer(file: string): boolean {
    const madeAt = statOf(file)?.ctimeMs ?? 0;
    return this.readAt <= madeAt && madeAt <= Date.now();
  }

  private watch(paths: string[]): string[] {
    for (const file of paths) this.stamps.set(file, stampOf(file));
    return paths;
  }
}
