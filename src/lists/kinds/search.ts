import { once } from '../../core/cached.js';
import type { Codebase } from '../../syntax/codebase.js';
import type { Diff } from '../../syntax/diff/diff.js';
import { type FieldMatches, withoutDoubles } from '../find-matches.js';
import { Matcher } from '../matching/matcher.js';
import type { SoughtField } from '../new-fields.js';
import { findFellowMatches, partialCopiesOf } from './fellow-fields.js';
import { findRepeatMatches, newListsOf } from './new-lists.js';
import { findMemberMatches, newMembersOf } from './new-members.js';
import { oldFieldsOf } from './old-fields.js';
import { findStaleMatches } from './stale-fields.js';
import { findTwinMatches, newKeysOf } from './twin-lists.js';

/** More changes of one kind than this are a generated client or code from elsewhere. */
const MAX_OF_A_KIND = 200;

/** During a merge, only what differs from every parent counts. */
function inAll<Item>([first = [], ...others]: readonly (readonly Item[])[], keyOf: (item: Item) => unknown): Item[] {
  const keys = others.map((items) => new Set(items.map(keyOf)));
  return first.filter((item) => keys.every((each) => each.has(keyOf(item))));
}

export function commonFields<Field extends SoughtField>(
  diffs: readonly Diff[],
  fieldsOf: (diff: Diff) => readonly Field[],
): Field[] {
  return inAll(diffs.map(fieldsOf), ({ name, change, source, declaration }) =>
    JSON.stringify([name, change, source.path, declaration.name]),
  );
}

interface OtherKinds {
  /** Only the names that have places. */
  readonly found: readonly FieldMatches[];
  /** Each says that there were too many changes of one kind to check. */
  readonly notices: readonly string[];
}

/**
 * The places of all that a change does besides adding fields to types: those are `added`, and have a search of their
 * own, to which this may add a few. The codebase is asked for only if there is something to look up.
 */
export function searchOtherKinds(
  diffs: readonly Diff[],
  added: readonly SoughtField[],
  codebase: () => Codebase,
): OtherKinds {
  const notices: string[] = [];
  const [members, keys] = [commonFields(diffs, newMembersOf), commonFields(diffs, newKeysOf)];
  const gone = commonFields(diffs, oldFieldsOf);
  const lists = inAll(diffs.map(newListsOf), ({ group }) => group);
  const copies = inAll(
    diffs.map((diff) => partialCopiesOf(diff, added)),
    ({ list }) => list,
  );
  const matcher = once(() => new Matcher(codebase(), [...added, ...members, ...keys]));
  function search<Item>(
    items: readonly Item[],
    noun: string,
    find: (items: readonly Item[], matcher: Matcher) => FieldMatches[],
  ): FieldMatches[] {
    if (items.length <= MAX_OF_A_KIND) return items.length > 0 ? withoutDoubles(find(items, matcher())) : [];
    const [count, most] = [String(items.length), String(MAX_OF_A_KIND)];
    notices.push(`This change has ${count} ${noun}. At most ${most} are checked at once, so none were.`);
    return [];
  }
  const found = [
    ...search(members, 'new members', findMemberMatches),
    ...search(keys, 'new keys in lists', findTwinMatches),
    ...search(gone, 'removed or renamed fields', findStaleMatches),
    ...search(lists, 'new lists', findRepeatMatches),
    ...search(copies, 'objects that lack a new field', findFellowMatches),
  ];
  return { found: found.filter(({ matches }) => matches.length > 0), notices };
}

/** Both searches may find places for a new field. It keeps one entry, and each group its better match. */
export function joinedByField(found: readonly FieldMatches[]): FieldMatches[] {
  const byField = new Map<SoughtField, FieldMatches>();
  for (const { subject, matches } of found) {
    const first = byField.get(subject.field) ?? { subject, matches: [] };
    byField.set(subject.field, { subject: first.subject, matches: [...first.matches, ...matches] });
  }
  return [...byField.values()].flatMap((each) => withoutDoubles([each]));
}
