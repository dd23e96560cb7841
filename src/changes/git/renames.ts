import path from 'node:path';
import { cached } from '../../core/cached.js';

/**
 * The renames that git does not see: to an untracked file, or of a small file that was also edited. A removed and an
 * added file are one when no others share their text, or else their name. Gives old paths by new.
 */
export function guessRenames(
  removed: ReadonlyMap<string, string>,
  added: ReadonlyMap<string, string>,
): Map<string, string> {
  const oldPaths = new Map<string, string>();
  for (const keyOf of [(_file: string, text: string) => text, (file: string) => path.basename(file)]) {
    const taken = new Set([...oldPaths].flat());
    const groups = new Map<string, { olds: string[]; news: string[] }>();
    const groupOf = (file: string, text: string): { olds: string[]; news: string[] } =>
      cached(groups, keyOf(file, text), () => ({ olds: [], news: [] }));
    for (const [file, text] of removed) if (!taken.has(file)) groupOf(file, text).olds.push(file);
    for (const [file, text] of added) if (!taken.has(file)) groupOf(file, text).news.push(file);
    for (const { olds, news } of groups.values())
      if (olds[0] && news[0] && olds.length + news.length === 2) oldPaths.set(news[0], olds[0]);
  }
  return oldPaths;
}
