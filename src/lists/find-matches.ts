import { cached } from '../core/cached.js';
import { CONVENTIONS } from '../core/conventions.js';
import type { Declaration } from './declarations/declaration.js';
import { looseNamesOf } from './forms/entries.js';
import { mayMatch, soughtNamesOf, sourcesWorthParsing } from './matching/candidates.js';
import type { List } from './forms/list.js';
import { listsIn } from './forms/lists-in.js';
import { LIBRARIES } from './libraries.js';
import { type Clues, cluesOf } from './matching/clues.js';
import { type Subject, subjectOf } from './matching/subject.js';
import { type Verdict, verdictOn } from './matching/verdict.js';
import { looseName } from './names.js';
import { floodNotice, type SoughtField } from './new-fields.js';
import { Project, type ProjectFiles } from './project.js';
import { Shapes } from './shapes/shapes.js';
import type { Source } from './source.js';

export interface Match {
  readonly list: List;
  readonly source: Source;
  readonly clues: Clues;
  readonly verdict: Verdict;
}

/** The lists that match a field, before directives and settings have their say. */
export interface FieldMatches {
  readonly subject: Subject;
  readonly matches: readonly Match[];
}

/** Why no list of a file is checked. */
export function fileExclusion(path: string): string | undefined {
  if (CONVENTIONS.testFile.test(path)) return 'it is in a test';
  return LIBRARIES.migrationFile.test(path) ? 'it is in a migration' : undefined;
}

/** Compares lists with fields. It lives for one question. */
export class Matcher {
  readonly project: Project;
  readonly shapes: Shapes;
  readonly subjects: readonly Subject[];

  constructor(fields: readonly SoughtField[], files: ProjectFiles) {
    this.project = new Project(files);
    this.shapes = new Shapes(this.project);
    const newNames = new Map<Declaration, Set<string>>();
    for (const { declaration, name } of fields) cached(newNames, declaration, () => new Set()).add(looseName(name));
    this.subjects = fields.map((field) => subjectOf(field, newNames.get(field.declaration) ?? new Set(), this.shapes));
  }

  compare(list: List, source: Source, subject: Subject): Match {
    const clues = cluesOf(list, source, subject, this.project, this.shapes);
    const isLike = subject.field.like !== undefined;
    return {
      list,
      source,
      clues,
      verdict: isLike ? { isMatch: true, reason: 'it names the sibling' } : verdictOn(clues),
    };
  }

  /** Every list that has enough names of the declaration to be worth comparing. */
  candidatesFor(subject: Subject, only?: ReadonlySet<string>): Match[] {
    const { declaration } = subject.field;
    const names = soughtNamesOf(subject);
    const isOwn = ({ node }: List, { path }: Source): boolean =>
      path === declaration.filePath && node.pos === declaration.node?.pos && node.end === declaration.node.end;
    return sourcesWorthParsing(subject, this.project).flatMap((source) => {
      const isChecked = (only?.has(source.path) ?? true) && fileExclusion(source.path) === undefined;
      const file = isChecked ? source.syntax() : undefined;
      const isWorthComparing = (list: List): boolean => {
        const shared = new Set(list.entries.flatMap(looseNamesOf).filter((name) => names.has(name)));
        return !isOwn(list, source) && mayMatch([...shared], source, subject, this.project);
      };
      return (file ? listsIn(file) : []).filter(isWorthComparing).map((list) => this.compare(list, source, subject));
    });
  }
}

/** How much a list is about a declaration, for choosing among several. */
export function likenessOf({ clues }: Match): number {
  return clues.coverage + clues.purity + Number(clues.source === 'is') + Number(clues.target === 'is');
}

/** When several declarations gain a field of one name, a list belongs to the one that it is most like. */
function withoutDoubles(found: readonly FieldMatches[]): FieldMatches[] {
  const best = new Map<List, Map<string, Match>>();
  for (const { subject, matches } of found)
    for (const match of matches) {
      const byName = cached(best, match.list, () => new Map());
      const rival = byName.get(subject.name);
      if (!rival || likenessOf(match) > likenessOf(rival)) byName.set(subject.name, match);
    }
  return found.map(({ subject, matches }) => ({
    subject,
    matches: matches.filter((match) => best.get(match.list)?.get(subject.name) === match),
  }));
}

/**
 * For each field, the lists that name the other fields of its declaration, with the field or without it.
 * With `only`, they are looked for in those files alone.
 */
export function findMatches(
  fields: readonly SoughtField[],
  files: ProjectFiles,
  only?: ReadonlySet<string>,
): FieldMatches[] {
  if (fields.length === 0 || floodNotice(fields) !== undefined) return [];
  const matcher = new Matcher(fields, files);
  return withoutDoubles(
    matcher.subjects.map((subject) => ({
      subject,
      matches: matcher.candidatesFor(subject, only).filter(({ verdict }) => verdict.isMatch),
    })),
  );
}
