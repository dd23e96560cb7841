import { cached } from '../../core/cached.js';
import type { Group } from '../../syntax/group.js';
import type { FieldMatches } from '../find-matches.js';
import type { Match } from '../matching/matcher.js';

/** How loudly a place is shown. Undefined is not at all. */
export type Level = 'finding' | 'hint' | undefined;

export function atLevel(match: Match, level: Level): Match[] {
  const verdict = { ...match.verdict, isMatch: level === 'finding', isHint: level === 'hint', objection: undefined };
  return level ? [{ ...match, verdict }] : [];
}

/** Where several types make the same change, a group is reported for one. A name without a place is dropped. */
export function onceEach(found: readonly FieldMatches[]): FieldMatches[] {
  const rank = ({ verdict }: Match): number => Number(verdict.isMatch);
  const best = new Map<Group, Map<string, Match>>();
  for (const { subject, matches } of found)
    for (const match of matches) {
      const byName = cached(best, match.group, () => new Map());
      const other = byName.get(subject.name);
      if (!other || (rank(match) - rank(other) || match.verdict.points - other.verdict.points) > 0)
        byName.set(subject.name, match);
    }
  return found.flatMap(({ subject, matches }) => {
    const own = matches.filter((match) => best.get(match.group)?.get(subject.name) === match);
    return own.length > 0 ? { subject, matches: own } : [];
  });
}
