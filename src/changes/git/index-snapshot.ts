import { existsSync } from 'node:fs';
import { isSourcePath } from '../../core/paths.js';
import { Snapshot } from '../../projects/files/snapshot.js';
import { readBlobs } from './blobs.js';
import { differencesOf, untrackedFilesOf } from './differences.js';
import { isRelevant } from './relevance.js';
import type { Repository } from './repository.js';

/** The blobs of files that git was told not to compare with the disk. Those outside a sparse checkout stay out. */
function unwatchedBlobsOf(repository: Repository): (readonly [string, string])[] {
  return repository.fields(['ls-files', '-z', '-v', '--stage']).flatMap((entry) => {
    const [, blob, name] = /^[hsS] 100\d+ (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    const file = name === undefined ? undefined : repository.pathOf(name);
    return blob && file && existsSync(file) ? [[file, blob] as const] : [];
  });
}

/** The files as the next commit will have them. Ignored files, such as installed packages, are read from the disk. */
export function indexSnapshot(repository: Repository): Snapshot {
  const unstaged = differencesOf(repository, 'diff-files', ['--ita-invisible-in-index'])
    .filter(({ before, status }) => before !== undefined || status === 'A')
    .map(({ path, blobBefore }) => [path, blobBefore] as const);
  const untracked = untrackedFilesOf(repository)
    .filter(isSourcePath)
    .map((file) => [file, undefined] as const);
  const blobs = [...unstaged, ...untracked, ...unwatchedBlobsOf(repository)].filter(([file]) => isRelevant(file));
  const texts = readBlobs(
    repository,
    blobs.map(([, blob]) => blob),
  );
  return new Snapshot(new Map(blobs.map(([file, blob]) => [file, texts.get(blob ?? '') ?? null])));
}
