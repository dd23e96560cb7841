import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import { counted } from '../core/words.js';
import { directiveName } from '../edits/directives/directive-name.js';

const STATE_ORDER: readonly ChecklistPlace['state'][] = ['lacks', 'stale', 'excused', 'has'];

type Places = Pick<Checklist, 'places'>;

/** The checklists of one field name. A field that is added to a model and to its DTO is one job for the reader. */
export interface JointChecklist extends Places {
  readonly field: string;
  /** The field's name, with its type if it has only one. */
  readonly name: string;
  readonly parts: readonly Checklist[];
}

/** Whether a place is reported. */
export function isOpen({ state }: Pick<ChecklistPlace, 'state'>): boolean {
  return state === 'lacks' || state === 'stale';
}

/** Whether the places of a field are those that still have a name, rather than those that lack one. */
export function isOldName({ change }: Pick<Checklist, 'change'>): boolean {
  return change === 'removed' || change === 'renamed';
}

export function qualifiedName({ owner, field }: Checklist): string {
  return `${owner}.${field}`;
}

export function joinByField(checklists: readonly Checklist[]): JointChecklist[] {
  const byField = new Map<string, Checklist[]>();
  for (const checklist of checklists) cached(byField, checklist.field, () => []).push(checklist);
  return [...byField].map(([field, parts]) => {
    const all = parts.flatMap(({ places }) => places);
    const distinct = new Map(all.map((each) => [[each.filePath, each.line, each.column, each.state].join(), each]));
    const [only, second] = parts;
    return { field, name: only && !second ? qualifiedName(only) : field, parts, places: [...distinct.values()] };
  });
}

/** What is left to do comes first. */
export function orderedPlaces({ places }: Places): ChecklistPlace[] {
  return places.toSorted(
    (a, b) =>
      STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state) ||
      a.filePath.localeCompare(b.filePath, 'en') ||
      a.line - b.line ||
      a.column - b.column,
  );
}

export function lackingPlaces(checklist: Places): ChecklistPlace[] {
  return orderedPlaces(checklist).filter(isOpen);
}

export function isComplete({ places }: Places): boolean {
  return !places.some(isOpen);
}

/** How many places have the field, as the rest of a sentence that starts with its name. */
export function progressOf({ places }: Places): string {
  const countOf = (wanted: ChecklistPlace['state']): number => places.filter(({ state }) => state === wanted).length;
  const all = counted(places.length, 'place');
  if (places.length === 0) return 'has no places: no list of the fields beside it was found';
  if (countOf('lacks') > 0) return `is missing from ${String(countOf('lacks'))} of ${all}`;
  const excused = countOf('excused') > 0 ? `, and left out of ${String(countOf('excused'))} on purpose` : '';
  return `is in ${String(countOf('has'))} of ${all}${excused}`;
}

/** An entry that spans lines, such as a guarded assignment, on one line. */
export function oneLine(entry: string): string {
  return entry.trim().replace(/\s*\n\s*/g, ' ');
}

/** As in: keys in `ORDER_COLUMNS`. */
export function describePlace({ form, holder }: ChecklistPlace, quote = (name: string) => `\`${name}\``): string {
  return holder === undefined ? form : `${form} in ${quote(holder)}`;
}

/** The comment that says that the fields are left out on purpose. */
export function ignoreComment(fields: readonly string[]): string {
  return `// lost-fields-ignore ${[...new Set(fields.map(directiveName))].join(', ')}`;
}
