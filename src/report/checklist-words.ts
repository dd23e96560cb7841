import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import type { Sensitivity } from '../core/sensitive-fields.js';
import { counted } from '../core/words.js';
import { directiveName } from '../edits/directives/directive-name.js';
import type { Form } from '../syntax/group.js';
import { commentIn } from '../syntax/languages/languages.js';
import { isOldName, isOpen, type JointChecklist, type PlaceState, placeStateOf } from './checklists.js';

/** Sets off a name from the user's code. */
type Quote = (name: string) => string;

const inBackticks: Quote = (name) => `\`${name}\``;

/** Nothing can show that a checklist has every place, and a reader takes silence for that. */
export const MAY_BE_MORE = 'Other places may need a change too: these are only the ones that lost-fields recognises.';

/** What to weigh, in place of adding such a field wherever its siblings are. */
export const DECISIONS: Readonly<Record<Sensitivity, string>> = {
  secret: 'whether it may be seen there',
  permission: 'who could set it there',
};

/** Why a checklist has no edits, if that is for the field's own sake. */
export function cautionsOf({ sensitivity }: Pick<Checklist, 'sensitivity'>): string[] {
  return sensitivity
    ? [`No edit is offered: it looks like a ${sensitivity}. At each place, decide ${DECISIONS[sensitivity]}.`]
    : [];
}

/** How many places have the field, as the rest of a sentence that starts with its name. */
export function progressOf({ places, change }: Pick<Checklist, 'places' | 'change'>): string {
  const countOf = (wanted: PlaceState): number => places.filter((place) => placeStateOf(place) === wanted).length;
  const [open, hints] = [places.filter(isOpen).length, countOf('hinted')];
  const total = places.length - hints;
  if (isOldName({ change })) {
    if (open > 0) return `is still in ${counted(open, 'place')}`;
    return hints > 0 ? `may still be in ${counted(hints, 'place')}` : 'is reported in no place';
  }
  if (change === 'repeated')
    return `${open > 0 ? 'is' : 'may be'} missing from ${counted(open > 0 ? open : hints, 'new place')}`;
  if (total === 0) return `has no places ${hints > 0 ? 'that are sure enough to report' : 'that could be found'}`;
  const all = counted(total, 'place');
  if (open > 0) return `is missing from ${String(open)} of ${all}`;
  const excused = countOf('excused') > 0 ? `, and left out of ${String(countOf('excused'))} on purpose` : '';
  return `is in ${String(countOf('has'))} of ${all} found${excused}`;
}

export function headingOf(checklist: JointChecklist, quote = inBackticks): string {
  const { name, field, change } = checklist;
  const event =
    change === 'renamed' ? `was renamed to ${quote(field)}, and ` : change === 'removed' ? 'was removed, and ' : '';
  return `${quote(name)} ${event}${progressOf(checklist)}`;
}

/** An entry that spans lines, such as a guarded assignment, on one line. */
export function oneLine(entry: string): string {
  return entry.trim().replace(/\s*\n\s*/g, ' ');
}

/** As in: keys in `ORDER_COLUMNS`. */
export function describePlace({ form, holder }: ChecklistPlace, quote = inBackticks): string {
  return holder === undefined ? form : `${form} ${form === 'type' ? '' : 'in '}${quote(holder)}`;
}

export function ignoreDirective(fields: readonly string[]): string {
  return `lost-fields-ignore ${[...new Set(fields.map(directiveName))].join(', ')}`;
}

/** A directive as a comment, once for each way in which the places' languages write one. */
export function asComments(
  directive: string,
  places: readonly (Pick<ChecklistPlace, 'filePath'> & { readonly form?: string })[],
  quote = inBackticks,
): string {
  const comments = new Set(places.flatMap(({ filePath, form }) => commentIn(filePath, directive, form as Form) ?? []));
  return [...(comments.size > 0 ? comments : [`// ${directive}`])].map(quote).join(' or ');
}
