import { isSourcePath } from '../../core/paths.js';
import { Snapshot } from '../../projects/files/snapshot.js';
import { readBlobs } from './blobs.js';
import { differencesOf } from './differences.js';
import { hiddenByFilters } from './filters.js';
import { listingOf } from './listing.js';
import { isRelevant } from './relevance.js';
import type { Repository } from './repository.js';

/**
 * The files as the next commit will have them. Ignored files, such as installed packages, are read from the disk. Of
 * those outside a sparse checkout only the `staged` are there, since git may have to download the others.
 */
export function indexSnapshot(repository: Repository, staged: ReadonlySet<string>): Snapshot {
  const { untracked, unwatched } = listingOf(repository);
  const unstaged = differencesOf(repository, 'diff-files', ['--ignore-submodules', '--ita-invisible-in-index']);
  const blobs = [
    ...unstaged.flatMap(({ before, status, path, blobBefore: blob }) =>
      before || status === 'A' ? { path, blob } : [],
    ),
    ...untracked.filter(isSourcePath).map((path) => ({ path, blob: undefined })),
    ...unwatched.filter(({ path, isAbsent }) => !isAbsent || staged.has(path)),
  ].filter(({ path }) => isRelevant(path));
  const texts = readBlobs(
    repository,
    blobs.map(({ blob }) => blob),
  );
  const overlay = new Map(blobs.map(({ path, blob }) => [path, texts.get(blob ?? '') ?? null]));
  for (const file of hiddenByFilters(repository, overlay, new Snapshot().readFile)) overlay.delete(file);
  return new Snapshot(overlay);
}
