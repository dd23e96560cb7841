import { cached, once } from '../../core/cached.js';
import { Codebase } from '../codebase.js';
import { type FileRecord, recordOf } from '../file-record.js';
import { type Declaration, type DeclaredField, type Group, isDeclaration } from '../group.js';
import { holderOf } from '../holder.js';
import { isReadPath } from '../languages/languages.js';
import { looseName } from '../names.js';
import type { RoughType } from '../types/rough-type.js';
import { RoughTypes } from '../types/rough-types.js';
import { earlierVersionOf, hasOtherBases, isBuiltOn, redirectedAliases } from './inheritance.js';
import { renamesAmong } from './renames.js';
import { entriesOnlyIn, type PairedVersions, pairVersions, type Placed, type Versions } from './versions.js';

export interface ChangedFile {
  readonly path: string;
  /** Its path before the change, if that was another. */
  readonly oldPath?: string | undefined;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** How the fields of a type, or the members of an enum or a union, differ. What it inherits counts as its own. */
export interface TypeChange extends Versions<Declaration> {
  /** The files of both versions. */
  readonly sources: Versions<FileRecord>;
  readonly added: readonly DeclaredField[];
  readonly removed: readonly DeclaredField[];
  readonly renamed: readonly Versions<DeclaredField>[];
  /** The fields whose type, optionality or tags differ, as they are now. */
  readonly retyped: readonly DeclaredField[];
}

type Fields = Versions<readonly DeclaredField[]>;

/** An alias is the type that it was if it keeps this share of the fields. */
const ALIAS_KEPT_SHARE = 0.8;

function traitsOf({ type, isOptional, isPrivate, tags = [] }: DeclaredField): string {
  return [type.replace(/[\s,;]/g, '').replaceAll('"', "'"), isOptional, isPrivate, ...tags].join();
}

function placedIn(source: FileRecord, group: Declaration): Placed<Declaration> {
  return { group, source, path: source.path, name: group.name };
}

/** What a change does to the groups of its files. Each part is worked out on first use. */
export class Diff {
  /** `present` is asked for only if a type has other bases than it had. By default, it is the changed files. */
  constructor(
    private readonly changes: readonly ChangedFile[],
    private readonly present: () => Codebase = () => codebaseOf(changes),
  ) {}

  /** Both versions of each file whose groups we read. */
  readonly files = once(() =>
    this.changes
      .filter(({ path, before, after }) => isReadPath(path) && before !== after)
      .map(({ path, oldPath = path, before, after }) => ({
        path,
        before: before === undefined ? undefined : recordOf(oldPath, before),
        after: after === undefined ? undefined : recordOf(path, after),
      }))
      .filter(({ before, after }) => !before?.isMinified() && !after?.isMinified()),
  );

  readonly declarations = once(() => this.pair((source) => source.declarations()));

  /** The groups that are no declarations. Each goes by its form and by the code that it stands in. */
  readonly lists = once(() => this.pair((source) => source.groups().filter((group) => !isDeclaration(group))));

  /** The types that existed before, and differ. */
  readonly types = once((): readonly TypeChange[] => {
    const { pairs, added } = this.declarations();
    const edited = pairs.map((pair) => this.changeOf(pair, this.fieldsOf(pair)));
    return this.withoutMoves([
      ...edited,
      ...added.flatMap((each) => this.asNextVersion(each)),
      ...this.ofAliases(),
    ]).filter(
      (change) => change.added.length + change.removed.length + change.renamed.length + change.retyped.length > 0,
    );
  });

  private readonly typesAfter = once(() => new RoughTypes(this.present()));

  private readonly typesBefore = once(() => {
    const texts = new Map<string, string | undefined>(this.changes.map(({ path }) => [path, undefined]));
    for (const { path, oldPath = path, before } of this.changes) texts.set(oldPath, before);
    return new RoughTypes(this.present().withTexts(texts));
  });

  private readonly texts = once(() =>
    this.files().map(({ before, after }) => ({ before: before?.text ?? '', after: after?.text ?? '' })),
  );

  private pair<Kind extends Group>(read: (source: FileRecord) => readonly Kind[]): PairedVersions<Placed<Kind>> {
    const nameOf = (group: Group): string =>
      isDeclaration(group) ? group.name : [group.form, holderOf(group).name].join();
    const groupsAt = (side: 'before' | 'after'): Placed<Kind>[] =>
      this.files().flatMap(({ path, [side]: source }) =>
        source ? read(source).map((group) => ({ group, source, path, name: nameOf(group) })) : [],
      );
    return pairVersions({ before: groupsAt('before'), after: groupsAt('after') });
  }

