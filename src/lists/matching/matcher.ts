import { cached } from '../../core/cached.js';
import { CONVENTIONS } from '../../core/conventions.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { FileRecord } from '../../syntax/file-record.js';
import type { Group } from '../../syntax/group.js';
import { isList, type List } from '../../syntax/languages/typescript/forms/list.js';
import { LIBRARY_SYNTAX } from '../../syntax/libraries.js';
import { looseName } from '../../syntax/names.js';
import { RoughTypes } from '../../syntax/types/rough-types.js';
import type { SoughtField } from '../new-fields.js';
import { type Clues, cluesOf } from './clues.js';
import { namesSharedBy, overlapOf } from './overlap.js';
import { closerRivalOf, type Rival, rivalsAmong } from './rivals.js';
import { type Subject, subjectOf } from './subject.js';
import { hasEnoughNames, type MatchVerdict, verdictOn } from './verdict.js';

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
  if (CONVENTIONS.testFile.test(source.path)) return 'it is in a test';
  if (source.isMinified()) return 'it is in a minified file';
  return LIBRARY_SYNTAX.migrationFile.test(source.path) ? 'it is in a migration' : undefined;
}

function soughtNamesOf({ field: { like }, siblings }: Subject): Iterable<string> {
  return like === undefined ? siblings.keys() : [looseName(like)];
}

/** Compares lists with fields. It lives for one question. */
export class Matcher {
  private readonly shapes: RoughTypes;
  private readonly allNew: Subject['allNew'];
  private readonly sources = new Map<Subject, FileRecord[]>();
  private readonly rivals = new Map<Subject, Rival[]>();

  constructor(
    readonly project: Codebase,
    newFields: readonly SoughtField[],
  ) {
    this.shapes = new RoughTypes(project);
    this.allNew = new Set(newFields.map(({ declared }) => declared));
  }

  subjectOf(field: SoughtField): Subject {
    return subjectOf(field, this.allNew, this.project, this.shapes);
  }

  compare(list: List, source: FileRecord, subject: Subject): Match {
    const overlap = overlapOf(namesSharedBy(list, subject.siblings), subject, this.project);
    const clues = cluesOf(list, source, subject, overlap, this.shapes);
    return { group: list, source, clues, verdict: verdictOn(clues, () => this.rivalOf(list, subject)) };
  }

  rivalOf(list: List, subject: Subject): string | undefined {
    // A generated type mirrors a specification, which may be a forgotten list itself.
    const rivals = cached(this.rivals, subject, () =>
      rivalsAmong(
        this.sourcesFor(subject).flatMap((source) => (source.isGenerated() ? [] : source.declarations())),
        subject,
        this.shapes,
      ),
    );
    return closerRivalOf(list, subject, rivals)?.name;
  }

  /** Every list that is worth comparing: by its names, or because it names the sibling that the field is like. */
  candidatesFor(subject: Subject, only?: ReadonlySet<string>): Match[] {
    const { declaration, like } = subject.field;
    const isCandidate = (list: List): boolean =>
      list.node !== declaration.node &&
      list.form !== 'type' &&
      (like !== undefined || this.hasEnough(namesSharedBy(list, subject.siblings), subject));
    return this.sourcesFor(subject)
      .filter(({ path }) => only?.has(path) ?? true)
      .flatMap((source) =>
        source
          .groupsNaming(soughtNamesOf(subject))
          .filter(isList)
          .filter(isCandidate)
          .map((list) => this.compare(list, source, subject)),
      );
  }

  private hasEnough(names: ReadonlySet<string>, subject: Subject): boolean {
    return names.size > 1 && hasEnoughNames(overlapOf(names, subject, this.project));
  }

  /** The files whose text has enough of the names. */
  private sourcesFor(subject: Subject): FileRecord[] {
    return cached(this.sources, subject, () => {
      const { like } = subject.field;
      const namesBySource = new Map<FileRecord, Set<string>>();
      for (const name of soughtNamesOf(subject))
        for (const source of this.project.mentioning(name)) cached(namesBySource, source, () => new Set()).add(name);
      return [...namesBySource]
        .filter(
          ([source, names]) =>
            (like !== undefined || this.hasEnough(names, subject)) && fileExclusion(source) === undefined,
        )
        .map(([source]) => source);
    });
  }
}
