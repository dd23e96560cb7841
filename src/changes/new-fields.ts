import { type FieldMatches, findMatches } from '../lists/find-matches.js';
import { newFieldsOf, type SoughtField } from '../lists/new-fields.js';
import { type Codebase, isListSource } from '../syntax/codebase.js';
import { Diff } from '../syntax/diff/diff.js';
import type { Base } from './git/change.js';

type ReadFile = (path: string) => string | undefined;

/** The code as it is now, and what it is compared with. */
export interface ChangedCode {
  /** One, or each parent of a merge. */
  readonly bases: readonly Base[];
  readonly readFile: ReadFile;
  /** The files that differ from the disk, as those of an editor do. */
  readonly alsoChanged?: readonly string[];
  /** The whole repository. It is asked for only when something has to be looked up, and should be made once. */
  readonly codebase?: () => Codebase;
}

export function diffSince({ snapshot, changed, oldPaths }: Base, code: ChangedCode): Diff {
  const moved = new Set(oldPaths.values());
  const paths = [...new Set([...changed, ...(code.alsoChanged ?? [])])].filter(
    (path) => isListSource(path) && !moved.has(path),
  );
  const files = paths.map((path) => {
    const oldPath = oldPaths.get(path);
    return { path, oldPath, before: snapshot.readFile(oldPath ?? path), after: code.readFile(path) };
  });
  return new Diff(files, code.codebase);
}

/** During a merge, only what differs from every parent counts. */
function commonTo([first = [], ...others]: readonly (readonly SoughtField[])[]): SoughtField[] {
  const isSame = (a: SoughtField, b: SoughtField): boolean =>
    a.name === b.name &&
    a.change === b.change &&
    a.source.path === b.source.path &&
    a.declaration.name === b.declaration.name;
  return first.filter((field) => others.every((fields) => fields.some((other) => isSame(field, other))));
}

/** The fields that no base has. Without a codebase, a base type is looked for in the changed files only. */
export function newFieldsSince(
  bases: readonly Base[],
  readFile: ReadFile,
  alsoChanged: readonly string[] = [],
): SoughtField[] {
  return commonTo(bases.map((base) => newFieldsOf(diffSince(base, { bases, readFile, alsoChanged }))));
}

export interface ChangeSearch {
  /** How the code differs from each base. */
  readonly diffs: readonly Diff[];
  /** Every name that the change adds, removes or renames. */
  readonly fields: readonly SoughtField[];
  /** The places of each, unless there are too many names. */
  readonly found: readonly FieldMatches[];
}

/** All that syntax says of a change: the names that it alters, and the groups that have to follow. */
export function searchChange(code: Required<Pick<ChangedCode, 'codebase'>> & ChangedCode): ChangeSearch {
  const diffs = code.bases.map((base) => diffSince(base, code));
  const fields = commonTo(diffs.map(newFieldsOf));
  return { diffs, fields, found: fields.length > 0 ? findMatches(fields, code.codebase()) : [] };
}
