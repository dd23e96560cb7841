import ts from '../../core/typescript.cjs';
import { type Definition, definitionAround } from '../../syntax/definitions.js';
import { type DefinitionVersions, pairedDefinitionsOf } from '../../syntax/diff/definitions.js';
import type { Diff } from '../../syntax/diff/diff.js';
import type { Versions } from '../../syntax/diff/versions.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Declaration, DeclaredField } from '../../syntax/group.js';
import { declarationAt } from '../../syntax/languages/typescript/declarations/declarations-in.js';
import { looseName } from '../../syntax/names.js';
import {
  definedFieldsOf,
  definesShape,
  parameterCodeOf,
  resultCodeOf,
  undeclaredFieldsOf,
} from './definition-types.js';
import { parsedFileOf } from './parsed-file.js';
import { isSeenEverywhere } from './search.js';

/** A name that means something else after a change. */
export interface ChangedName extends Omit<Definition, 'node'> {
  /**
   * What differs: some of its `fields`, the `members` of an enum or a union, or the types of its `parameters`. Any
   * other difference is `unknown`, and reaches all that is typed through the name.
   */
  readonly what: 'fields' | 'members' | 'parameters' | 'unknown';
  /** Where its fields differ, those of both versions, in the loose spelling. */
  readonly fields?: ReadonlySet<string> | undefined;
  /** The fields whose type is all that differs. */
  readonly retyped?: ReadonlySet<string> | undefined;
  /** It is a type or a constant whose own code differs in an `unknown` way, so all that import it are analysed. */
  readonly isOpaque?: boolean;
  /** How many functions lie between it and the declaration whose `fields` differ. */
  readonly steps?: number;
  /** The fields that it has gained, if that is all that differs. */
  readonly gained?: readonly string[] | undefined;
}

/** A name that a file exports. */
export function exportedAs(name: string, source: FileRecord): Omit<ChangedName, 'what'> {
  return { name, owner: undefined, isLocal: false, source };
}

function marksOf({ name, isOptional, isPrivate, tags = [] }: DeclaredField): string {
  return [name, isOptional, isPrivate, ...tags.toSorted()].join();
}

function differ(olds: readonly string[], news: readonly string[]): boolean {
  return olds.toSorted().join('\n') !== news.toSorted().join('\n');
}

function fieldNamesOf(entries: readonly DeclaredField[]): Set<string> {
  return new Set(entries.map(({ name }) => looseName(name)));
}

/** Only a class's own code converts its private fields, so they differ apart from the others. */
function changesOf({ before, after }: Versions<Declaration>, source: FileRecord): ChangedName[] {
  return [false, true].flatMap((isHidden) => {
    const [olds = [], news = []] = [before, after].map(({ entries }) =>
      entries.filter((each) => each.isPrivate === isHidden),
    );
    const spellingOf =
      after.kind === 'members' ? ({ name, origin = '' }: DeclaredField) => `${name}=${origin}` : marksOf;
    if (!differ(olds.map(spellingOf), news.map(spellingOf))) return [];
    const holder = after.node && definitionAround(after.node, source);
    const named = holder ?? { ...exportedAs(after.name, source), isLocal: !!after.node };
    if (after.kind === 'members') return { ...named, what: 'members' };
    const marks = new Set(olds.map(marksOf));
    const come = news.filter((each) => !marks.has(marksOf(each)));
    const gained = olds.length + come.length === news.length ? [...fieldNamesOf(come)] : undefined;
    const fields = fieldNamesOf([...olds, ...news]);
    return { ...named, isLocal: named.isLocal || isHidden, what: 'fields', fields, gained };
  });
}

/** The declarations of the checker's files whose fields or members differ. */
export function changedDeclarations(diff: Diff): ChangedName[] {
  const { pairs, added, deleted } = diff.declarations();
  const known = new Map(
    [...pairs.map(({ before }) => before), ...deleted].map((each) => [`${each.path}:${each.name}`, each]),
  );
  // One that keeps no field of its namesake, or stands beside it, has no pair.
  const unpaired = added.flatMap((after) => {
    const before = known.get(`${after.path}:${after.name}`);
    return before ? { before, after } : [];
  });
  return [...pairs, ...unpaired]
    .filter(({ after }) => parsedFileOf(after.source))
    .flatMap(({ before, after }) => changesOf({ before: before.group, after: after.group }, after.source));
}

/** A field of another type may fit where it did not, even in a conversion that does not name it. */
function asRetypedField({ node, name, source }: Definition): ChangedName[] {
  const { entries = [] } = declarationAt(node.parent) ?? {};
  const holder = definitionAround(node.parent, source);
  if (!holder || !entries.some((entry) => entry.node === node && !entry.isPrivate)) return [];
  return [{ ...holder, what: 'fields', fields: fieldNamesOf(entries), retyped: new Set([looseName(name)]) }];
}

function mayMerge({ node, owner, source }: Definition): boolean {
  const isMergeable = ts.isInterfaceDeclaration(node) || node.getSourceFile().isDeclarationFile;
  return owner === undefined && isMergeable && isSeenEverywhere(source);
}

function differencesOf({ before, after }: DefinitionVersions): ChangedName[] {
  const [first] = after.toSorted((a, b) => Number(a.isLocal) - Number(b.isLocal));
  // Only changed code can use a new name, or do without an old one, unless it merges with another that all see.
  if (!first || before.length === 0)
    return [...before, ...after].filter(mayMerge).map((each) => ({ ...each, what: 'unknown' }));
  const differIn = (codeOf: typeof resultCodeOf): boolean =>
    differ(
      before.map((each) => codeOf(each).text),
      after.map((each) => codeOf(each).text),
    );
  if (differIn(resultCodeOf))
    return [{ ...first, what: 'unknown', isOpaque: definesShape(first) }, ...after.flatMap(asRetypedField)];
  const [olds, news] = [before.flatMap(undeclaredFieldsOf), after.flatMap(undeclaredFieldsOf)];
  const changes: ChangedName[] = differIn(parameterCodeOf) ? [{ ...first, what: 'parameters' }] : [];
  if (!differ(olds, news)) return changes;
  const gained = olds.every((name) => news.includes(name)) ? news.filter((name) => !olds.includes(name)) : undefined;
  return [
    ...changes,
    { ...first, what: 'fields', fields: new Set([...olds, ...after.flatMap(definedFieldsOf)]), gained },
  ];
}

/** The definitions that differ in more than their declared names. One that has only moved is the same. */
export function changedDefinitions(diff: Diff): ChangedName[] {
  const isChecked = ({ source }: Definition): boolean => !!parsedFileOf(source);
  return pairedDefinitionsOf(diff).flatMap((pair) =>
    [...pair.before, ...pair.after].every(isChecked) ? differencesOf(pair) : [],
  );
}
