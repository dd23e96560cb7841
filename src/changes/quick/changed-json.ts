import path from 'node:path';
import type { Snapshot } from '../../projects/files/snapshot.js';
import { recordOf } from '../../syntax/file-record.js';
import { altersImports } from '../compare/affected-projects.js';
import type { Base } from '../git/change.js';
import { type ChangedName, exportedAs } from './changed-names.js';

const TSCONFIG_KEY = /"(?:compilerOptions|extends|references|include|exclude)"\s*:/;
const JSON_KEY = /"(?:[^"\\]|\\.)*"(\s*:)?/g;

export function mayBeConfig(file: string, { snapshot }: Base, now: Snapshot): boolean {
  if (path.basename(file) === 'package.json') return altersImports(file, snapshot, now);
  if (!/\.jsonc?$/.test(file)) return false;
  return (
    /^[jt]sconfig/.test(path.basename(file)) ||
    [snapshot, now].some((each) => TSCONFIG_KEY.test(each.readFile(file) ?? ''))
  );
}

/** The type of an imported JSON file is made of its keys. */
export function changedData({ snapshot, changed }: Base, now: Snapshot): ChangedName[] {
  const keysIn = (text: string): string =>
    text.replace(JSON_KEY, (key, colon?: string) => (colon ? key : '""')).replace(/[\s\d]/g, '');
  return [...changed].flatMap((file) => {
    const [before, after] =
      file.endsWith('.json') && path.basename(file) !== 'package.json'
        ? [snapshot, now].map((each) => each.readFile(file))
        : [];
    if (before === undefined || after === undefined || keysIn(before) === keysIn(after)) return [];
    return { ...exportedAs('default', recordOf(file, after)), what: 'unknown' };
  });
}
