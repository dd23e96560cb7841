import { cached } from '../../core/cached.js';

/** What this many entries do is a habit of the list. What one does may be for its own field alone. */
export const HABIT = 2;

/** The items by a key, the largest group first. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** The items that have the usual key: all of them, or a habit beside one-offs. None where there are two habits. */
export function usualAmong<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const [largest = [], next] = groupsOf(items, keyOf);
  return !next || (largest.length >= HABIT && next.length < HABIT) ? largest : [];
}
