import ts from '../../core/typescript.cjs';
import { type Entry, type Group, isDeclaration } from '../../syntax/group.js';
import { hasComments } from '../../syntax/languages/languages.js';
import { isTextGroup } from '../../syntax/languages/reading.js';
import { isOtherPurpose, looseName } from '../../syntax/names.js';
import type { FieldMatches } from '../find-matches.js';
import type { Match, Matcher } from '../matching/matcher.js';
import { MIN_HINT_POINTS } from '../matching/points.js';
import type { Subject } from '../matching/subject.js';
import { compilerKnowsField, compilerKnowsMember, isTypeChecked } from './compiler-checks.js';
import { atLevel, type Level } from './levels.js';
import { listsOfMembers } from './member-lists.js';
import { isNamedIn, namedIn, sourcesNaming } from './names.js';
import { isStorage, type OldField } from './old-fields.js';
import { belongsElsewhere } from './other-owners.js';

/** A group that has fewer of the other fields may have the old name by chance. */
const SAFE_NAMES = 3;
/** A table of all labels or all parameters has any name. A group is about a type that has this share of its names. */
const MIN_PURITY = 0.5;
/** A type with this many times the fields of another is no copy of it. */
const WIDER = 1.5;

/** Whether an entry is the name of a column that the renamed field is still stored in. */
function namesKeptColumn(group: Group, entry: Entry, { successor, former, declaration }: OldField): boolean {
  const column = successor?.origin;
  if (column === undefined || !isNamedIn([entry], { ...former, name: column, origin: column })) return false;
  if (isTextGroup(group) && group.language === 'sql') return true;
  if (entry.name !== column) return false;
  // Where the column is spelt like the old field, only the other entries tell which of the two is meant.
  const mapped = declaration.entries.filter(
    (field) => field !== successor && (field.origin ?? field.name) !== field.name,
  );
  return column !== former.name || !group.entries.some(({ name }) => mapped.some((field) => field.name === name));
}

/** A query that asks the changed table for the old column fails, however few of the others it has. */
function asksForOldColumn(group: Group, { former, declaration: { table } }: OldField): boolean {
  if (!isTextGroup(group) || group.language !== 'sql' || group.form !== 'query') return false;
  if (table === undefined || group.name?.toLowerCase() !== table.toLowerCase()) return false;
  const column = looseName(former.origin ?? former.name);
  return group.entries.some(
    ({ name, origin = name, role, mayBeJoined }) =>
      looseName(origin) === column && !mayBeJoined && (role === 'names' || group.purpose !== 'select'),
  );
}

/** Nothing outside a function can be about a type that is declared in its body. */
function isOutOfScope({ source }: Match, { declaration }: OldField): boolean {
  const { node, filePath } = declaration;
  return source.path !== filePath && !!node && !!ts.findAncestor(node, ts.isBlock);
}

function levelOf(match: Match, entry: Entry, field: OldField): Level {
  const { group, source, clues, verdict } = match;
  if (clues.source === 'had' || clues.target === 'had') return undefined;
  const isTyped = clues.source === 'is' || clues.target === 'is';
  const isAboutType = isTyped || clues.shared + 1 >= group.entries.length * MIN_PURITY;
  if (!isAboutType || isOutOfScope(match, field) || verdict.objection !== undefined) return undefined;
  // A read that compiles is of another type, and one that does not is named by the compiler.
  const isRead = !!group.node && isTypeChecked(match) && (entry.role === 'copies' || group.form === 'pattern');
  const hasEnough = isTyped || clues.shared >= SAFE_NAMES;
  // A request that drops a field says little about the whole record.
  const isWider =
    isDeclaration(group) && !isStorage(field.declaration) && group.entries.length > (clues.siblings + 1) * WIDER;
  if (verdict.isMatch && hasEnough && !isRead && !isWider && hasComments(source.path)) return 'finding';
  // Small types are much alike, and each has its own reasons for a field.
  const isLikely = hasEnough ? verdict.points >= MIN_HINT_POINTS : verdict.isMatch && !isDeclaration(group);
  return isLikely ? 'hint' : undefined;
}

