import { cached } from '../../core/cached.js';
import type { Definition } from '../../syntax/definitions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { WHOLE_MODULE } from '../../syntax/imports/read-imports.js';
import { importsOf } from '../../syntax/imports/resolver.js';
import { looseName } from '../../syntax/names.js';
import type { ChangedName } from './changed-names.js';
import type { PossibleConversion } from './conversions.js';
import { definesShape, definesType } from './definition-types.js';
import { convertsFieldsOf, filesWithFieldsOf } from './field-users.js';
import { filesNaming } from './name-users.js';
import { type ParsedFile, parsedFileOf } from './parsed-file.js';
import { passedOn } from './passed-on.js';
import type { Search } from './search.js';

/** An `unknown` difference is followed to this many functions and values, the nearest first. Types do not count. */
const MAX_UNKNOWN_VALUES = 60;
/** A name may be reached again with other fields, in more ways than there are files. */
const MAX_VISITS = 3;

function isTypedThrough({ name, what }: ChangedName, { code, pathKeys }: PossibleConversion): boolean {
  return what === 'members' ? code.usesAsKeys(name) : code.names.has(name) || pathKeys.includes(looseName(name));
}

/** Follows changed names through the definitions that use them, to the conversions that are typed through one. */
export class Reach {
  readonly converting = new Set<string>();
  /** The files that spread a value of a changed type. */
  readonly spreading = new Set<string>();
  /** Whether a type or a constant differs, and not only functions. */
  hasShapes = false;
  /** Whether a difference leads further than it was followed. */
  isCutShort = false;
  private readonly values = new Set<Definition>();
  private readonly pending: { readonly changed: ChangedName; readonly isShape: boolean }[] = [];
  private readonly known = new Map<string, ChangedName[]>();
  private readonly searched = new Set<string>();

  constructor(
    changes: readonly ChangedName[],
    private readonly search: Search,
  ) {
    for (const changed of changes) this.add(changed, changed.what !== 'parameters');
    for (const { changed, isShape } of this.pending) this.follow(changed, isShape);
  }

  private add(changed: ChangedName, isShape: boolean): void {
    const { source: home, owner, name, what, fields = [], retyped } = changed;
    const known = cached(this.known, [home.path, owner, name, what].join('\0'), () => []);
    const covers = (other: ChangedName): boolean =>
      [...fields].every((field) => other.fields?.has(field)) &&
      (!other.retyped || (!!retyped && [...retyped].every((field) => other.retyped?.has(field))));
    if (known.length >= MAX_VISITS || known.some(covers)) return;
    known.push(changed);
    this.pending.push({ changed, isShape });
  }

  private follow(changed: ChangedName, isShape: boolean): void {
    const { source: home, what, fields = [], retyped, isLocal } = changed;
    const own = parsedFileOf(home);
    this.hasShapes ||= isShape && changed.owner === undefined;
    if (own) this.visit(changed, own);
    if (isLocal) return;
    for (const file of filesNaming(changed, isShape, this.search)) {
      if (file === own || !this.search.canSee(file.source, home)) continue;
      if (changed.isOpaque && file.conversions().length > 0) this.converting.add(file.source.path);
      this.visit(changed, file);
    }
    this.followOtherNames(changed, isShape);
    // Thousands of declarations with the same fields, as in generated code, lead to the same files.
    const query = [home.path, ...fields].join();
    if (what !== 'fields' || !isShape || this.searched.has(query)) return;
    if (!retyped) this.searched.add(query);
    for (const file of filesWithFieldsOf(changed, this.search))
      if (!this.converting.has(file.source.path) && this.search.canSee(file.source, home))
        this.noteConversions(changed, file);
  }

  /** It may be exported under another name, or as the default. */
  private followOtherNames(changed: ChangedName, isShape: boolean): void {
    const { name, owner, source: home } = changed;
    if (owner !== undefined) return;
    for (const [outer, local] of importsOf(home).exports)
      if (local === name && outer !== name) this.add({ ...changed, name: outer }, isShape);
    if (name !== 'default') return;
    for (const { source, names, kind } of this.search.importers().of(home.path)) {
      const aliases = names
        .filter((each) => each.name === name || each.name === WHOLE_MODULE)
        .map(({ alias }) => alias);
      for (const alias of aliases)
        if (alias !== WHOLE_MODULE) this.addAlias(changed, alias, source, kind === 'export', isShape);
      // The text does not say what becomes of `require('./order')`, but the code that has it names the module.
      if (names.length === 0) this.addLoader(changed, source);
    }
  }

  private addAlias(changed: ChangedName, name: string, home: FileRecord, isExport: boolean, isShape: boolean): void {
    const isLocal = !isExport && ![...importsOf(home).exports.values()].includes(name);
    this.add({ ...changed, name, source: home, isLocal }, isShape);
  }

  private addLoader(changed: ChangedName, source: FileRecord): void {
    for (const name of ['require', 'default']) this.add({ ...changed, name, source, isLocal: true }, false);
  }

  private visit(changed: ChangedName, file: ParsedFile): void {
    const { source } = file;
    const { name, owner } = changed;
    const isImported = owner === undefined && source.path !== changed.source.path;
    for (const { kind, names } of isImported ? importsOf(source).imports : [])
      for (const { alias } of names.filter((each) => each.name === name && each.alias !== name))
        this.addAlias(changed, alias, source, kind === 'export', true);
    this.noteConversions(changed, file);
    if (source.text.includes('...') && file.spreads().some((spread) => isTypedThrough(changed, spread)))
      this.spreading.add(source.path);
    for (const user of file.definitionsUsing(name)) {
      const passed = passedOn(changed, user);
      if (passed && this.mayFollow(passed, user)) this.add(passed, definesShape(user));
    }
  }

  private mayFollow({ what }: ChangedName, user: Definition): boolean {
    if (what !== 'unknown' || definesType(user) || this.values.has(user)) return true;
    this.isCutShort ||= this.values.size >= MAX_UNKNOWN_VALUES;
    if (!this.isCutShort) this.values.add(user);
    return !this.isCutShort;
  }

  private noteConversions(changed: ChangedName, file: ParsedFile): void {
    const { name, what } = changed;
    if (this.converting.has(file.source.path)) return;
    const isReached =
      what === 'fields'
        ? convertsFieldsOf(changed, file, this.search)
        : file.conversionsWith([name, looseName(name)]).some((conversion) => isTypedThrough(changed, conversion));
    if (isReached) this.converting.add(file.source.path);
  }
}
