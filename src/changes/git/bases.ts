import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { nearest } from '../../core/nearest.js';
import { UsageError } from '../../core/usage-error.js';
import type { Repository } from './repository.js';

const FETCH_HISTORY = 'In CI, fetch the full history (`fetch-depth: 0` for actions/checkout).';

export function commitOf(repository: Repository, ref: string): string | undefined {
  return repository.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

/** The commits being merged. A `pre-merge-commit` hook runs before `MERGE_HEAD` exists, and gets variables instead. */
export function mergeHeadsOf({ gitFolder }: Repository): string[] {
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

/** Whether the clone was made with `--depth` or `--single-branch`, so that a right name may be missing from it. */
function isPartialClone(repository: Repository): boolean {
  const fetched = repository.ask(['config', '--get-regexp', String.raw`^remote\..*\.fetch$`]);
  return fetched?.includes('*') === false || repository.ask(['rev-parse', '--is-shallow-repository']) === 'true';
}

function remedyFor(repository: Repository, ref: string): string {
  const refs = repository.ask(['for-each-ref', '--format=%(refname:short)'])?.split('\n') ?? [];
  const qualified = refs.find((name) => name.endsWith(`/${ref}`));
  if (qualified !== undefined) return `Did you mean \`${qualified}\`?`;
  if (isPartialClone(repository)) return `This clone has only part of the history, so fetch it first. ${FETCH_HISTORY}`;
  // The name of a remote is no likeness: `origin/main` is not a slip for `origin/fix`.
  const prefix = ref.slice(0, ref.lastIndexOf('/') + 1);
  const siblings = refs.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  const guess = nearest(ref.slice(prefix.length), siblings);
  const question = guess === undefined ? 'Check its name, or' : `Did you mean \`${prefix}${guess}\`? If not,`;
  return `${question} fetch it. ${FETCH_HISTORY}`;
}

export function mergeBaseWith(repository: Repository, ref: string): string {
  const commit = commitOf(repository, ref);
  if (commit === undefined)
    throw new UsageError(`\`--since\`: git knows no commit, branch or tag \`${ref}\`. ${remedyFor(repository, ref)}`);
  const base = repository.ask(['merge-base', commit, 'HEAD', ...mergeHeadsOf(repository)]);
  if (base !== undefined) return base;
  throw new UsageError(`\`--since\`: \`${ref}\` and HEAD have no commit in common. ${FETCH_HISTORY}`);
}