/** A list of keys to hold back is short, and lets a renamed field through. A removed one does no harm there. */
function withholdingLists(field: OldField, subject: Subject, matcher: Matcher): Match[] {
  const own = [...subject.siblings.values(), field.former];
  const isOfOwnKeys = ({ form, entries }: Group): boolean =>
    form === 'keys' && entries.every((entry) => isNamedIn(own, entry));
  return sourcesNaming([field.former], 1, matcher.project)
    .filter((source) => matcher.project.has(source, looseName(field.declaration.name)))
    .flatMap((source) =>
      source
        .groupsNaming([subject.name])
        .filter(isOfOwnKeys)
        .map((group) => matcher.compare(group, source, subject)),
    )
    .filter(({ clues }) => isOtherPurpose(clues.purpose));
}

function staleLists(field: OldField, subject: Subject, matcher: Matcher): Match[] {
  const { former, successor } = field;
  // Most changes leave no trace of the old name, and then no file has to be parsed.
  if (sourcesNaming([former], 1, matcher.project).length === 0) return [];
  const withholding = new Map(
    (successor ? withholdingLists(field, subject, matcher) : []).map((each) => [each.group, each]),
  );
  const others = matcher.candidatesFor(subject).filter(({ group }) => !withholding.has(group));
  const copies = new Set(others.flatMap(({ group, verdict }) => (verdict.isMatch ? group : [])));
  return [...withholding.values(), ...others].flatMap((match) => {
    const { group, clues } = match;
    const [entry] = namedIn([former], group.entries);
    const isFollowed = !!successor && isNamedIn(group.entries, { ...successor, origin: undefined });
    if (!entry || isFollowed || namesKeptColumn(group, entry, field)) return [];
    const fails = asksForOldColumn(group, field);
    const level = fails || withholding.has(group) ? 'finding' : levelOf(match, entry, field);
    if (!level || compilerKnowsField(match, entry, field.declaration)) return [];
    if (!fails && belongsElsewhere(match, field, subject, copies, matcher)) return [];
    return atLevel({ ...match, clues: { ...clues, hasField: true } }, level);
  });
}

function staleMemberLists(field: OldField, subject: Subject, matcher: Matcher): Match[] {
  const { former, successor, declaration, formerDeclaration } = field;
  // A member that keeps its value is only spelt otherwise in code, which the compiler checks.
  if (successor && isNamedIn([successor], former)) return [];
  const others = namedIn(formerDeclaration.entries, declaration.entries);
  return listsOfMembers(others, subject, matcher).flatMap(({ match, level }) => {
    const { entries } = match.group;
    const [entry] = namedIn([former], entries);
    if (!entry || (successor && isNamedIn(entries, successor)) || compilerKnowsMember(match, entry)) return [];
    return atLevel({ ...match, clues: { ...match.clues, hasField: true } }, level);
  });
}

/**
 * A stale group has the names of the old version, while its types lead to the present one. With no `declared` field,
 * whatever derives from that counts as having it.
 */
function formerSubjectOf(field: OldField, matcher: Matcher): Subject {
  const { former, formerDeclaration, declaration } = field;
  const sought = { ...field, name: former.name };
  const subject = matcher.subjectOf({ ...sought, declaration: formerDeclaration, declared: former });
  return { ...subject, declaration, field: { ...sought, declared: undefined } };
}

/** For each field that is gone, the groups that matched its type and still have its name. */
export function findStaleMatches(fields: readonly OldField[], matcher: Matcher): FieldMatches[] {
  return fields.map((field) => {
    const subject = formerSubjectOf(field, matcher);
    const find = field.declaration.kind === 'members' ? staleMemberLists : staleLists;
    return { subject: { ...subject, field }, matches: find(field, subject, matcher) };
  });
}
