import { looseName, stemsOf } from '../../syntax/names.js';
import type { ChangedName } from './changed-names.js';
import type { PossibleConversion } from './conversions.js';
import { type ParsedFile, parsedFileOf } from './parsed-file.js';
import type { Search } from './search.js';

/** A conversion that names this many fields of a declaration may be about it. One fewer will do if one is rare. */
export const TELLING_FIELDS = 3;
/** They must also be this share of what it writes, or of what it reads from one object. */
const TELLING_SHARE = 0.5;

const NO_FIELDS: ReadonlySet<string> = new Set();

/** Whether a file that has these fields of a declaration may be about it. Many types have the same few. */
function areTelling(found: readonly string[], changed: ChangedName, file: ParsedFile, search: Search): boolean {
  const { name, fields = NO_FIELDS } = changed;
  if (found.length < TELLING_FIELDS - 1) return false;
  if (found.some((field) => search.isRareField(field))) return true;
  if (found.length < TELLING_FIELDS) return false;
  return found.length > fields.size * TELLING_SHARE || new RegExp(stemsOf(name).join('|'), 'i').test(file.source.text);
}

/** The files that have enough of a declaration's fields to be about it, whatever they get its values from. */
export function filesWithFieldsOf(changed: ChangedName, search: Search): ParsedFile[] {
  return [...search.codebase().lookUp(changed.fields ?? [], TELLING_FIELDS - 1)].flatMap(([source, found]) => {
    const file = parsedFileOf(source);
    return file && areTelling([...found], changed, file, search) ? file : [];
  });
}

/** Whether a conversion of a file may have a declaration with other fields as one of its sides. */
export function convertsFieldsOf(changed: ChangedName, file: ParsedFile, search: Search): boolean {
  const { name, fields = NO_FIELDS, retyped } = changed;
  const isAbout = ({ sides, pathKeys, code, isOpen }: PossibleConversion): boolean => {
    if (retyped && !isOpen && !sides.flat().some((key) => retyped.has(key))) return false;
    const isOnPath = pathKeys.includes(looseName(name));
    const shared = sides.map((keys) => keys.filter((key) => fields.has(key)));
    if ((isOnPath || code.names.has(name)) && shared.flat().length > 0) return true;
    if ((isOnPath || code.usesWhole(name)) && (isOpen || fields.size < TELLING_FIELDS)) return true;
    return shared.some(
      (keys, side) =>
        keys.length >= (sides[side]?.length ?? 0) * TELLING_SHARE && areTelling(keys, changed, file, search),
    );
  };
  return file.conversionsWith([name, looseName(name), ...fields]).some(isAbout);
}
