import { cached } from '../core/cached.js';
import type { Checklist, ChecklistPlace } from '../core/checklist.js';
import type { Finding } from '../core/finding.js';
import { hintsAmong } from '../lists/hints.js';
import type { FieldPlaces, Place } from '../lists/places.js';
import type { Group } from '../syntax/group.js';
import { declaredAt, listFindingAt, nounOf, sensitivityOfSought } from './list-findings.js';

/** What has become of a place's own finding. Undefined takes the place out of the checklist. */
type Ruling = (own: Finding, place: Place) => Finding | undefined;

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
  const ordered = [...found.places.filter(({ state }) => state !== 'hinted'), ...hintsAmong(found.places)];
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
