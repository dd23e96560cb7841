import type { Checklist } from '../../core/checklist.js';
import { asLogJson } from '../../core/controls.js';
import type { Message } from '../../core/message.js';
import { orderedPlaces } from '../checklists.js';
import type { Findings } from '../reported.js';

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

/** What does not exist is `null`, as in the JSON of `--explain`. */
export function jsonChecklists(checklists: readonly Checklist[]): string {
  return asLogJson(
    checklists.map((checklist) => ({
      ...checklist,
      places: orderedPlaces(checklist).map(({ holder = null, entry = null, ...place }) => ({
        ...place,
        holder,
        entry,
      })),
    })),
  );
}
