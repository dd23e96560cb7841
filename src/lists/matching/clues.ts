import { isTestDouble } from '../../core/conventions.js';
import { pathInProject } from '../../core/paths.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { type Declaration, type Form, type Group, isDeclaration } from '../../syntax/group.js';
import { holderOf } from '../../syntax/holder.js';
import { hasComments } from '../../syntax/languages/languages.js';
import { valueTypeOf } from '../../syntax/languages/typescript/declarations/value-type.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import { isList } from '../../syntax/languages/typescript/forms/list.js';
import { looseName, stemsOf } from '../../syntax/names.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import { namesIgnoredAt } from '../directives.js';
import type { SoughtField } from '../new-fields.js';
import { entriesNaming, type Overlap, overlapOf, siblingsNamed } from './overlap.js';
import { laterRelationOf, type Relation, relationOf } from './relations.js';
import { isNamedAlike, likenessOf, type Rivals } from './rivals.js';
import { type ScriptClues, scriptCluesOf, textCluesOf } from './script-clues.js';
import type { ChainLink, Subject } from './subject.js';

/** What can be seen of a group and a field. It holds no opinion. */
export interface Clues extends Overlap, ScriptClues {
  readonly form: Form;
  readonly hasField: boolean;
  readonly field: SoughtField;
  readonly isOptional: boolean;
  readonly isRelation: boolean;
  /** The field's type is a string, a number or a boolean; or it is `inferred` from a first value. */
  readonly valueKind: 'scalar' | 'inferred' | 'other';
  /** How rare the field's own name is. */
  readonly ownWeight: number;
  /** The share of the group's entries that name siblings. */
  readonly purity: number;
  readonly size: number;
  /** It names a sibling that has a word in common with the field, or one that is a relation. */
  readonly namesKin: number;
  readonly namesRelation: boolean;
  /** It has the key behind the field, as `ownerId` is behind `owner`. */
  readonly namesKey: boolean;
  /** How the two types stand to the field now, and once the types of the chain have it. */
  readonly target: Relation;
  readonly source: Relation;
  readonly laterTarget: Relation;
  readonly laterSource: Relation;
  /** The group is itself a table or a model. */
  readonly isTable: boolean;
  /** It is a type that some code converts to the declaration, or from it. */
  readonly isConverted: boolean;
  /** It is a declaration or a query with the name of the subject's type or table. */
  readonly isNamesake: boolean;
  readonly fileNamesDeclaration: boolean;
  readonly isSameFile: boolean;
  readonly nearness: number;
  /** The share of the words of the declaration's name that are in the code around it, and in its path. */
  readonly stemsInCode: number;
  readonly stemsInPath: number;
  readonly sharesFileStem: boolean;
  /** Another declaration that it is more like, and one that it is named after. */
  readonly rival: string | undefined;
  readonly namedRival: string | undefined;
  readonly rivalCount: number;
  /** The link of the chain that it was compared with. */
  readonly link: ChainLink | undefined;
  readonly isInTestDouble: boolean;
  readonly takesComments: boolean;
  readonly originForm: string;
}

/** What the matcher knows beyond one group. */
export interface MatchContext {
  readonly project: Codebase;
  readonly types: RoughTypes;
  readonly rivals: Rivals;
  readonly converted: ReadonlySet<Group>;
}

const SCALAR = /^(?:string|number|boolean)(?: \| null)?$/;
/** How many folders, with the file's own name, may say what a file is about. */
const TELLING_SEGMENTS = 4;

function valueKindOf({ declared }: SoughtField): Clues['valueKind'] {
  const type = declared && valueTypeOf(declared);
  if (declared && type === undefined) return 'inferred';
  return SCALAR.test(type ?? 'string') ? 'scalar' : 'other';
}

function segmentsOf(file: string): string[] {
  return pathInProject(file)
    .replace(/\.\w+$/, '')
    .split(/[\\/]/)
    .filter(Boolean);
}

