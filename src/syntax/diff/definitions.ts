import { cached } from '../../core/cached.js';
import { type Definition, definitionsIn } from '../definitions.js';
import type { FileRecord } from '../file-record.js';
import type { Diff } from './diff.js';
import type { Versions } from './versions.js';

/** All that has one name in a file: overloads, merged declarations, a type and a value. A version may have none. */
export type DefinitionVersions = Versions<readonly Definition[]>;

function byName(source: FileRecord | undefined): Map<string, Definition[]> {
  const groups = new Map<string, Definition[]>();
  for (const each of source ? definitionsIn(source) : [])
    cached(groups, `${each.owner ?? ''}.${each.name}`, () => []).push(each);
  return groups;
}

const pairsByDiff = new WeakMap<Diff, readonly DefinitionVersions[]>();

/** Pairs each definition of the changed files with its earlier version, in its own file or in one that it has left. */
export function pairedDefinitionsOf(diff: Diff): readonly DefinitionVersions[] {
  return cached(pairsByDiff, diff, () => {
    const files = diff.files().map((file) => ({ before: byName(file.before), after: byName(file.after) }));
    const gone = files.flatMap(({ before, after }) => [...before].filter(([name]) => !after.has(name)));
    const goneByName = new Map(gone);
    const present = files.flatMap(({ before, after }) =>
      Array.from(after, ([name, own]) => ({ before: before.get(name) ?? goneByName.get(name) ?? [], after: own })),
    );
    const paired = new Set(present.map(({ before }) => before));
    return [...present, ...gone.flatMap(([, before]) => (paired.has(before) ? [] : { before, after: [] }))];
  });
}
