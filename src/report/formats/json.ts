import type { Checklist, ChecklistPlace, Location } from '../../core/checklist.js';
import { asLogJson } from '../../core/controls.js';
import type { Message } from '../../core/message.js';
import { hintsOf, orderedPlaces, placeStateOf } from '../checklists.js';
import { entryOf, type Findings } from '../reported.js';

function withoutFindings(messages: readonly Message[]): Message[] {
  return messages.map((message) => ({ ...message, finding: undefined }));
}

/** ESLint's JSON format, which has each finding in words. */
export function jsonReport({ results }: Findings): string {
  return asLogJson(
    results.map((result) => ({
      ...result,
      messages: withoutFindings(result.messages),
      suppressedMessages: withoutFindings(result.suppressedMessages),
    })),
  );
}

function locationOf({ filePath, line, column }: Location): Location {
  return { filePath, line, column };
}

function jsonPlace(place: ChecklistPlace): object {
  const { form, holder = null, finding, via } = place;
  const entry = entryOf(finding) ?? null;
  return { ...locationOf(place), state: placeStateOf(place), form, holder, entry, via: via ? locationOf(via) : null };
}

/** What does not exist is `null`, as in the JSON of `--explain`. */
export function jsonChecklists(checklists: readonly Checklist[]): string {
  return asLogJson(
    checklists.map(({ owner, field, change, formerName = null, sensitivity = null, declaration, places }) => ({
      owner,
      field,
      change,
      formerName,
      sensitivity,
      declaration,
      places: orderedPlaces({ places }).map(jsonPlace),
      maybe: hintsOf({ places }).map(jsonPlace),
    })),
  );
}
