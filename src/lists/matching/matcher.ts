import { cached } from '../../core/cached.js';
import { CONVENTIONS } from '../../core/conventions.js';
import type { List } from '../forms/list.js';
import { LIBRARIES } from '../libraries.js';
import { looseName } from '../names.js';
import type { SoughtField } from '../new-fields.js';
import type { Project } from '../project.js';
import { Shapes } from '../shapes/shapes.js';
import type { Source } from '../source.js';
import { type Clues, cluesOf } from './clues.js';
import { namesSharedBy, overlapOf } from './overlap.js';
import { closerRivalOf, type Rival, rivalsAmong } from './rivals.js';
import { type Subject, subjectOf } from './subject.js';
import { hasEnoughNames, type Verdict, verdictOn } from './verdict.js';

export interface Match {
  readonly list: List;
  readonly source: Source;
  readonly clues: Clues;
  readonly verdict: Verdict;
}

/** Why no list of a file is checked. */
export function fileExclusion(source: Source): string | undefined {
  if (CONVENTIONS.testFile.test(source.path)) return 'it is in a test';
  if (source.isMinified()) return 'it is in a minified file';
  return LIBRARIES.migrationFile.test(source.path) ? 'it is in a migration' : undefined;
}

function soughtNamesOf({ field: { like }, siblings }: Subject): Iterable<string> {
  return like === undefined ? siblings.keys() : [looseName(like)];
}

/** Compares lists with fields. It lives for one question. */
export class Matcher {
  private readonly shapes: Shapes;
  private readonly allNew: Subject['allNew'];
  private readonly sources = new Map<Subject, Source[]>();
  private readonly rivals = new Map<Subject, Rival[]>();

  constructor(
    readonly project: Project,
    newFields: readonly SoughtField[],
  ) {
    this.shapes = new Shapes(project);
    this.allNew = new Set(newFields.map(({ declared }) => declared));
  }

  subjectOf(field: SoughtField): Subject {
    return subjectOf(field, this.allNew, this.project, this.shapes);
  }

  compare(list: List, source: Source, subject: Subject): Match {
    const overlap = overlapOf(namesSharedBy(list, subject.siblings), subject, this.project);
    const clues = cluesOf(list, source, subject, overlap, this.shapes);
    return { list, source, clues, verdict: verdictOn(clues, () => this.rivalOf(list, subject)) };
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
      (like !== undefined || this.hasEnough(namesSharedBy(list, subject.siblings), subject));
    return this.sourcesFor(subject)
      .filter(({ path }) => only?.has(path) ?? true)
      .flatMap((source) =>
        source
          .listsNaming(soughtNamesOf(subject))
          .filter(isCandidate)
          .map((list) => this.compare(list, source, subject)),
      );
  }

  private hasEnough(names: ReadonlySet<string>, subject: Subject): boolean {
    return names.size > 1 && hasEnoughNames(overlapOf(names, subject, this.project));
  }

  /** The files whose text has enough of the names. */
  private sourcesFor(subject: Subject): Source[] {
    return cached(this.sources, subject, () => {
      const { like } = subject.field;
      const namesBySource = new Map<Source, Set<string>>();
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
