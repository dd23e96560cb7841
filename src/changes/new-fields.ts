import { once } from '../core/cached.js';
import { type FieldMatches, findMatches } from '../lists/find-matches.js';
import { commonFields, joinedByField, searchOtherKinds } from '../lists/kinds/search.js';
import { floodNotice, newFieldsOf, type SoughtField } from '../lists/new-fields.js';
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

/** The fields that no base has. Without a codebase, a base type is looked for in the changed files only. */
export function newFieldsSince(
  bases: readonly Base[],
  readFile: ReadFile,
  alsoChanged: readonly string[] = [],
): SoughtField[] {
  const diffs = bases.map((base) => diffSince(base, { bases, readFile, alsoChanged }));
  return commonFields(diffs, newFieldsOf);
}

export interface ChangeSearch {
  /** How the code differs from each base. */
  readonly diffs: readonly Diff[];
  /** The fields that the change adds to types. */
  readonly fields: readonly SoughtField[];
  /** The places of those, and of every other name that some group has to follow. The search runs on first use. */
  readonly found: readonly FieldMatches[];
  /** What the search left out, because there were too many changes of one kind. */
  readonly notices: readonly string[];
}

/** All that syntax says of a change: the names that it alters, and the groups that have to follow. */
export function searchChange(code: Required<Pick<ChangedCode, 'codebase'>> & ChangedCode): ChangeSearch {
  const diffs = code.bases.map((base) => diffSince(base, code));
  const fields = commonFields(diffs, newFieldsOf);
  const others = once(() => searchOtherKinds(diffs, fields, code.codebase));
  const found = once(() =>
    joinedByField([...(fields.length > 0 ? findMatches(fields, code.codebase()) : []), ...others().found]),
  );
  return {
    diffs,
    fields,
    get found() {
      return found();
    },
    get notices() {
      return [floodNotice(fields) ?? [], others().notices].flat();
    },
  };
}
