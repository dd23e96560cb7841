import type { Codebase } from '../../syntax/codebase.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import type { List, ListEntry } from '../../syntax/languages/typescript/forms/list.js';
import type { Subject } from './subject.js';

/** How many of the siblings around a field count as its neighbourhood. */
const NEIGHBOURHOOD = 4;

/** What a list, or a whole file, has in common with a declaration by names alone. */
export interface Overlap {
  /** How many siblings it names, and how many there are. */
  readonly shared: number;
  readonly siblings: number;
  /** The weight of those that it names, and that as a share of the weight of all. */
  readonly weight: number;
  readonly coverage: number;
  /** It names the sibling next to the field, and this share of the neighbourhood. */
  readonly hasNeighbour: boolean;
  readonly neighbourhood: number;
}

interface Names {
  has(looseName: string): boolean;
}

export function entriesNaming({ entries }: List, names: Names): ListEntry[] {
  return entries.filter((entry) => looseNamesOf(entry).some((name) => names.has(name)));
}

export function namesSharedBy({ entries }: List, names: Names): Set<string> {
  return new Set(entries.flatMap(looseNamesOf).filter((name) => names.has(name)));
}

export function overlapOf(shared: ReadonlySet<string>, subject: Subject, project: Codebase): Overlap {
  const weight = project.weightOfAll(shared);
  const around = subject.nearest.slice(0, NEIGHBOURHOOD).map((name) => shared.has(name));
  const coverage = weight / (subject.weight || 1);
  // A field that does not exist yet has no neighbours, so any sibling may stand for them.
  const neighbourhood = around.length > 0 ? around.filter(Boolean).length / around.length : coverage;
  return {
    shared: shared.size,
    siblings: subject.siblings.size,
    weight,
    coverage,
    hasNeighbour: around[0] ?? coverage * 2 >= 1,
    neighbourhood,
  };
}
