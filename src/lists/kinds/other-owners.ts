import type { Declaration, Entry, Group } from '../../syntax/group.js';
import type { Match, Matcher } from '../matching/matcher.js';
import { isNamedAlike } from '../matching/rivals.js';
import type { Subject } from '../matching/subject.js';
import { isNamedIn, namedIn, shareInCommon, sourcesNaming } from './names.js';
import { isStorage, type OldField } from './old-fields.js';

/** The declarations that have the old name, in files that have half of a group's names. */
function keepersOf(former: Entry, { entries }: Group, { project }: Matcher): Declaration[] {
  const mentioning = new Set(sourcesNaming([former], 1, project));
  return sourcesNaming(entries, entries.length / 2, project)
    .filter((source) => mentioning.has(source) && !source.isGenerated())
    .flatMap((source) => source.declarations())
    .filter((other) => other.kind !== 'members' && isNamedIn(other.entries, former));
}

/**
 * Whether a group is about another declaration that rightly has the old name. One of the changed type's `copies` is
 * stale itself. A table is never that: while it has the column, any list of its columns may name it.
 */
export function belongsElsewhere(
  { group, clues }: Match,
  { former, declaration }: OldField,
  { siblings }: Subject,
  copies: ReadonlySet<Group>,
  matcher: Matcher,
): boolean {
  const { entries } = group;
  const own = [...siblings.values(), former];
  return keepersOf(former, group, matcher).some((keeper) => {
    const isCopy = isStorage(keeper) ? isStorage(declaration) && isNamedAlike(keeper, declaration) : copies.has(keeper);
    if (isCopy || keeper === group) return !isCopy && isStorage(keeper);
    if (clues.source === 'is' || clues.target === 'is') return false;
    const fields = [...matcher.types.ofDeclaration(keeper).fields.values()];
    return isStorage(keeper)
      ? namedIn(fields, entries).length >= namedIn(own, entries).length
      : shareInCommon(entries, fields) >= shareInCommon(entries, own);
  });
}
