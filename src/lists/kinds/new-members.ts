import { isTestSupportPath } from '../../core/paths.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { Diff } from '../../syntax/diff/diff.js';
import type { FieldMatches } from '../find-matches.js';
import { Matcher } from '../matching/matcher.js';
import type { SoughtField } from '../new-fields.js';
import { compilerWantsEveryMember } from './compiler-checks.js';
import { atLevel, onceEach } from './levels.js';
import { isNamedIn } from './names.js';
import { listsOfMembers } from './member-lists.js';

/** The members that a change adds to enums and unions which it did not add. */
export function newMembersOf(diff: Diff): SoughtField[] {
  return diff
    .types()
    .filter(({ after }) => after.kind === 'members' && !isTestSupportPath(after.filePath))
    .flatMap(({ after: declaration, sources: { after: source }, added }) =>
      added.map((declared) => ({ name: declared.name, change: 'added', declaration, source, declared })),
    );
}

/** For each new member, the groups that name the old ones, with it or without it. */
export function findMemberMatches(members: readonly SoughtField[], codebase: Codebase): FieldMatches[] {
  const matcher = new Matcher(codebase, members);
  const added = new Set(members.map(({ declared }) => declared));
  return onceEach(
    members.map((member) => {
      const { declaration, declared } = member;
      const subject = matcher.subjectOf(member);
      const others = declaration.entries.filter((entry) => !added.has(entry));
      const matches = listsOfMembers(others, subject, matcher).flatMap(({ match, level }) => {
        const hasField = !!declared && isNamedIn(match.group.entries, declared);
        const isIdle = hasField ? level === 'hint' : compilerWantsEveryMember(match);
        return isIdle ? [] : atLevel({ ...match, clues: { ...match.clues, hasField } }, level);
      });
      return { subject, matches };
    }),
  );
}
