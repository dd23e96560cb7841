import type { Entry } from '../../syntax/group.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import type { Subject } from './subject.js';

/** How many of the siblings around a field count as its neighbourhood. */
const NEIGHBOURHOOD = 4;
/** With this share of the weight, a group is taken to have the neighbours of a field that has none yet. */
const MOST = 0.7;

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
  /** How many it leaves out, ids, times and relations aside, and whether it names one of these. */
  readonly omitted: number;
  readonly namesBookkeeping: boolean;
  /** It names the two siblings next to the field, and this share of the neighbourhood. */
  readonly hasNeighbours: boolean;
  readonly neighbourhood: number;
  /** The share that it names of the siblings that have the field's type. */
  readonly ofSameType: number;
  /** Some siblings have a word in common with the field, and it names none of them. */
  readonly omitsKin: boolean;
}

interface Names {
  has(looseName: string): boolean;
}

export function entriesNaming<Item extends Entry>(entries: readonly Item[], names: Names): Item[] {
  return entries.filter((entry) => looseNamesOf(entry).some((name) => names.has(name)));
}

/** The siblings that some loose names stand for. */
export function siblingsNamed(names: Iterable<string>, { spellings }: Subject): Set<string> {
  const siblings = new Set<string>();
  for (const name of names) {
    const sibling = spellings.get(name);
    if (sibling !== undefined) siblings.add(sibling);
  }
  return siblings;
}

export function overlapOf(shared: ReadonlySet<string>, subject: Subject): Overlap {
  const { project, editable, sameType, kin } = subject;
  let [weight, rarest, whole] = [0, 0, subject.weight];
  let [editableCount, sameTypeCount, kinCount] = [0, 0, 0];
  for (const name of shared) {
    const own = project.weightOf(name);
    weight += own;
    rarest = Math.max(rarest, own);
    if (editable.has(name)) editableCount++;
    else whole += own;
    sameTypeCount += Number(sameType.has(name));
    kinCount += Number(kin.has(name));
  }
  const around = subject.nearest.slice(0, NEIGHBOURHOOD).map((name) => shared.has(name));
  const coverage = weight / (whole || 1);
  return {
    shared: shared.size,
    siblings: subject.siblings.size,
    weight,
    rarest,
    coverage,
    omitted: editable.size - editableCount,
    namesBookkeeping: editableCount < shared.size,
    // A field that does not exist yet has no neighbours and no type, so any sibling may stand for them.
    hasNeighbours: around.length > 1 ? around.slice(0, 2).every(Boolean) : coverage >= MOST,
    neighbourhood: around.length > 0 ? around.filter(Boolean).length / around.length : coverage,
    ofSameType: sameType.size > 0 ? sameTypeCount / sameType.size : coverage,
    omitsKin: kin.size > 0 && kinCount === 0,
  };
}
