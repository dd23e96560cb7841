import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { nearest } from '../../core/nearest.js';
import { UsageError } from '../../core/usage-error.js';
import type { Repository } from './repository.js';

const FETCH_HISTORY = 'In CI, fetch the full history (`fetch-depth: 0` for actions/checkout).';

function commitOf(repository: Repository, ref: string): string | undefined {
  return repository.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

/** The commits being merged. A `pre-merge-commit` hook runs before `MERGE_HEAD` exists, and gets variables instead. */
function mergeHeadsOf({ gitFolder }: Repository): string[] {
  const file = path.join(gitFolder, 'MERGE_HEAD');
  if (existsSync(file)) return readFileSync(file, 'utf8').split(/\s+/).filter(Boolean);
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]{40,})$/i.exec(name)?.[1] ?? []);
}

/** The parents of the next commit. The first commit is compared with the empty tree. */
export function parentsOf(repository: Repository): string[] {
  const head = commitOf(repository, 'HEAD');
  if (head !== undefined) return [head, ...mergeHeadsOf(repository)];
  return [repository.run(['hash-object', '-t', 'tree', '--stdin']).toString().trim()];
}

export function mergeBaseWith(repository: Repository, ref: string): string {
  const commit = commitOf(repository, ref);
  if (commit === undefined) {
    const refs = repository.ask(['for-each-ref', '--format=%(refname:short)'])?.split('\n') ?? [];
    const guess = refs.find((name) => name.endsWith(`/${ref}`)) ?? nearest(ref, refs);
    const remedy = guess === undefined ? `Check its name, or fetch it. ${FETCH_HISTORY}` : `Did you mean \`${guess}\`?`;
    throw new UsageError(`\`--since\`: git knows no commit, branch or tag \`${ref}\`. ${remedy}`);
  }
  const base = repository.ask(['merge-base', commit, 'HEAD', ...mergeHeadsOf(repository)]);
  if (base !== undefined) return base;
  throw new UsageError(`\`--since\`: \`${ref}\` and HEAD have no commit in common. ${FETCH_HISTORY}`);
}
