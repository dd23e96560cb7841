import ts from '../../core/typescript.cjs';
import type { Diff } from '../../syntax/diff/diff.js';
import type { Placed } from '../../syntax/diff/versions.js';
import { type Group, isDeclaration } from '../../syntax/group.js';
import { isList } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import type { FieldMatches } from '../find-matches.js';
import { fileExclusion, type Match, type Matcher } from '../matching/matcher.js';
import { isNamedAlike } from '../matching/rivals.js';
import { usesAround } from '../matching/surroundings.js';
import { isUpdate } from '../matching/verdict.js';
import type { SoughtField } from '../new-fields.js';
import { isTypeChecked } from './compiler-checks.js';
import { atLevel, type Level } from './levels.js';
import { shareInCommon } from './names.js';
import { MIN_REPEATED_NAMES, originalOf } from './originals.js';

/** A comparison is seldom meant to be partial, so it needs fewer names. */
const MIN_COMPARED_NAMES = 3;
/** An object that takes less than this share of its values from elsewhere repeats nothing. */
const MIN_COPIED = 0.7;
/** A list that lacks more fields may have chosen some, and is a hint. One that lacks many surely has. */
const MAX_LACKING = 2;
const MAX_HINTED = 5;
/** A new list that has this much in common with a deleted one was moved. */
const MOVED_SHARE = 0.8;

function mayRepeatType(group: Group): boolean {
  const { form, entries, node } = group;
  if (entries.length < (form === 'comparison' ? MIN_COMPARED_NAMES : MIN_REPEATED_NAMES)) return false;
  if (group.isOpen === true || (isList(group) && group.spreads.length > 0)) return false;
  if (isDeclaration(group)) return group.kind === 'schema';
  if (form === 'object' || form === 'statements')
    return entries.filter(({ role }) => role !== 'sets').length >= entries.length * MIN_COPIED;
  // `Pick` says in so many words that the other fields are not wanted.
  return form === 'keys' ? !node || !ts.isTypeNode(node) : form === 'comparison' || form === 'query';
}

/** The groups that a change adds and that may repeat a type. It reads the changed files alone. */
export function newListsOf(diff: Diff): Placed[] {
  const parts = [diff.lists(), diff.declarations()];
  const deleted = parts.flatMap((part): readonly Placed[] => part.deleted);
  return parts
    .flatMap((part): readonly Placed[] => part.added)
    .filter(({ group, source }) => mayRepeatType(group) && fileExclusion(source) === undefined)
    .filter(({ group }) => !deleted.some((old) => shareInCommon(group.entries, old.group.entries) >= MOVED_SHARE));
}

function levelOf(
  match: Match,
  { name, declaration, declared }: SoughtField,
  lacking: number,
  { project }: Matcher,
): Level {
  const { group, source, clues, verdict } = match;
  const isDemanded = clues.target === 'is' && group.form === 'object' && !declared?.isOptional && isTypeChecked(match);
  // The field has to come from somewhere, and to have somewhere to go.
  const hasNoWay = [clues.source, clues.target].some((relation) => relation === 'lacks' || relation === 'schema');
  if (clues.hasField || verdict.objection !== undefined || isDemanded || hasNoWay) return undefined;
  // A function may compare one field in steps of its own, and an update may pick its row by one.
  const mayUseItApart = group.form === 'comparison' || isUpdate(clues);
  if (mayUseItApart && isList(group) && usesAround(group, looseName(name)).length > 0) return undefined;
  const isLinked =
    [clues.source, clues.target].includes('is') ||
    isNamedAlike(group, declaration) ||
    project.has(source, looseName(declaration.name.replace(/\..*/, '')));
  // A query reads the columns that its caller needs.
  const isSure = isLinked && lacking <= MAX_LACKING && verdict.doubt === undefined && clues.purpose !== 'select';
  return isSure ? 'finding' : isLinked || lacking <= MAX_LACKING ? 'hint' : undefined;
}

/** For each new list that plainly repeats a type, the fields of that type which it lacks. */
export function findRepeatMatches(lists: readonly Placed[], matcher: Matcher): FieldMatches[] {
  return lists.flatMap(({ group, source }) => {
    const original = originalOf(group, matcher);
    if (!original || original.lacking.length > MAX_HINTED) return [];
    const { declaration, lacking } = original;
    // A field that the change adds has a search of its own.
    return lacking
      .filter((each) => !matcher.allNew.has(each))
      .map((each) => {
        // An inherited field is shown at the type that inherits it.
        const declared = declaration.entries.includes(each) ? each : { ...each, span: declaration.span };
        const field = { name: each.name, change: 'repeated', declaration, declared, source: original.source } as const;
        const subject = matcher.subjectOf(field);
        const match = matcher.compare(group, source, subject);
        return { subject, matches: atLevel(match, levelOf(match, field, lacking.length, matcher)) };
      });
  });
}
