import { cached } from '../../core/cached.js';
import type { Entry } from '../../syntax/group.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';

const namesByEntries = new WeakMap<readonly Entry[], ReadonlySet<string>>();

/** Every loose name that some entries go by. */
export function spellingsOf(entries: readonly Entry[]): ReadonlySet<string> {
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
