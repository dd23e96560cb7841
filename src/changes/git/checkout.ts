import path from 'node:path';
import { cached } from '../../core/cached.js';
import { ancestorsOf, isInside } from '../../core/paths.js';
import { Snapshot, statOf } from '../../projects/files/snapshot.js';
import type { CodebaseFiles } from '../../syntax/codebase.js';
import { commitOf, mergeHeadsOf } from './bases.js';
import { type Base, workingChange } from './change.js';
import { Repository } from './repository.js';
import { sourcesOf } from './sources.js';

/** Changes whenever the file or folder does. */
function stampOf(file: string): number | undefined {
  const stats = statOf(file);
  return stats && stats.ctimeMs + stats.size;
}

/** A commit, a checkout and a reset each take a lock in git's folder, which changes that folder's time. */
function gitPathsIn(gitFolder: string): string[] {
  return [gitFolder, ...['HEAD', 'index', 'reftable'].map((name) => path.join(gitFolder, name))];
}

const UNCHANGED: Base = { snapshot: new Snapshot(), changed: new Set(), oldPaths: new Map() };

/** A working tree as git saw it at one moment. It can tell that it is out of date without running git. */
export class Checkout implements CodebaseFiles {
  /** The sources that git tracks or would add. */
  readonly files: readonly string[] = [];
  /** HEAD, and the other parents during a merge. There are none before the first commit, or where git fails. */
  readonly bases: readonly Base[] = [];
  readonly readAt = Date.now();
  private readonly stamps = new Map<string, number | undefined>();
  private readonly gitPaths: readonly string[];
  private readonly texts = new Map<string, string | undefined>();

  constructor(root: string) {
    this.gitPaths = this.watch(gitPathsIn(path.join(root, '.git')));
    try {
      const repository = new Repository(root);
      this.gitPaths = this.watch(gitPathsIn(repository.gitFolder));
      const head = commitOf(repository, 'HEAD');
      if (head === undefined) return;
      this.files = this.watch(sourcesOf(repository));
      // A file that is added or removed changes the time of its folder.
      const folders = [...new Set(this.files.map((file) => path.dirname(file)))].flatMap(ancestorsOf);
      this.watch([...new Set(folders)].filter((folder) => isInside(root, folder)));
      const change = workingChange(repository, [head, ...mergeHeadsOf(repository)]);
      this.bases = 'bases' in change ? change.bases : [UNCHANGED];
    } catch {
      // Git is missing, or refuses this repository. That must not stop the other rules.
    }
  }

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
