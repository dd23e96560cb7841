import { cached } from '../../core/cached.js';
import type { Declaration, DeclaredField } from '../group.js';
import { looseName } from '../names.js';

/** A declaration under a new name, or in another file, is the old one if it keeps this share of its fields, and a few. */
const KEPT_SHARE = 0.8;
const MIN_KEPT_FIELDS = 3;

export interface Versions {
  readonly before: Declaration;
  readonly after: Declaration;
}

/** One way to know a declaration again: a key that both versions have, and how many fields it must keep. */
interface Recognition {
  readonly keyOf: (declaration: Declaration) => string;
  readonly mustKeep: (before: Declaration) => number;
}

const mostFieldsOf = ({ entries: fields }: Declaration): number =>
  Math.max(MIN_KEPT_FIELDS, fields.length * KEPT_SHARE);

/** Tried in this order: edited in place, moved, renamed. */
const RECOGNITIONS: readonly Recognition[] = [
  { keyOf: ({ filePath, name }) => `${filePath}:${name}`, mustKeep: () => 1 },
  { keyOf: ({ name }) => name, mustKeep: mostFieldsOf },
  { keyOf: ({ filePath }) => filePath, mustKeep: mostFieldsOf },
];

/** The fields of a declaration that another does not have. */
export function fieldsOnlyIn({ entries: fields }: Declaration, other: Declaration): DeclaredField[] {
  const names = new Set(other.entries.map(({ name }) => looseName(name)));
  return fields.filter(({ name }) => !names.has(looseName(name)));
}

/** The pairs that one way of recognition allows, the most alike first. The members of a union share a name. */
function candidatesBy(
  { keyOf, mustKeep }: Recognition,
  befores: Iterable<Declaration>,
  afters: Iterable<Declaration>,
): Versions[] {
  const byKey = new Map<string, Declaration[]>();
  for (const before of befores) cached(byKey, keyOf(before), () => []).push(before);
  const candidates = [...afters].flatMap((after) =>
    (byKey.get(keyOf(after)) ?? []).flatMap((before) => {
      const kept = before.entries.length - fieldsOnlyIn(before, after).length;
      const likeness = kept / (before.entries.length + after.entries.length - kept);
      return kept >= mustKeep(before) ? { before, after, likeness } : [];
    }),
  );
  return candidates.sort((a, b) => b.likeness - a.likeness);
}

/** Pairs each declaration with its earlier version. `deleted` has the earlier ones that are left over. */
export function pairVersions(
  earlier: readonly Declaration[],
  present: readonly Declaration[],
): { pairs: Versions[]; deleted: Declaration[] } {
  const [befores, afters] = [new Set(earlier), new Set(present)];
  const pairs: Versions[] = [];
  for (const recognition of RECOGNITIONS)
    for (const pair of candidatesBy(recognition, befores, afters)) {
      if (!befores.has(pair.before) || !afters.has(pair.after)) continue;
      befores.delete(pair.before);
      afters.delete(pair.after);
      pairs.push(pair);
    }
  return { pairs, deleted: [...befores] };
}
