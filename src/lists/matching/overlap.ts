import type { Codebase } from '../../syntax/codebase.js';
import type { Entry } from '../../syntax/group.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import { isBookkeeping, type Subject } from './subject.js';

/** How many of the siblings around a field count as its neighbourhood. */
const NEIGHBOURHOOD = 4;

/** What a group, or a whole file, has in common with a declaration by names alone. */
export interface Overlap {
  /** How many siblings it names, and how many there are. */
  readonly shared: number;
  readonly siblings: number;
  /** The weight of those that it names, and that of the rarest. */
  readonly weight: number;
  readonly rarest: number;
  /** That weight as a share of the weight of all, less the ids, times and relations that it leaves out. */
  readonly coverage: number;
  /** It names the sibling next to the field, and this share of the neighbourhood. */
  readonly hasNeighbour: boolean;
  readonly neighbourhood: number;
}

interface Names {
  has(looseName: string): boolean;
}

export function entriesNaming<Item extends Entry>(entries: readonly Item[], names: Names): Item[] {
  return entries.filter((entry) => looseNamesOf(entry).some((name) => names.has(name)));
}

/** The siblings that some loose names stand for. */
export function siblingsNamed(names: Iterable<string>, { spellings }: Subject): Set<string> {
  return new Set([...names].flatMap((name) => spellings.get(name) ?? []));
}

export function overlapOf(shared: ReadonlySet<string>, subject: Subject, project: Codebase): Overlap {
  let [weight, rarest, whole] = [0, 0, subject.weight];
  for (const name of shared) {
    const [own, sibling] = [project.weightOf(name), subject.siblings.get(name)];
    weight += own;
    rarest = Math.max(rarest, own);
    if (sibling && isBookkeeping(sibling)) whole += own;
  }
  const around = subject.nearest.slice(0, NEIGHBOURHOOD).map((name) => shared.has(name));
  const coverage = weight / (whole || 1);
  // A field that does not exist yet has no neighbours, so any sibling may stand for them.
  const neighbourhood = around.length > 0 ? around.filter(Boolean).length / around.length : coverage;
  return {
    shared: shared.size,
    siblings: subject.siblings.size,
    weight,
    rarest,
    coverage,
    hasNeighbour: around[0] ?? coverage * 2 >= 1,
    neighbourhood,
  };
}
