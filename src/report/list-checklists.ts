import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import type { Finding } from '../core/finding.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import type { Group } from '../syntax/group.js';
import { looseName } from '../syntax/names.js';
import { isOpen } from './checklists.js';
import { declaredAt, listFindingAt, sensitivityOfSought } from './list-findings.js';
import { entryOf } from './reported.js';

const DEFAULT_HINTS = 5;

/** The finding under which a place is reported. Undefined where a comment or a suppression leaves it without one. */
export type ReportedAs = (place: Place, own: Finding) => Finding | undefined;

function bestFirst(places: readonly Place[]): Place[] {
  return places.filter(({ state }) => state === 'hinted').sort((a, b) => b.verdict.points - a.verdict.points);
}

/** Keeps the best few hints for each field name, since a field that several types gain is one job for the reader. */
export function withBestHints(found: readonly FieldPlaces[], most = DEFAULT_HINTS): FieldPlaces[] {
  const byName = new Map<string, (readonly Place[])[]>();
  for (const { field, places } of found) cached(byName, looseName(field.name), () => []).push(places);
  const best = new Set([...byName.values()].flatMap((places) => bestFirst(places.flat()).slice(0, most)));
  return found.map((each) => ({
    ...each,
    places: each.places.filter((place) => place.state !== 'hinted' || best.has(place)),
  }));
}

function checklistOf(found: FieldPlaces, reportedAs: ReportedAs): Checklist {
  const { name, declaration, change, formerName } = found.field;
  const byGroup = new Map<Group | undefined, Place>(found.places.map((place) => [place.group, place]));
  const made = new Map<Place, ChecklistPlace>();
  const describe = (place: Place): ChecklistPlace =>
    cached(made, place, () => {
      const own = isOpen(place) || place.state === 'hinted' ? listFindingAt(place, found) : undefined;
      const finding = own && isOpen(place) ? reportedAs(place, own) : own;
      const via = byGroup.get(place.via);
      // lost-fields-ignore span, excuse, source, verdict -- a checklist shows only where a place is, and its state
      return {
        filePath: place.filePath,
        line: place.line,
        column: place.column,
        state: own && !finding ? 'excused' : place.state,
        form: place.group.form,
        holder: place.holder,
        entry: finding && entryOf(own),
        finding,
        via: via && describe(via),
      };
    });
  return {
    owner: declaration.name,
    field: name,
    change,
    formerName,
    sensitivity: sensitivityOfSought(found.field),
    declaration: declaredAt(found.field),
    places: found.places.filter(({ state }) => state !== 'hinted').map(describe),
    hints: bestFirst(found.places).map(describe),
  };
}

export function checklistsOf(found: readonly FieldPlaces[], reportedAs: ReportedAs = (_, own) => own): Checklist[] {
  return found.map((each) => checklistOf(each, reportedAs));
}
