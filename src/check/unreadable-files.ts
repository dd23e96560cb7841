import type { Base } from '../changes/git/change.js';
import { shown } from '../core/paths.js';
import { counted, listed } from '../core/words.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { recordOf } from '../syntax/file-record.js';
import { isReadPath } from '../syntax/languages/languages.js';

/** The changed files that the diff has passed over. Each may hide a new field. */
export function unreadableAmongChanged(bases: readonly Base[], snapshot: Snapshot): string[] {
  return bases
    .flatMap(({ changed }) => [...changed].filter(isReadPath))
    .filter((file) => {
      const text = snapshot.readFile(file);
      return text !== undefined && recordOf(file, text).isUnreadable();
    });
}

export function unreadableNotices(files: readonly string[], cwd: string): string[] {
  const names = [...new Set(files)].map((file) => shown(cwd, file)).sort();
  if (names.length === 0) return [];
  const language = names.length === 1 ? 'its language' : 'their languages';
  return [`Not searched: ${counted(names.length, 'file')} that could not be read as ${language} (${listed(names)}).`];
}
