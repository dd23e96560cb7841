import type { FileRecord } from '../../syntax/file-record.js';
import { type Declaration, type DeclaredField, type Group, isDeclaration } from '../../syntax/group.js';
import { hasComments } from '../../syntax/languages/languages.js';
import { looseName, stemsOf } from '../../syntax/names.js';
import { type Match, type Matcher } from '../matching/matcher.js';
import type { Subject } from '../matching/subject.js';
import type { Level } from './levels.js';
import { groupsNaming, namedIn } from './names.js';

/** Two members are a pair of opposites, and any code may name both. */
const MIN_MEMBERS = 3;
/** A group that names this share of the members is a hint. */
const MOST_MEMBERS = 0.7;
/** A group is about the members if they are this share of its names. */
const MIN_PURITY = 0.7;
/** Members as rare as this, taken together, are no coincidence. */
const TELLING_WEIGHT = 2.5;

function ownerOf({ name }: Declaration): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** The members of a union may be the fields of an object too. Code that copies those is about the object. */
function holdsMembers(group: Group): boolean {
  if (isDeclaration(group) && group.kind !== 'members' && group.kind !== 'list') return false;
  return !['pattern', 'props', 'comparison', 'parameters', 'query'].includes(group.form);
}

/** Whether anything but the names of the members says that a group is about their type. */
function isLinked(group: Group, source: FileRecord, declaration: Declaration): boolean {
  if (!isDeclaration(group)) return source.words().has(looseName(ownerOf(declaration)));
  const stems = stemsOf(group.name);
  return stemsOf(declaration.name).every((stem) => stems.includes(stem));
}

/** The groups that name all of some members, which are findings, and those that name most, which are hints. */
export function listsOfMembers(
  members: readonly DeclaredField[],
  subject: Subject,
  matcher: Matcher,
): { match: Match; level: Level }[] {
  if (members.length < MIN_MEMBERS) return [];
  const { project: codebase } = matcher;
  const { declaration } = subject.field;
  const needed = Math.max(MIN_MEMBERS, Math.ceil(members.length * MOST_MEMBERS));
  const isTelling = codebase.weightOfAll(members.map(({ name }) => looseName(name))) >= TELLING_WEIGHT;
  const known = [...subject.siblings.values(), ...declaration.entries];
  return groupsNaming(members, needed, codebase).flatMap(({ group, source, shared }) => {
    const isItself = group === declaration || (!!group.node && group.node === declaration.node);
    if (isItself || !holdsMembers(group) || namedIn(known, group.entries).length < group.entries.length * MIN_PURITY)
      return [];
    const isAboutThem = isTelling || isLinked(group, source, declaration);
    const hasAll = shared === members.length;
    if (!isAboutThem && !hasAll) return [];
    const match = matcher.compare(group, source, subject);
    if (match.clues.spread !== 'none' || match.clues.readsOneObject) return [];
    const clues = { ...match.clues, shared, siblings: members.length };
    const isSure = isAboutThem && hasAll && hasComments(source.path);
    return { match: { ...match, clues }, level: isSure ? 'finding' : 'hint' } as const;
  });
}
