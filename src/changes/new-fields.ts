import { newFieldsOf, type SoughtField } from '../lists/new-fields.js';
import { type CodebaseFiles, isListSource } from '../syntax/codebase.js';
import type { Base } from './git/change.js';

type ReadFile = CodebaseFiles['readFile'];

function newSince({ snapshot, changed, oldPaths }: Base, readFile: ReadFile, more: readonly string[]): SoughtField[] {
  const moved = new Set(oldPaths.values());
  const paths = [...new Set([...changed, ...more])].filter((path) => isListSource(path) && !moved.has(path));
  const files = paths.map((path) => {
    const oldPath = oldPaths.get(path);
    return { path, oldPath, before: snapshot.readFile(oldPath ?? path), after: readFile(path) };
  });
  // Files that are only added hold no new field, and need not be parsed.
  return files.some(({ before }) => before !== undefined) ? newFieldsOf(files) : [];
}

/** The fields that no base has: during a merge, neither parent. `alsoChanged` are files that differ from the disk. */
export function newFieldsSince(
  bases: readonly Base[],
  readFile: ReadFile,
  alsoChanged: readonly string[] = [],
): SoughtField[] {
  const [first = [], ...others] = bases.map((base) => newSince(base, readFile, alsoChanged));
  const declared = others.map((fields) => new Set(fields.map((field) => field.declared)));
  return first.filter((field) => declared.every((fields) => fields.has(field.declared)));
}