function stemsIn(words: readonly string[]): Set<string> {
  return new Set(words.flatMap((word) => stemsOf(word)));
}

function shareOfName({ name }: Declaration, stems: ReadonlySet<string>): number {
  const own = stemsOf(name);
  return own.filter((stem) => stems.has(stem)).length / (own.length || 1);
}

/** A name that a comment excuses was thought of, and so counts as one that the group has. */
export function siblingsIn(group: Group, source: FileRecord, subject: Subject): Set<string> {
  return siblingsNamed([...group.entries.flatMap(looseNamesOf), ...namesIgnoredAt(group, source)], subject);
}

export function cluesOf(group: Group, source: FileRecord, subject: Subject, around: MatchContext): Clues {
  const { project, types } = around;
  const { declaration, field } = subject;
  const { entries } = group;
  const code = isList(group) ? scriptCluesOf(group, subject, types) : textCluesOf(group);
  const shared = siblingsIn(group, source, subject);
  const isNamed = entriesNaming(entries, subject.names).length > 0;
  const { name = '', className = '' } = holderOf(group);
  const codeStems = stemsIn([name, className, group.name ?? '', code.purpose, code.callee, ...code.objects]);
  const [here, home] = [segmentsOf(source.path), segmentsOf(subject.source.path)];
  const pathStems = stemsIn(here.slice(-TELLING_SEGMENTS));
  const allStems = new Set([...codeStems, ...pathStems]);
  const rivals = around.rivals.explaining(group, shared);
  const likeness = likenessOf(group, subject.siblings);
  const words = stemsOf(field.name);
  const common = here.findIndex((segment, index) => segment !== home[index]);
  return {
    ...overlapOf(shared, subject, project),
    ...code,
    form: group.form,
    hasField: isNamed || code.holdsField,
    field,
    isOptional: field.declared?.isOptional ?? false,
    isRelation: !!field.declared && types.isRelation(field.declared),
    valueKind: valueKindOf(field),
    ownWeight: project.weightOf(subject.name),
    purity: (entriesNaming(entries, subject.spellings).length + Number(isNamed)) / entries.length,
    size: entries.length,
    namesKin: Math.max(
      0,
      ...entries
        .map(({ name }) => stemsOf(name).filter((stem) => words.includes(stem)).length / words.length || 0)
        .filter((share) => share < 1),
    ),
    namesRelation: [...shared].some((each) => subject.siblings.get(each)?.isRelation),
    namesKey: entriesNaming(entries, new Set([`${subject.name}id`])).length > 0,
    target: relationOf(code.targetType, subject),
    source: relationOf(code.sourceType, subject),
    laterTarget: laterRelationOf(code.targetType, subject),
    laterSource: laterRelationOf(code.sourceType, subject),
    isTable: isDeclaration(group) && (group.kind === 'table' || group.kind === 'model'),
    isConverted: around.converted.has(group),
    isNamesake: isNamedAlike(group, declaration),
    fileNamesDeclaration: project.has(source, looseName(declaration.name.split('.')[0] ?? '')),
    isSameFile: source.path === subject.source.path,
    nearness: common < 0 ? 1 : common / Math.max(1, home.length - 1),
    stemsInCode: shareOfName(declaration, codeStems),
    stemsInPath: shareOfName(declaration, pathStems),
    sharesFileStem: stemsOf(home.at(-1) ?? '').some((stem) => allStems.has(stem)),
    rival: rivals.find(({ fields }) => likenessOf(group, fields) > likeness)?.declaration.name,
    namedRival: rivals.find((each) => shareOfName(each.declaration, allStems) > shareOfName(declaration, allStems))
      ?.declaration.name,
    rivalCount: rivals.length,
    link: subject.link,
    isInTestDouble: isTestDouble(className, [declaration.name]),
    takesComments: hasComments(source.path),
    originForm: declaration.kind,
  };
}
