import type { Codebase } from '../syntax/codebase.js';
import type { FileRecord } from '../syntax/file-record.js';
import type { Group } from '../syntax/group.js';
import { looseNamesOf } from '../syntax/languages/typescript/forms/entries.js';
import { looseName } from '../syntax/names.js';
import { matchesAlongChain } from './chain.js';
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
  readonly group: Group;
  readonly source: FileRecord;
  /** Why no group of its file is checked. */
  readonly exclusion: string | undefined;
  /** Its comparison with each new field whose declaration, or a later type of its chain, has some of its names. */
  readonly comparisons: readonly ExplainedMatch[];
  /** If there is none: its comparison with an imagined new field of the declaration that it is most like. */
  readonly closest: ExplainedMatch | undefined;
}

function closestTo(group: Group, source: FileRecord, matcher: Matcher): ExplainedMatch | undefined {
  const names = new Set(group.entries.flatMap(looseNamesOf));
  const needed = Math.max(MIN_NAMES, names.size / 2);
  const isAlike = ({ entries }: Group): boolean =>
    entries !== group.entries && entries.filter(({ name }) => names.has(looseName(name))).length >= needed;
  const comparisons = [...matcher.project.lookUp(names, needed).keys()]
    .filter((other) => fileExclusion(other) === undefined)
    .flatMap((other) =>
      other
        .declarations()
        .filter(isAlike)
        .map((declaration) =>
          matcher.subjectOf({ name: '', change: 'added', declaration, source: other, declared: undefined }),
        ),
    )
    .map((subject) => ({ subject, match: matcher.compare(group, source, subject) }));
  return comparisons.sort((a, b) => b.match.verdict.points - a.match.verdict.points)[0];
}

/** The groups that start on a line, or else the innermost one around it. */
function groupsAt(source: FileRecord, line: number): Group[] {
  const lineOf = (offset: number): number => source.locationOf(offset).line;
  const around = source
    .groups()
    .filter(
      ({ span, entries }) => entries.length >= MIN_NAMES && lineOf(span.start) <= line && line <= lineOf(span.end),
    );
  const starting = around.filter(({ span }) => lineOf(span.start) === line);
  return starting.length > 0 ? starting : around.slice(-1);
}

export function explainedListsAt(
  filePath: string,
  line: number,
  fields: readonly SoughtField[],
  codebase: Codebase,
): ListExplanation[] {
  const source = codebase.sourceAt(filePath);
  const groups = source ? groupsAt(source, line) : [];
  if (!source || groups.length === 0) return [];
  const matcher = new Matcher(codebase, fields);
  const searches = fields
    .map((field) => matcher.subjectOf(field))
    .map((subject) => ({ subject, matches: matchesAlongChain(subject, matcher) }));
  return groups.map((group) => {
    const comparisons = searches.flatMap(({ subject, matches }) => {
      const found = matches.find((match) => match.group === group);
      if (found) return { subject, match: found };
      const isOwn = subject.declaration.entries === group.entries;
      const sharesName = !isOwn && entriesNaming(group.entries, subject.spellings).length > 0;
      return sharesName ? { subject, match: matcher.compare(group, source, subject) } : [];
    });
    const closest = comparisons.length === 0 ? closestTo(group, source, matcher) : undefined;
    return { group, source, exclusion: fileExclusion(source), comparisons, closest };
  });
}
