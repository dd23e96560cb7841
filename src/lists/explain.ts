import { Codebase } from '../syntax/codebase.js';
import type { FileRecord } from '../syntax/file-record.js';
import { looseNamesOf } from '../syntax/languages/typescript/forms/entries.js';
import type { List } from '../syntax/languages/typescript/forms/list.js';
import { listsIn } from '../syntax/languages/typescript/forms/lists-in.js';
import { looseName } from '../syntax/names.js';
import type { CodebaseFiles } from '../syntax/stored-files.js';
import { fileExclusion, type Match, Matcher } from './matching/matcher.js';
import { entriesNaming } from './matching/overlap.js';
import type { Subject } from './matching/subject.js';
import { MIN_NAMES } from './matching/verdict.js';
import type { SoughtField } from './new-fields.js';

export interface ExplainedMatch {
  readonly subject: Subject;
  readonly match: Match;
}

export interface ListExplanation {
  readonly list: List;
  readonly source: FileRecord;
  /** Why no list of its file is checked. */
  readonly exclusion: string | undefined;
  /** Its comparison with each new field whose declaration has one of its names. */
  readonly comparisons: readonly ExplainedMatch[];
  /** If there is none: its comparison with an imagined new field of the declaration that it is most like. */
  readonly closest: ExplainedMatch | undefined;
}

function closestTo(list: List, source: FileRecord, matcher: Matcher): ExplainedMatch | undefined {
  const names = new Set(list.entries.flatMap(looseNamesOf));
  const isAlike = (has: (name: string) => boolean): boolean =>
    [...names].filter(has).length >= Math.max(MIN_NAMES, names.size / 2);
  const comparisons = matcher.project
    .all()
    .filter((other) => isAlike((name) => other.words().has(name)) && fileExclusion(other) === undefined)
    .flatMap((other) =>
      other
        .declarations()
        .filter(
          ({ node, entries: fields }) =>
            node !== list.node && isAlike((name) => fields.some((field) => looseName(field.name) === name)),
        )
        .map((declaration) =>
          matcher.subjectOf({ name: '', change: 'added', declaration, source: other, declared: undefined }),
        ),
    )
    .map((subject) => ({ subject, match: matcher.compare(list, source, subject) }));
  return comparisons.sort((a, b) => b.match.verdict.points - a.match.verdict.points)[0];
}

/** The lists that start on a line, or else the innermost one around it. */
function listsAt(source: FileRecord, line: number): List[] {
  const file = source.syntax();
  if (!file) return [];
  const lineOf = (offset: number): number => source.locationOf(offset).line;
  const around = listsIn(file).filter(
    ({ span, entries }) => entries.length >= MIN_NAMES && lineOf(span.start) <= line && line <= lineOf(span.end),
  );
  const starting = around.filter(({ span }) => lineOf(span.start) === line);
  return starting.length > 0 ? starting : around.slice(-1);
}

export function explainedListsAt(
  filePath: string,
  line: number,
  fields: readonly SoughtField[],
  files: CodebaseFiles,
): ListExplanation[] {
  const matcher = new Matcher(new Codebase(files), fields);
  const source = matcher.project.sourceAt(filePath);
  if (!source) return [];
  const subjects = fields.map((field) => matcher.subjectOf(field));
  return listsAt(source, line).map((list) => {
    const comparisons = subjects
      .filter(
        ({ siblings, field }) =>
          field.declaration.node !== list.node && entriesNaming(list.entries, siblings).length > 0,
      )
      .map((subject) => ({ subject, match: matcher.compare(list, source, subject) }));
    const closest = comparisons.length === 0 ? closestTo(list, source, matcher) : undefined;
    return { list, source, exclusion: fileExclusion(source), comparisons, closest };
  });
}
