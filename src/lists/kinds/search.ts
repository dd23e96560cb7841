import type { Codebase } from '../../syntax/codebase.js';
import type { Diff } from '../../syntax/diff/diff.js';
import type { FieldMatches } from '../find-matches.js';
import { floodNotice, type SoughtField } from '../new-fields.js';
import { findRepeatMatches, newListsOf } from './new-lists.js';
import { findMemberMatches, newMembersOf } from './new-members.js';
import { oldFieldsOf } from './old-fields.js';
import { findStaleMatches } from './stale-fields.js';

/** A change with more new lists than this brings in code from elsewhere. */
const MAX_NEW_LISTS = 200;

function inAll<Item>(
  [first = [], ...others]: readonly (readonly Item[])[],
  isSame: (a: Item, b: Item) => boolean,
): Item[] {
  return first.filter((item) => others.every((items) => items.some((other) => isSame(item, other))));
}

/** During a merge, only what differs from every parent counts. */
export function commonTo<Field extends SoughtField>(fieldsByBase: readonly (readonly Field[])[]): Field[] {
  return inAll(
    fieldsByBase,
    (a, b) =>
      a.name === b.name &&
      a.change === b.change &&
      a.source.path === b.source.path &&
      a.declaration.name === b.declaration.name,
  );
}

/**
 * The places of new members, of fields that are gone, and of the fields that new lists lack. `added` has the change's
 * new fields, which have a search of their own. The codebase is asked for only if there is something to look up.
 */
export function searchOtherKinds(
  diffs: readonly Diff[],
  added: readonly SoughtField[],
  codebase: () => Codebase,
): FieldMatches[] {
  const members = commonTo(diffs.map(newMembersOf));
  const gone = commonTo(diffs.map(oldFieldsOf));
  const lists = inAll(diffs.map(newListsOf), (a, b) => a.group === b.group);
  const isSought = (fields: readonly SoughtField[]): boolean => fields.length > 0 && floodNotice(fields) === undefined;
  return [
    ...(isSought(members) ? findMemberMatches(members, codebase()) : []),
    ...(isSought(gone) ? findStaleMatches(gone, added, codebase()) : []),
    ...(lists.length > 0 && lists.length <= MAX_NEW_LISTS ? findRepeatMatches(lists, added, codebase()) : []),
  ];
}
