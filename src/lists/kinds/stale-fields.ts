import type { Declaration, DeclaredField, Entry, Group } from '../../syntax/group.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import { stemsOf } from '../../syntax/names.js';
import type { FieldMatches } from '../find-matches.js';
import { fileExclusion, type Match, type Matcher } from '../matching/matcher.js';
import type { Subject } from '../matching/subject.js';
import { compilerKnowsField, compilerKnowsMember, isTypeChecked } from './compiler-checks.js';
import { atLevel, type Level } from './levels.js';
import { isNamedIn, shareInCommon, namedIn } from './names.js';
import { listsOfMembers } from './member-lists.js';
import { isStorage, type OldField } from './old-fields.js';

/** Whether an entry is the name of a column that the renamed field is still stored in. */
function namesKeptColumn(group: Group, entry: Entry, { declared, former, declaration }: OldField): boolean {
  const column = declared?.origin;
  if (column === undefined || !isNamedIn([entry], { ...former, name: column, origin: column })) return false;
  if (group.form === 'query') return true;
  if (entry.name !== column) return false;
  // Where the column is spelt like the old field, only the other entries tell which of the two is meant.
  const mapped = declaration.entries.filter(
    (field) => field !== declared && (field.origin ?? field.name) !== field.name,
  );
  return column !== former.name || !group.entries.some(({ name }) => mapped.some((field) => field.name === name));
}

/** The other declarations that have the name and are no copies of the changed one, so that a group may be theirs. */
function ownersAmong(keepers: readonly Declaration[], matched: ReadonlySet<Group>, field: OldField): Declaration[] {
  const stems = stemsOf(field.declaration.name).join();
  const isSameTable = (other: Declaration): boolean =>
    isStorage(field.declaration) && stemsOf(other.name).join() === stems;
  return keepers.filter((other) => !matched.has(other) || (isStorage(other) && !isSameTable(other)));
}

function levelOf(match: Match, entry: Entry): Level {
  const { clues, verdict } = match;
  if (compilerKnowsField(match, entry) || clues.source === 'had' || clues.target === 'had') return undefined;
  // A read that compiles is of another type, and one that does not is named by the compiler.
  const isRead = !!match.group.node && isTypeChecked(match) && entry.role === 'copies';
  return verdict.isMatch ? (isRead ? 'hint' : 'finding') : undefined;
}

function staleLists(field: OldField, subject: Subject, matcher: Matcher): Match[] {
  const { former, declaration } = field;
  const names = looseNamesOf(former);
  const sources = [...matcher.project.lookUp(names).keys()];
  const matches = matcher.candidatesFor(subject).filter(({ group }) => isNamedIn(group.entries, former));
  if (matches.length === 0) return [];
  const fieldsOf = (other: Declaration): DeclaredField[] => [...matcher.types.ofDeclaration(other).fields.values()];
  const keepers = sources
    .filter((source) => fileExclusion(source) === undefined && !source.isGenerated())
    .flatMap((source) => source.declarations())
    .filter((other) => other.kind !== 'members' && isNamedIn(other.entries, former));
  const matched = new Set(matches.filter(({ verdict }) => verdict.isMatch).map(({ group }) => group));
  const owners = ownersAmong(keepers, matched, field).map((owner) => ({ owner, fields: fieldsOf(owner) }));
  const own = [...subject.siblings.values(), former];
  return matches.flatMap((match) => {
    const { group, clues } = match;
    const [entry] = namedIn([former], group.entries);
    const isFollowed = !!field.declared && isNamedIn(group.entries, { ...field.declared, origin: undefined });
    if (!entry || isFollowed || namesKeptColumn(group, entry, field)) return [];
    const isTheirs = ({ owner, fields }: (typeof owners)[number]): boolean =>
      owner === group ||
      (clues.source !== 'is' && shareInCommon(group.entries, fields) >= shareInCommon(group.entries, own));
    if (owners.some(isTheirs)) return [];
    return atLevel({ ...match, clues: { ...clues, hasField: true } }, levelOf(match, entry));
  });
}

function staleMemberLists(field: OldField, subject: Subject, matcher: Matcher): Match[] {
  const { former, declared, declaration, formerDeclaration } = field;
  // A member that keeps its value is only spelt otherwise in code, which the compiler checks.
  if (declared && isNamedIn([declared], former)) return [];
  const others = namedIn(declaration.entries, formerDeclaration.entries);
  return listsOfMembers(others, subject, matcher).flatMap(({ match, level }) => {
    const { entries } = match.group;
    const [entry] = namedIn([former], entries);
    if (!entry || (declared && isNamedIn(entries, declared)) || compilerKnowsMember(match, entry, declaration.name))
      return [];
    return atLevel({ ...match, clues: { ...match.clues, hasField: true } }, level);
  });
}

/** For each field that is gone, the groups that matched its type and still have its name. */
export function findStaleMatches(fields: readonly OldField[], matcher: Matcher): FieldMatches[] {
  return fields.map((field) => {
    // Asked as if the old name were yet to be added, so that whatever derives from the declaration counts as having it.
    const subject = matcher.subjectOf({ ...field, name: field.former.name, declared: undefined });
    const find = field.declaration.kind === 'members' ? staleMemberLists : staleLists;
    return { subject: { ...subject, field }, matches: find(field, subject, matcher) };
  });
}
