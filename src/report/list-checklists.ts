import type { Checklist } from '../core/checklist.js';
import type { FieldPlaces } from '../lists/places.js';
import { entryFor } from './list-suggestions.js';

export function checklistsOf(found: readonly FieldPlaces[]): Checklist[] {
  return found.map((each) => {
    const { name, declaration, declared, source } = each.field;
    return {
      owner: declaration.name,
      field: name,
      declaration: source.locationOf(declared?.span.start ?? declaration.span.start),
      // lost-fields-ignore span, excuse, source, verdict -- a checklist shows only where a place is, and its state
      places: each.places.map((place) => ({
        filePath: place.filePath,
        line: place.line,
        column: place.column,
        state: place.state === 'has' || place.state === 'excused' ? place.state : 'lacks',
        form: place.group.form,
        holder: place.holder,
        entry: place.state === 'lacks' ? entryFor(place, each.subject)?.text : undefined,
      })),
    };
  });
}
