import type { Repository } from './repository.js';

/** Binary data, as git-crypt writes, or a pointer of Git LFS. */
const STAND_IN = /\0|^version \S+git-lfs/;
const SAMPLE_LENGTH = 400;

/** Whether git may hold something other than a version of the text: the two have few words in common. */
function isUnlike(stored: string, text: string): boolean {
  const sample = stored.slice(0, SAMPLE_LENGTH);
  const words = sample.match(/\w{3,}/g) ?? [];
  return STAND_IN.test(sample) || words.filter((word) => text.includes(word)).length < words.length / 2;
}

/**
 * The files whose stored text a filter has made unreadable. Running the filter backwards could ask for a key or start
 * a download. A filter that only formats leaves a text that can be compared.
 */
export function hiddenByFilters(
  repository: Repository,
  stored: ReadonlyMap<string, string | null>,
  textOf: (file: string) => string | undefined,
): string[] {
  const suspects = [...stored].flatMap(([file, text]) => (text && isUnlike(text, textOf(file) ?? text) ? file : []));
  if (suspects.length === 0) return [];
  const fields = repository.fields(['check-attr', '-z', '--stdin', 'filter'], suspects.join('\0'));
  return suspects.filter((_, index) => !['unspecified', 'unset'].includes(fields[index * 3 + 2] ?? ''));
}
