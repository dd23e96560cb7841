import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import { FORGOTTEN_RULE, STALE_RULE } from './list-messages.js';

/** A place that is reported either `lacks` the field, or is `stale` with its old name. */
export type PlaceState = 'lacks' | 'stale' | 'excused' | 'has' | 'hinted';

const STATE_ORDER: readonly PlaceState[] = ['lacks', 'stale', 'excused', 'has'];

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

export function placeStateOf({ finding }: ChecklistPlace): PlaceState {
  if (finding?.state !== 'reported') return finding?.state ?? 'has';
  return finding.route?.verdict === 'stale' ? 'stale' : 'lacks';
}

/** Whether a place is reported. */
export function isOpen({ finding }: ChecklistPlace): boolean {
  return finding?.state === 'reported';
}

function isHint({ finding }: ChecklistPlace): boolean {
  return finding?.state === 'hinted';
}

export function hintsOf({ places }: Places): ChecklistPlace[] {
  return places.filter(isHint);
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

/** `--field` searches for each name alone, so two types may have a place in common. A report outranks a hint. */
function distinctPlacesOf(parts: readonly Checklist[]): ChecklistPlace[] {
  const kept: ChecklistPlace[] = [];
  const byFile = new Map<string, ChecklistPlace[]>();
  for (const place of parts.flatMap(({ places }) => places).sort((a, b) => Number(isHint(a)) - Number(isHint(b)))) {
    const others = cached(byFile, place.filePath, () => []);
    if (others.some(({ line, column, form }) => line === place.line && column === place.column && form === place.form))
      continue;
    others.push(place);
    kept.push(place);
  }
  return kept;
}

function isSameJob(a: Checklist, b: Checklist): boolean {
  return a.field === b.field && a.change === b.change && a.formerName === b.formerName;
}

export function isAboutSameField(a: Checklist, b: Checklist): boolean {
  return isSameJob(a, b) && a.owner === b.owner && a.declaration.filePath === b.declaration.filePath;
}

export function joinByField(checklists: readonly Checklist[]): JointChecklist[] {
  const jobs: [Checklist, ...Checklist[]][] = [];
  for (const next of checklists) if (!jobs.find(([first]) => isSameJob(first, next))?.push(next)) jobs.push([next]);
  return jobs.map((parts) => {
    const [first] = parts;
    // lost-fields-ignore owner, declaration -- nothing reads them here, and `parts` has them all
    return {
      ...first,
      name: parts.length === 1 ? qualifiedName(first) : reportedName(first),
      sensitivity: parts.find(({ sensitivity }) => sensitivity)?.sensitivity,
      parts,
      places: distinctPlacesOf(parts),
    };
  });
}

/**
 * The order in which one would work: what is left to do first, and of that first what needs no other type. A type that
 * lacks the field is followed by the places behind it. The hints are not among them.
 */
export function workStepsOf({ places }: Places): WorkStep[] {
  const open = new Set<ChecklistPlace | undefined>(places.filter(isOpen));
  const behind = new Map<ChecklistPlace | undefined, ChecklistPlace[]>();
  for (const place of places.filter((each) => !isHint(each)))
    cached(behind, open.has(place.via) ? place.via : undefined, () => []).push(place);
  const compare = (a: ChecklistPlace, b: ChecklistPlace): number =>
    STATE_ORDER.indexOf(placeStateOf(a)) - STATE_ORDER.indexOf(placeStateOf(b)) ||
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
