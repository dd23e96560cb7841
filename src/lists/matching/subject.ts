import { CONVENTIONS } from '../../core/conventions.js';
import { wordsOf } from '../../core/name-words.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Declaration, DeclaredField, Entry } from '../../syntax/group.js';
import { LIBRARY_SYNTAX } from '../../syntax/libraries.js';
import { looseName } from '../../syntax/names.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import type { SoughtField } from '../new-fields.js';
import type { Matcher } from './matcher.js';

/** `id`, `is` and `at` say nothing of what a field is about. */
const TELLING_WORD = 3;

/** A type through which a new field travels on: it extends the field's declaration, or repeats its fields. */
export interface ChainLink {
  readonly declaration: Declaration;
  readonly source: FileRecord;
  /** The subject that led to it. */
  readonly from: Subject;
  /** The points with which it matched that one. Undefined for a type that inherits the field. */
  readonly points: number | undefined;
}

/** A sought field in one type, with the names that a list of that type would have. All names are loose. */
export interface Subject {
  readonly field: SoughtField;
  readonly name: string;
  /** Its name, and that of its column. */
  readonly names: ReadonlySet<string>;
  /** The field's own declaration, or a later one of the chain. */
  readonly declaration: Declaration;
  readonly source: FileRecord;
  readonly link: ChainLink | undefined;
  readonly project: Codebase;
  readonly types: RoughTypes;
  /** Every field that the change adds, to any declaration. */
  readonly allNew: ReadonlySet<Entry | undefined>;
  /** The tables and models that gain a field of this name. */
  readonly tables: readonly Declaration[];
  /** The types of the whole chain that lack the field, and are to gain it. The search adds to them as it goes. */
  readonly followers: Map<Declaration, ChainLink>;
  /** The old fields that the declaration has or inherits. */
  readonly siblings: ReadonlyMap<string, DeclaredField>;
  /** The sibling that each name stands for, with the names of their columns. */
  readonly spellings: ReadonlyMap<string, string>;
  /** Those that a list would not leave out as a matter of course, and their weight. */
  readonly editable: ReadonlySet<string>;
  readonly weight: number;
  /** The editable ones that have the field's type, and all that have a word in common with it. */
  readonly sameType: ReadonlySet<string>;
  readonly kin: ReadonlySet<string>;
  /** The siblings that the declaration has itself, the nearest to the field first. */
  readonly nearest: readonly string[];
}

/** Ids, times, owners and relations, which a form or a request leaves to the server. */
function isBookkeeping({ name, isRelation, isReadOnly }: DeclaredField): boolean {
  const { identityField, auditTimeField, creationField, keyField } = CONVENTIONS;
  const isAudit = [identityField, auditTimeField, creationField].some((pattern) => pattern.test(looseName(name)));
  return isAudit || keyField.test(name) || !!isRelation || !!isReadOnly;
}

function byDistanceFrom(index: number, names: readonly string[]): string[] {
  const distanceOf = (position: number): number => Math.abs(position - index + 0.4);
  return [...names.keys()].sort((a, b) => distanceOf(a) - distanceOf(b)).flatMap((position) => names[position] ?? []);
}

/** A field that is put after `updatedAt` is no more like it than like any other. */
function nearestIn(
  { entries }: Declaration,
  siblings: Subject['siblings'],
  field: SoughtField,
  link?: ChainLink,
): string[] {
  const namesOf = (fields: readonly DeclaredField[]): string[] =>
    fields
      .map(({ name }) => looseName(name))
      .filter((name) => siblings.has(name) && !LIBRARY_SYNTAX.timestampField.test(name));
  const own = namesOf(entries);
  if (link) return link.from.nearest.filter((name) => siblings.has(name));
  const index = entries.findIndex((each) => each === field.declared);
  return index < 0 ? [] : byDistanceFrom(namesOf(entries.slice(0, index)).length, own);
}

export function subjectFor(
  field: SoughtField,
  matcher: Pick<Matcher, 'allNew' | 'tablesByNewName' | 'project' | 'types'>,
  link?: ChainLink,
): Subject {
  const { declaration, source } = link ?? field;
  const { declared } = field;
  const name = looseName(field.name);
  const isSibling = ([key, other]: [string, DeclaredField]): boolean =>
    key !== name && !matcher.allNew.has(other) && (!other.isPrivate || declared?.isPrivate === true);
  const siblings = new Map([...matcher.types.ofDeclaration(declaration).fields].filter(isSibling));
  const columns = [...siblings].flatMap(([key, { origin }]) => (origin ? [[looseName(origin), key] as const] : []));
  const spellings = new Map([...columns, ...[...siblings.keys()].map((key) => [key, key] as const)]);
  const column = looseName(declared?.origin ?? name);
  const siblingsWhere = (test: (sibling: DeclaredField) => boolean): Set<string> =>
    new Set([...siblings].flatMap(([key, each]) => (test(each) ? key : [])));
  const editable = siblingsWhere((each) => !isBookkeeping(each));
  const words = wordsOf(field.name).filter((word) => word.length >= TELLING_WORD);
  return {
    field,
    name,
    names: new Set(spellings.has(column) ? [name] : [name, column]),
    declaration,
    source,
    link,
    project: matcher.project,
    types: matcher.types,
    allNew: matcher.allNew,
    tables: matcher.tablesByNewName.get(name) ?? [],
    followers: link?.from.followers ?? new Map<Declaration, ChainLink>(),
    siblings,
    spellings,
    editable,
    weight: matcher.project.weightOfAll(editable),
    sameType: siblingsWhere((each) => !isBookkeeping(each) && each.type === declared?.type),
    kin: siblingsWhere((each) => wordsOf(each.name).some((word) => words.includes(word))),
    nearest: nearestIn(declaration, siblings, field, link),
  };
}
