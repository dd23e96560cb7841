import { cached } from '../../core/cached.js';
import { isMigrationPath, isTestSupportPath } from '../../core/paths.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import { type Declaration, type Group, isDeclaration, isTable } from '../../syntax/group.js';
import { isList } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import { RoughTypes } from '../../syntax/types/rough-types.js';
import type { SoughtField } from '../new-fields.js';
import { type Clues, cluesOf, type MatchContext, siblingsIn } from './clues.js';
import { mentionRunsIn } from './mentions.js';
import { overlapOf, siblingsNamed } from './overlap.js';
import { MIN_COPYING } from './points.js';
import { Rivals } from './rivals.js';
import { type ChainLink, type Subject, subjectFor } from './subject.js';
import { hasEnoughNames, type MatchVerdict, MIN_NAMES, verdictOn } from './verdict.js';

export interface Match {
  readonly group: Group;
  readonly source: FileRecord;
  readonly clues: Clues;
  readonly verdict: MatchVerdict;
  /** The type or schema that lacks the field too, and from which the search went on to this place. */
  readonly via?: Group | undefined;
}

/** Why no list of a file is checked. */
export function fileExclusion(source: FileRecord): string | undefined {
  if (isTestSupportPath(source.path)) return 'it is in a test';
  if (isMigrationPath(source.path)) return 'it is in a migration';
  return source.isMinified() ? 'it is in a minified file' : undefined;
}

function soughtNamesOf({ field: { like }, spellings }: Subject): Iterable<string> {
  return like === undefined ? spellings.keys() : [looseName(like)];
}

/** The types on the far side of the lists that copy to the subject's type, or from it. */
function convertedBy(matches: readonly Match[]): Declaration[] {
  return matches.flatMap(({ clues }) => {
    if (clues.copying < MIN_COPYING) return [];
    if (clues.laterSource === 'is') return clues.targetType.declarations;
    return clues.laterTarget === 'is' ? clues.sourceType.declarations : [];
  });
}

/** Compares groups with fields. It lives for one question. */
export class Matcher {
  readonly types: RoughTypes;
  readonly allNew: Subject['allNew'];
  readonly tablesByNewName = new Map<string, Declaration[]>();
  private readonly sources = new Map<Subject, FileRecord[]>();
  private readonly contexts = new Map<Subject, MatchContext & { readonly converted: Set<Group> }>();

  constructor(
    readonly project: Codebase,
    newFields: readonly SoughtField[],
  ) {
    this.types = new RoughTypes(project);
    this.allNew = new Set(newFields.flatMap(({ declared, change }) => (change === 'added' ? declared : [])));
    for (const { name, declaration } of newFields)
      if (isTable(declaration)) cached(this.tablesByNewName, looseName(name), () => []).push(declaration);
  }

  subjectOf(field: SoughtField, link?: ChainLink): Subject {
    return subjectFor(field, this, link);
  }

  compare(group: Group, source: FileRecord, subject: Subject): Match {
    const clues = cluesOf(group, source, subject, this.contextOf(subject));
    return { group, source, clues, verdict: verdictOn(clues) };
  }

  /** Every group that is worth comparing: by its names, or because it names the sibling that the field is like. */
  candidatesFor(subject: Subject): Match[] {
    const candidates = this.sourcesFor(subject).flatMap((source) =>
      this.groupsFor(subject, source).map((group) => ({ group, source })),
    );
    const compareAll = (wantsDeclarations: boolean): Match[] =>
      candidates
        .filter(({ group }) => isDeclaration(group) === wantsDeclarations)
        .map(({ group, source }) => this.compare(group, source, subject));
    // The lists go first, since they show which types are converted to the subject's.
    const lists = compareAll(false);
    for (const declaration of convertedBy(lists)) this.contextOf(subject).converted.add(declaration);
    return [...compareAll(true), ...lists];
  }

  /** The runs of lines that name siblings outside the groups which were compared. */
  mentionsFor(subject: Subject, compared: readonly Match[]): Match[] {
    const known = new Map<FileRecord, Group[]>();
    for (const { source, group } of compared) cached(known, source, () => []).push(group);
    return this.sourcesFor(subject).flatMap((source) => {
      const own = source === subject.source ? [subject.declaration] : [];
      return mentionRunsIn(source, subject, [...own, ...(known.get(source) ?? [])])
        .filter((run) => this.hasEnough(siblingsIn(run, source, subject), subject))
        .map((run) => this.compare(run, source, subject));
    });
  }

  private groupsFor(subject: Subject, source: FileRecord): Group[] {
    const { declaration, field } = subject;
    const isCandidate = (group: Group): boolean =>
      field.like !== undefined ||
      (!isList(group) && group.name === declaration.name) ||
      this.hasEnough(siblingsIn(group, source, subject), subject);
    return source
      .groupsNaming(soughtNamesOf(subject))
      .filter(
        (group) => ![declaration, field.declaration].some((own) => isSameGroup(own, group)) && isCandidate(group),
      );
  }

  private contextOf(subject: Subject): MatchContext & { readonly converted: Set<Group> } {
    return cached(this.contexts, subject, () => {
      const { types } = this;
      // A generated type mirrors a specification, which may be a forgotten list itself.
      const declarations = this.sourcesFor(subject).flatMap((source) =>
        source.isGenerated() ? [] : source.declarations(),
      );
      return { rivals: new Rivals(declarations, subject, types), converted: new Set() };
    });
  }

  private hasEnough(names: ReadonlySet<string>, subject: Subject): boolean {
    return names.size >= MIN_NAMES && hasEnoughNames(overlapOf(names, subject));
  }

  /** The files whose text has enough of the names, or one of them and the name of a type that queries select from. */
  private sourcesFor(subject: Subject): FileRecord[] {
    return cached(this.sources, subject, () => {
      const { field, declaration } = subject;
      const owner = declaration.node ? undefined : looseName(declaration.name);
      const found = this.project.lookUp(
        soughtNamesOf(subject),
        field.like === undefined && owner === undefined ? MIN_NAMES : 1,
      );
      const isWanted = ([source, names]: [FileRecord, Set<string>]): boolean =>
        field.like !== undefined ||
        this.hasEnough(siblingsNamed(names, subject), subject) ||
        (owner !== undefined && source.text.includes(`on ${declaration.name}`));
      return [...found].flatMap((entry) => (isWanted(entry) && fileExclusion(entry[0]) === undefined ? entry[0] : []));
    });
  }
}

function isSameGroup(a: Group, b: Group): boolean {
  return a === b || a.entries === b.entries;
}
