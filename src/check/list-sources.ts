import { Repository } from '../changes/git/repository.js';
import { sourcesOf } from '../changes/git/sources.js';
import { canonical, isInside, repositoryRootOf } from '../core/paths.js';
import { UsageError } from '../core/usage-error.js';
import { matchFiles } from '../projects/compiler-internals.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { isReadPath } from '../syntax/languages/languages.js';

/** Stands in for a `.gitignore` where there is no repository. */
const BUILD_FOLDERS = ['**/dist', '**/build', '**/out', '**/coverage'];

function sourcesInGit(cwd: string): string[] {
  try {
    return sourcesOf(new Repository(cwd));
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** The sources of the whole repository, or those below a folder that git does not know. */
export function sourcesAround(cwd: string, snapshot: Snapshot): string[] {
  const known = sourcesInGit(cwd);
  const isIgnored = cwd !== repositoryRootOf(cwd) && !known.some((file) => isInside(cwd, file));
  if (known.length > 0 && !isIgnored) return known;
  const found = matchFiles(snapshot, cwd, undefined, BUILD_FOLDERS, ['**/*']).filter(isReadPath).map(canonical);
  return [...new Set([...known, ...found])];
}