  /** A base that is the same in both versions has a change of its own, if it differs, and need not be read. */
  private fieldsOf(pair: Versions<Placed<Declaration>>): Fields {
    const [before, after] = [pair.before.group, pair.after.group];
    if (!hasOtherBases({ before, after })) return { before: before.entries, after: after.entries };
    const [old, now] = [this.typesBefore().ofDeclaration(before), this.typesAfter().ofDeclaration(after)];
    const fields = { before: [...old.fields.values()], after: [...now.fields.values()] };
    // A base that cannot be read, and is in one version only, may have had any field.
    if (old.isOpen && !now.isOpen)
      return { ...fields, after: entriesOnlyIn(fields.after, entriesOnlyIn(fields.after, fields.before)) };
    return now.isOpen && !old.isOpen
      ? { ...fields, before: entriesOnlyIn(fields.before, entriesOnlyIn(fields.before, fields.after)) }
      : fields;
  }

  private changeOf({ before, after }: Versions<Placed<Declaration>>, fields: Fields): TypeChange {
    const [gone, come] = [entriesOnlyIn(fields.before, fields.after), entriesOnlyIn(fields.after, fields.before)];
    const renamed = gone.length > 0 && come.length > 0 ? renamesAmong(gone, come, fields, this.texts()) : [];
    const oldTraits = new Map(fields.before.map((field) => [looseName(field.name), traitsOf(field)]));
    return {
      before: before.group,
      after: after.group,
      sources: { before: before.source, after: after.source },
      added: come.filter((field) => !renamed.some((pair) => pair.after === field)),
      removed: gone.filter((field) => !renamed.some((pair) => pair.before === field)),
      renamed,
      retyped: fields.after.filter(
        (field) => (oldTraits.get(looseName(field.name)) ?? traitsOf(field)) !== traitsOf(field),
      ),
    };
  }

  /** Compares two types that are made from other declarations, under the last of those. */
  private changeBetween(types: Versions<RoughType>): TypeChange[] {
    const [before, after] = [types.before.declarations.at(-1), types.after.declarations.at(-1)];
    const present = this.present();
    const oldSource = this.files().find((file) => file.before?.path === before?.filePath)?.before;
    const [from, to] = [
      before && (oldSource ?? present.sourceAt(before.filePath)),
      after && present.sourceAt(after.filePath),
    ];
    if (!before || !after || !from || !to) return [];
    const fields = { before: [...types.before.fields.values()], after: [...types.after.fields.values()] };
    const change = this.changeOf({ before: placedIn(from, before), after: placedIn(to, after) }, fields);
    const isSameType = change.removed.length <= fields.before.length * (1 - ALIAS_KEPT_SHARE);
    // The old version is still there, with all its fields.
    return isSameType ? [{ ...change, removed: [], renamed: [] }] : [];
  }

  private asNextVersion({ group }: Placed<Declaration>): TypeChange[] {
    const earlier = earlierVersionOf(group);
    if (!earlier) return [];
    const types = this.typesAfter();
    return this.changeBetween({ before: types.of(earlier), after: types.ofDeclaration(group) });
  }

  private ofAliases(): TypeChange[] {
    return this.files()
      .flatMap(({ before, after }) => (before && after ? redirectedAliases({ before, after }) : []))
      .flatMap(({ before, after }) =>
        this.changeBetween({ before: this.typesBefore().of(before), after: this.typesAfter().of(after) }),
      );
  }

  /** A field that moves up to a base, or down from one, is neither added nor removed. Each is added once. */
  private withoutMoves(changes: readonly TypeChange[]): TypeChange[] {
    const { deleted } = this.declarations();
    const [losers, gainers] = [new Map<string, Declaration[]>(), new Map<string, Declaration[]>()];
    const note = (homes: typeof losers, home: Declaration, fields: readonly DeclaredField[]): void => {
      for (const { name } of fields) cached(homes, looseName(name), () => []).push(home);
    };
    for (const { group } of deleted) note(losers, group, group.entries);
    for (const { after, removed, added } of changes) {
      note(losers, after, removed);
      note(gainers, after, added);
    }
    const seen = new Set<DeclaredField>();
    return changes.map((change) => {
      const isKin = (other: Declaration): boolean => isBuiltOn(other, change.after) || isBuiltOn(change.after, other);
      const stays = (homes: typeof losers, { name }: DeclaredField): boolean =>
        !homes.get(looseName(name))?.some(isKin);
      return {
        ...change,
        added: change.added.filter((field) => stays(losers, field) && !seen.has(field) && seen.add(field)),
        removed: change.removed.filter((field) => stays(gainers, field)),
      };
    });
  }
}

function codebaseOf(changes: readonly ChangedFile[]): Codebase {
  const texts = new Map(changes.map(({ path, after }) => [path, after]));
  return new Codebase({ files: [...texts.keys()], readFile: (path) => texts.get(path) });
}
