import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import { FORGOTTEN_RULE, STALE_RULE } from './list-messages.js';

const STATE_ORDER: readonly ChecklistPlace['state'][] = ['lacks', 'stale', 'excused', 'has'];

type Places = Pick<Checklist, 'places'>;

/** The checklists of one field name. A field that is added to a model and to its DTO is one job for the reader. */
export interface JointChecklist extends Omit<Checklist, 'owner' | 'declaration'> {
  /** The reported name, with its type if it has only one. */
  readonly name: string;
  readonly parts: readonly Checklist[];
}

/** A place, and how many types lie between it and the field's declaration. */
export interface WorkStep {
  readonly place: ChecklistPlace;
  readonly depth: number;
}

/** Whether a place is reported. */
export function isOpen({ state }: Pick<ChecklistPlace, 'state'>): boolean {
  return state === 'lacks' || state === 'stale';
}

export function hasOpenPlaces({ places }: Places): boolean {
  return places.some(isOpen);
}

/** Whether the places of a field are those that still have a name, rather than those that lack one. */
export function isOldName({ change }: Pick<Checklist, 'change'>): boolean {
  return change === 'removed' || change === 'renamed';
}

export function ruleOf(field: Pick<Checklist, 'change'>): string {
  return isOldName(field) ? STALE_RULE : FORGOTTEN_RULE;
}

/** The name that the places lack, or still have. */
export function reportedName({ field, formerName }: Pick<Checklist, 'field' | 'formerName'>): string {
  return formerName ?? field;
}

export function qualifiedName(checklist: Checklist): string {
  return `${checklist.owner}.${reportedName(checklist)}`;
}

function distinct(places: readonly ChecklistPlace[]): ChecklistPlace[] {
  return [
    ...new Map(places.map((each) => [[each.filePath, each.line, each.column, each.state].join(), each])).values(),
  ];
}

export function joinByField(checklists: readonly Checklist[]): JointChecklist[] {
  const byField = new Map<string, [Checklist, ...Checklist[]]>();
  for (const checklist of checklists) {
    const key = [checklist.field, checklist.change, checklist.formerName].join();
    if (!byField.get(key)?.push(checklist)) byField.set(key, [checklist]);
  }
  return [...byField.values()].map((parts) => {
    const [first] = parts;
    return {
      ...first,
      name: parts.length === 1 ? qualifiedName(first) : reportedName(first),
      sensitivity: parts.find(({ sensitivity }) => sensitivity)?.sensitivity,
      parts,
      places: distinct(parts.flatMap(({ places }) => places)),
      hints: distinct(parts.flatMap(({ hints }) => hints)),
    };
  });
}

/**
 * The order in which one would work: what is left to do first, and of that first what needs no other type. A type that
 * lacks the field is followed by the places behind it.
 */
export function workStepsOf({ places }: Places): WorkStep[] {
  const open = new Set<ChecklistPlace | undefined>(places.filter(isOpen));
  const behind = new Map<ChecklistPlace | undefined, ChecklistPlace[]>();
  for (const place of places) cached(behind, open.has(place.via) ? place.via : undefined, () => []).push(place);
  const compare = (a: ChecklistPlace, b: ChecklistPlace): number =>
    STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state) ||
    Number(behind.has(a)) - Number(behind.has(b)) ||
    a.filePath.localeCompare(b.filePath, 'en') ||
    a.line - b.line ||
    a.column - b.column;
  const stepsBehind = (type: ChecklistPlace | undefined, depth: number): WorkStep[] =>
    (behind.get(type) ?? []).sort(compare).flatMap((place) => [{ place, depth }, ...stepsBehind(place, depth + 1)]);
  return stepsBehind(undefined, 0);
}

export function orderedPlaces(checklist: Places): ChecklistPlace[] {
  return workStepsOf(checklist).map(({ place }) => place);
}
