import type { Diff } from '../../syntax/diff/diff.js';
import type { FieldMatches } from '../find-matches.js';
import { fileExclusion, type Matcher } from '../matching/matcher.js';
import type { SoughtField } from '../new-fields.js';
import { compilerWantsEveryMember } from './compiler-checks.js';
import { atLevel } from './levels.js';
import { listsOfMembers } from './member-lists.js';
import { isNamedIn } from './names.js';

/** The members that a change adds to enums and unions which it did not add. */
export function newMembersOf(diff: Diff): SoughtField[] {
  return diff
    .types()
    .filter(({ after, sources }) => after.kind === 'members' && fileExclusion(sources.after) === undefined)
    .flatMap(({ after: declaration, sources: { after: source }, added }) =>
      added.map((declared) => ({ name: declared.name, change: 'added', declaration, source, declared })),
    );
}

/** For each new member, the groups that name the old ones, with it or without it. */
export function findMemberMatches(members: readonly SoughtField[], matcher: Matcher): FieldMatches[] {
  return members.map((member) => {
    const { declaration, declared } = member;
    const subject = matcher.subjectOf(member);
    const others = declaration.entries.filter((entry) => !matcher.allNew.has(entry));
    const matches = listsOfMembers(others, subject, matcher).flatMap(({ match, level }) => {
      const hasField = !!declared && isNamedIn(match.group.entries, declared);
      const isIdle = hasField ? level === 'hint' : compilerWantsEveryMember(match);
      return isIdle ? [] : atLevel({ ...match, clues: { ...match.clues, hasField } }, level);
    });
    return { subject, matches };
  });
}
