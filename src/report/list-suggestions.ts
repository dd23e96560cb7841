import type { Remedy } from '../core/finding.js';
import type { Span } from '../core/span.js';
import { type DirectivePlace, directivePlaceBeside } from '../edits/directives/directive-comment.js';
import { directiveName } from '../edits/directives/directive-name.js';
import { staleEntryRemedy } from '../edits/stale/stale-entry.js';
import { textDirectivePlace } from '../edits/text/directive-place.js';
import type { Subject } from '../lists/matching/subject.js';
import type { Place } from '../lists/places.js';
import { isList } from '../syntax/languages/typescript/forms/list.js';
import { looseName } from '../syntax/names.js';
import { isOldName } from './checklists.js';
import { entryFor, withSiblings } from './list-entries.js';

/** The entry beside which the field belongs, also where no edit is offered: that of the nearest sibling which the group has. */
export function neighbourSpanOf({ group }: Place, subject: Subject): Span {
  const pairs = withSiblings(group.entries, subject);
  const [nearest] = subject.nearest.flatMap((name) => pairs.filter(([, sibling]) => looseName(sibling.name) === name));
  return (nearest ?? pairs.at(-1))?.[0].span ?? group.span;
}

function additionAt(place: Place, subject: Subject): Remedy | undefined {
  const added = entryFor(place, subject);
  return added && { messageId: 'addEntry', data: { field: subject.field.name, entry: added.text }, edit: added.edit };
}

/** Where a `lost-fields-ignore` with this reason goes for a group. */
export function directivePlaceAt({ group, source }: Place, reason: string | undefined): DirectivePlace | undefined {
  const inText = textDirectivePlace(source, group, reason);
  if (inText || !isList(group)) return inText;
  const { node, entries, form } = group;
  // The node of a run of statements is their whole block.
  const isRun = form === 'statements' || form === 'comparison' || form === 'constants';
  return directivePlaceBeside(isRun ? (entries[0]?.node ?? node) : node, reason);
}

/** `reason` is what a new directive gives as its reason. */
export function suggestionsFor(place: Place, subject: Subject, reason: string | undefined): Remedy[] {
  const { name, formerName: field = name } = subject.field;
  const remedy = isOldName(subject.field) ? staleEntryRemedy(place, subject) : additionAt(place, subject);
  const edit = directivePlaceAt(place, reason)?.(directiveName(field));
  const mark = edit && { messageId: 'markDeliberate', data: { subject: field }, edit };
  return [remedy, mark].filter((each) => each !== undefined);
}
