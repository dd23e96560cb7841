import { cached } from '../core/cached.js';
import { Codebase } from '../syntax/codebase.js';
import type { Group } from '../syntax/group.js';
import type { CodebaseFiles } from '../syntax/stored-files.js';
import { matchesAlongChain } from './chain.js';
import { type Match, Matcher } from './matching/matcher.js';
import type { Subject } from './matching/subject.js';
import { isBetter } from './matching/verdict.js';
import { floodNotice, type SoughtField } from './new-fields.js';

/** The lists that match a field, before directives and settings are applied. */
export interface FieldMatches {
  readonly subject: Subject;
  readonly matches: readonly Match[];
}

/** When several declarations gain a field of one name, a list belongs to the one that it is most like. */
export function withoutDoubles(found: readonly FieldMatches[]): FieldMatches[] {
  const best = new Map<Group, Map<string, Match>>();
  for (const { subject, matches } of found)
    for (const match of matches) {
      const byName = cached(best, match.group, () => new Map());
      const other = byName.get(subject.name);
      if (!other || isBetter(match, other)) byName.set(subject.name, match);
    }
  return found.map(({ subject, matches }) => ({
    subject,
    matches: matches.filter((match) => best.get(match.group)?.get(subject.name) === match),
  }));
}

/**
 * For each field, the lists that name the other fields of its declaration, with the field or without it.
 */
export function findMatches(fields: readonly SoughtField[], files: CodebaseFiles | Codebase): FieldMatches[] {
  if (fields.length === 0 || floodNotice(fields) !== undefined) return [];
  const matcher = new Matcher(files instanceof Codebase ? files : new Codebase(files), fields);
  // A type that gains a field has a checklist of its own, and is no place in another's.
  const isOwner = ({ group, clues }: Match): boolean =>
    group.form === 'type' && clues.hasField && group.entries.some((entry) => matcher.allNew.has(entry));
  return withoutDoubles(
    fields.map((field) => {
      const subject = matcher.subjectOf(field);
      const candidates = matchesAlongChain(subject, matcher).filter((match) => !isOwner(match));
      return {
        subject,
        matches: candidates.filter(({ verdict }) => verdict.isMatch || verdict.isHint || field.like !== undefined),
      };
    }),
  );
}
