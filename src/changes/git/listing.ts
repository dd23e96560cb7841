import { existsSync } from 'node:fs';
import { cached } from '../../core/cached.js';
import type { Repository } from './repository.js';

/** A file that git was told not to compare with the disk. */
interface Unwatched {
  readonly path: string;
  readonly blob: string;
  /** It lies outside a sparse checkout. */
  readonly isAbsent: boolean;
}

/** The files of a working tree. */
export interface Listing {
  readonly tracked: readonly string[];
  /** Those that git neither tracks nor ignores. */
  readonly untracked: readonly string[];
  readonly unwatched: readonly Unwatched[];
}

const LIST = ['ls-files', '-z', '-v', '--stage', '--others', '--exclude-standard', '--exclude=node_modules'];

function list(repository: Repository): Listing {
  // A file with a conflict is listed once for each side.
  const tracked = new Set<string>();
  const untracked: string[] = [];
  const unwatched: Unwatched[] = [];
  for (const entry of repository.fields(LIST)) {
    const isTracked = !entry.startsWith('?');
    const path = repository.pathOf(entry.slice(isTracked ? entry.indexOf('\t') + 1 : 2));
    if (isTracked) tracked.add(path);
    else untracked.push(path);
    const blob = /^[hsS] 100\d+ (\w+) 0\t/.exec(entry)?.[1];
    if (blob) unwatched.push({ path, blob, isAbsent: !existsSync(path) });
  }
  return { tracked: [...tracked], untracked, unwatched };
}

const listings = new WeakMap<Repository, Listing>();

/** Git is asked once. */
export function listingOf(repository: Repository): Listing {
  return cached(listings, repository, () => list(repository));
}
