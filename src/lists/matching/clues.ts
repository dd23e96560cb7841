import { isTestDouble } from '../../core/conventions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { type Form, type Group, isTable } from '../../syntax/group.js';
import { holderOf } from '../../syntax/holder.js';
import { hasComments } from '../../syntax/languages/languages.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import { isList } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import { namesIgnoredAt } from '../directives.js';
import type { SoughtField } from '../new-fields.js';
import { entriesNaming, type Overlap, overlapOf, siblingsNamed } from './overlap.js';
import { laterRelationOf, type Relation, relationOf } from './relations.js';
import { isNamedAlike, likenessOf, type Rivals } from './rivals.js';
import { type ScriptClues, scriptCluesOf, textCluesOf } from './script-clues.js';
import type { ChainLink, Subject } from './subject.js';
import { shareOfTopic, stemsIn, stemsOfPath } from './topics.js';

/** What can be seen of a group and a field. It holds no opinion. */
export interface Clues extends Overlap, ScriptClues {
  readonly form: Form;
  readonly hasField: boolean;
  readonly field: SoughtField;
  readonly isOptional: boolean;
  readonly isRelation: boolean;
  /** The share of the group's entries that name siblings. */
  readonly purity: number;
  /** It names a sibling that is a relation. */
  readonly namesRelation: boolean;
  /** It has the key behind the field, as `ownerId` is behind `owner`. */
  readonly namesKey: boolean;
  /** How the two types stand to the field now, and once the types of the chain have it. */
  readonly target: Relation;
  readonly source: Relation;
  readonly laterTarget: Relation;
  readonly laterSource: Relation;
  /** The group is itself a table or a model, and one of another name than that which gains the field. */
  readonly isTable: boolean;
  readonly isOtherTable: boolean;
  /** It is a type that some code converts to the declaration, or from it. */
  readonly isConverted: boolean;
  /** It is a declaration or a query with the name of the subject's type or table. */
  readonly isNamesake: boolean;
  /** It is a query that names the very type, as a fragment of GraphQL does. */
  readonly isOnType: boolean;
  readonly fileNamesDeclaration: boolean;
  readonly fileNamesField: boolean;
  /** The share of the words of the declaration's name that are in the code around it, and in its path. */
  readonly stemsInCode: number;
  readonly stemsInPath: number;
  /** How many other declarations have its names, and whether it is more like one of them, or named after one. */
  readonly rivalCount: number;
  readonly isLikerRival: boolean;
  readonly isNamedAfterRival: boolean;
  /** The link of the chain that it was compared with. */
  readonly link: ChainLink | undefined;
  readonly isInTestDouble: boolean;
  /** The function, or else the declaration, that it stands in. */
  readonly holder: string;
  readonly takesComments: boolean;
}

/** What the matcher knows beyond one group. */
export interface MatchContext {
  readonly rivals: Rivals;
  readonly converted: ReadonlySet<Group>;
}

/** A name that a comment excuses was thought of, and so counts as one that the group has. */
export function siblingsIn(group: Group, source: FileRecord, subject: Subject): Set<string> {
  return siblingsNamed([...group.entries.flatMap(looseNamesOf), ...namesIgnoredAt(group, source)], subject);
}

export function cluesOf(group: Group, source: FileRecord, subject: Subject, around: MatchContext): Clues {
  const { declaration, field, project, types, tables } = subject;
  const { entries } = group;
  const code = isList(group) ? scriptCluesOf(group, subject, types) : textCluesOf(group);
  const shared = siblingsIn(group, source, subject);
  const isNamed = entriesNaming(entries, subject.names).length > 0;
  const { name = '', className = '' } = holderOf(group);
  const codeStems = stemsIn([name, className, group.name ?? '', code.purpose, code.callee, ...code.objects]);
  const pathStems = stemsOfPath(source.path);
  const allStems = new Set([...codeStems, ...pathStems]);
  const rivals = around.rivals.explaining(group, shared);
  const likeness = likenessOf(group, subject.siblings);
  return {
    form: group.form,
    hasField: isNamed || code.holdsField,
    field,
    isOptional: field.declared?.isOptional ?? false,
    isRelation: !!field.declared && types.isRelation(field.declared),
    purity: (entriesNaming(entries, subject.spellings).length + Number(isNamed)) / entries.length,
    namesRelation: [...shared].some((each) => subject.siblings.get(each)?.isRelation),
    namesKey: entriesNaming(entries, new Set([`${subject.name}id`])).length > 0,
    target: relationOf(code.targetType, subject),
    source: relationOf(code.sourceType, subject),
    laterTarget: laterRelationOf(code.targetType, subject),
    laterSource: laterRelationOf(code.sourceType, subject),
    isTable: isTable(group),
    isOtherTable: isTable(group) && tables.length > 0 && !tables.some((table) => isNamedAlike(group, table)),
    isConverted: around.converted.has(group),
    isNamesake: isNamedAlike(group, declaration),
    isOnType: group.form === 'query' && group.name === declaration.name,
    fileNamesDeclaration: project.has(source, looseName(declaration.name.split('.')[0] ?? '')),
    fileNamesField: project.has(source, subject.name),
    stemsInCode: shareOfTopic(declaration, codeStems),
    stemsInPath: shareOfTopic(declaration, pathStems),
    rivalCount: rivals.length,
    isLikerRival: rivals.some(({ fields }) => likenessOf(group, fields) > likeness),
    isNamedAfterRival: rivals.some(
      (each) => shareOfTopic(each.declaration, allStems) > shareOfTopic(declaration, allStems),
    ),
    link: subject.link,
    isInTestDouble: isTestDouble(className, [declaration.name]),
    holder: name,
    takesComments: hasComments(source.path),
    // The spreads come last, because V8 adds each key that follows one slowly.
    ...overlapOf(shared, subject),
    ...code,
  };
}
