import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import type { Finding } from '../core/finding.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import type { Group } from '../syntax/group.js';
import { looseName } from '../syntax/names.js';
import { declaredAt, listFindingAt, nounOf, sensitivityOfSought } from './list-findings.js';

const DEFAULT_HINTS = 5;

/** What has become of a place's own finding. Undefined takes the place out of the checklist. */
type Ruling = (own: Finding, place: Place) => Finding | undefined;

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

function checklistOf(found: FieldPlaces, ruling: Ruling): Checklist {
  const { name, declaration, change, formerName } = found.field;
  const byGroup = new Map<Group | undefined, Place>(found.places.map((place) => [place.group, place]));
  const made = new Map<Place, ChecklistPlace | undefined>();
  const describe = (place: Place): ChecklistPlace | undefined =>
    cached(made, place, () => {
      const { filePath, line, column, group, holder, state } = place;
      const finding = state === 'has' ? undefined : ruling(listFindingAt(place, found), place);
      if (state !== 'has' && !finding) return undefined;
      const via = byGroup.get(place.via);
      return { filePath, line, column, form: group.form, holder, finding, via: via && describe(via) };
    });
  const ordered = [...found.places.filter(({ state }) => state !== 'hinted'), ...bestFirst(found.places)];
  return {
    owner: declaration.name,
    field: name,
    noun: nounOf(found.field),
    change,
    formerName,
    sensitivity: sensitivityOfSought(found.field),
    declaration: declaredAt(found.field),
    places: ordered.flatMap((place) => describe(place) ?? []),
  };
}

export function checklistsOf(found: readonly FieldPlaces[], ruling: Ruling = (own) => own): Checklist[] {
  return found.map((each) => checklistOf(each, ruling));
}
