import { cached } from '../../core/cached.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Entry, Group } from '../../syntax/group.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import { fileExclusion } from '../matching/matcher.js';

const namesByEntries = new WeakMap<readonly Entry[], ReadonlySet<string>>();

/** Every loose name that some entries go by. */
function spellingsOf(entries: readonly Entry[]): ReadonlySet<string> {
  return cached(namesByEntries, entries, () => new Set(entries.flatMap(looseNamesOf)));
}

export function isNamedIn(entries: readonly Entry[], entry: Entry): boolean {
  const names = spellingsOf(entries);
  return looseNamesOf(entry).some((name) => names.has(name));
}

/** The fields that some entries name. */
export function namedIn<Field extends Entry>(entries: readonly Entry[], fields: readonly Field[]): Field[] {
  return fields.filter((field) => isNamedIn(entries, field));
}

/** The names that both have, as a share of those that either has. */
export function shareInCommon(entries: readonly Entry[], fields: readonly Entry[]): number {
  const common = Math.min(namedIn(entries, fields).length, entries.length);
  return common / (entries.length + fields.length - common || 1);
}

/** The checked files whose text has at least so many of some names. None is parsed for that. */
export function sourcesNaming(names: readonly Entry[], atLeast: number, codebase: Codebase): FileRecord[] {
  const sources = [...codebase.lookUp(spellingsOf(names), atLeast).keys()];
  return sources.filter((source) => fileExclusion(source) === undefined);
}

interface NamingGroup {
  readonly group: Group;
  readonly source: FileRecord;
  /** How many of the names it has. */
  readonly shared: number;
}

export function groupsNaming(names: readonly Entry[], atLeast: number, codebase: Codebase): NamingGroup[] {
  return sourcesNaming(names, atLeast, codebase)
    .flatMap((source) =>
      source
        .groupsNaming(spellingsOf(names))
        .map((group) => ({ group, source, shared: namedIn(group.entries, names).length })),
    )
    .filter(({ shared }) => shared >= atLeast);
}
