import { cached } from '../../core/cached.js';
import type { FileRecord } from '../file-record.js';
import type { Entry, Group } from '../group.js';
import { looseName } from '../names.js';

/** A group under a new name, or in another file, is the old one if it keeps this share of its names, and a few. */
const KEPT_SHARE = 0.8;
const MIN_KEPT_NAMES = 3;
/** Among groups of one name, as in a wide union, each is compared with this many on either side of its own position. */
const REACH = 20;

/** A group in one version of a file. `path` is the one that the file has now. */
export interface Placed<Kind extends Group = Group> {
  readonly group: Kind;
  readonly source: FileRecord;
  readonly path: string;
  readonly name: string;
}

export interface Versions<Value> {
  readonly before: Value;
  readonly after: Value;
}

/** One way to know a group again: a key that both versions have, and how many names it must keep. */
interface Recognition {
  readonly keyOf: (placed: Placed) => string;
  readonly mustKeep: (before: Group) => number;
}

const mostNamesOf = ({ entries }: Group): number => Math.max(MIN_KEPT_NAMES, entries.length * KEPT_SHARE);
const spellingOf = ({ group }: Placed): string => group.entries.map(({ name }) => name).join();

/** Tried in this order: unchanged, edited in place, moved, renamed. */
const RECOGNITIONS: readonly Recognition[] = [
  { keyOf: (placed) => `${placed.path}:${placed.name}:${spellingOf(placed)}`, mustKeep: () => 0 },
  { keyOf: ({ path, name }) => `${path}:${name}`, mustKeep: ({ entries }) => Math.min(1, entries.length) },
  { keyOf: ({ name }) => name, mustKeep: ({ entries }) => Math.max(MIN_KEPT_NAMES - 1, entries.length * KEPT_SHARE) },
  { keyOf: ({ path }) => path, mustKeep: mostNamesOf },
];

/** The entries whose names are not among some others. */
export function entriesOnlyIn<Item extends Entry>(entries: readonly Item[], others: readonly Entry[]): Item[] {
  const names = new Set(others.map(({ name }) => looseName(name)));
  return entries.filter(({ name }) => !names.has(looseName(name)));
}

/** The pairs that one way of recognition allows, the most alike first. */
function candidatesBy<Item extends Placed>(
  { keyOf, mustKeep }: Recognition,
  befores: Iterable<Item>,
  afters: Iterable<Item>,
): Versions<Item>[] {
  const byKey = new Map<string, Versions<Item[]>>();
  for (const before of befores) cached(byKey, keyOf(before), () => ({ before: [], after: [] })).before.push(before);
  for (const after of afters) byKey.get(keyOf(after))?.after.push(after);
  const candidates = [...byKey.values()].flatMap((alike) =>
    alike.after.flatMap((after, index) => {
      const position = Math.floor((index * alike.before.length) / alike.after.length);
      return alike.before.slice(Math.max(0, position - REACH), position + REACH).flatMap((before) => {
        const [olds, news] = [before.group.entries, after.group.entries];
        const kept = olds.length - entriesOnlyIn(olds, news).length;
        const likeness = kept / (olds.length + news.length - kept || 1);
        return kept >= mustKeep(before.group) ? { before, after, likeness } : [];
      });
    }),
  );
  return candidates.sort((a, b) => b.likeness - a.likeness);
}

export interface PairedVersions<Item> {
  readonly pairs: readonly Versions<Item>[];
  /** Those of each version that are left over. */
  readonly deleted: readonly Item[];
  readonly added: readonly Item[];
}

/** Pairs each group with its earlier version. */
export function pairVersions<Item extends Placed>({ before, after }: Versions<readonly Item[]>): PairedVersions<Item> {
  const [befores, afters] = [new Set(before), new Set(after)];
  const pairs: Versions<Item>[] = [];
  for (const recognition of RECOGNITIONS)
    for (const pair of candidatesBy(recognition, befores, afters)) {
      if (!befores.has(pair.before) || !afters.has(pair.after)) continue;
      befores.delete(pair.before);
      afters.delete(pair.after);
      pairs.push(pair);
    }
  return { pairs, deleted: [...befores], added: [...afters] };
}
