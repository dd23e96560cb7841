import type { FileRecord } from '../../syntax/file-record.js';
import { WHOLE_MODULE } from '../../syntax/imports/read-imports.js';
import { importsOf } from '../../syntax/imports/resolver.js';
import { looseName, stemsOf } from '../../syntax/names.js';
import type { ChangedName } from './changed-names.js';
import { definedFunctionOf } from './definition-types.js';
import { TELLING_FIELDS } from './field-users.js';
import type { ParsedFile } from './parsed-file.js';
import { isSeenEverywhere, type Search } from './search.js';

/** Whether a file imports a name, or a module as a whole. */
function mayImport(source: FileRecord, { name, source: home }: ChangedName): boolean {
  // The default import of a CommonJS module is all of it.
  const takesIt = (taken: string): boolean =>
    taken === name || taken === WHOLE_MODULE || (taken === 'default' && !importsOf(home).isModule);
  return importsOf(source).imports.some(({ kind, names }) =>
    names.length === 0 ? kind !== 'import' : names.some((each) => takesIt(each.name)),
  );
}

/** For a method of `OrderStore`: `orders.find`, `this.orderStore.find`, or `db.find` where some `db` is such a store. */
function accessTo(name: string, owner: string, search: Search): RegExp {
  const users = search.withRareName(owner).flatMap((file) => file.definitionsUsing(owner));
  const holders = users.filter((each) => !each.isLocal && !definedFunctionOf(each)).map((each) => each.name);
  const literally = (text: string): string => text.replace(/\W/g, '.');
  const receivers = [...stemsOf(owner).map((stem) => String.raw`${stem}\w*`), ...new Set(holders.map(literally))];
  return new RegExp(String.raw`(?:${receivers.join('|')})[?!]?\s*\.\s*${literally(name)}\b`, 'i');
}

/** The files that may mean this very definition by its name. */
export function filesNaming(changed: ChangedName, isShape: boolean, search: Search): ParsedFile[] {
  const { name, owner, what, fields = new Set() } = changed;
  if (name === 'default') return [];
  const codebase = search.codebase();
  let files = search.withName(name);
  // Values of a type with many fields are of interest only where some of those are named.
  if (what === 'fields' && !isShape && fields.size >= TELLING_FIELDS)
    files = files.filter(({ source }) => [...fields].filter((field) => codebase.has(source, field)).length > 1);
  if (owner === undefined)
    return isSeenEverywhere(changed.source) ? files : files.filter(({ source }) => mayImport(source, changed));
  if (files.length === 0 || search.isRareName(name)) return files;
  const access = accessTo(name, owner, search);
  return files.filter(({ source }) => codebase.has(source, looseName(owner)) || access.test(source.text));
}
