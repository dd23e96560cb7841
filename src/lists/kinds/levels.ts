import type { Match } from '../matching/matcher.js';

/** How loudly a place is shown. Undefined is not at all. */
export type Level = 'finding' | 'hint' | undefined;

export function atLevel(match: Match, level: Level): Match[] {
  const verdict = { ...match.verdict, isMatch: level === 'finding', isHint: level === 'hint', objection: undefined };
  return level ? [{ ...match, verdict }] : [];
}
