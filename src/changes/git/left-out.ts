import { shown } from '../../core/paths.js';
import { counted, listed } from '../../core/words.js';
import { isReadPath } from '../../syntax/languages/languages.js';
import type { Difference } from './differences.js';
import { listingOf } from './listing.js';
import type { Repository } from './repository.js';

function notice(files: readonly string[], cwd: string, word: (count: number, names: string) => string): string[] {
  const names = [...new Set(files)].map((file) => shown(cwd, file));
  return names.length > 0 ? [word(names.length, listed(names))] : [];
}

export function submoduleNotices(differences: readonly Difference[], cwd: string): string[] {
  return notice(
    differences.flatMap(({ isSubmodule, path }) => (isSubmodule ? path : [])),
    cwd,
    (count, names) =>
      `Not checked: the changes in ${counted(count, 'submodule')} (${names}). ` +
      'A run without `--staged`, `--changed` or `--since` checks the conversions against the types there.',
  );
}

export function filterNotices(files: readonly string[], cwd: string): string[] {
  return notice(
    files,
    cwd,
    (count, names) =>
      `Not checked: ${counted(count, 'file')} under a git filter (${names}), whose earlier text cannot be read. ` +
      'Name a new field there with `--field`.',
  );
}

export function sparseNotices(repository: Repository, cwd: string, isRead: (file: string) => boolean): string[] {
  const absent = listingOf(repository).unwatched.flatMap(({ path, isAbsent }) => (isAbsent ? path : []));
  return notice(
    absent.filter((file) => isReadPath(file) && !isRead(file)),
    cwd,
    (count, names) =>
      `Not searched: ${counted(count, 'file')} outside the sparse checkout (${names}). ` +
      '`git sparse-checkout add` brings a folder in.',
  );
}
