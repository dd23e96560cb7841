import type { Checklist, Location } from '../../core/checklist.js';
import { asLogText, escapeControls } from '../../core/controls.js';
import { describePlace, oneLine, orderedPlaces, progressOf, qualifiedName } from '../checklists.js';
import { entryOf, fileAndLine, type Findings, levelOf, type Reported, reportedIn, SYNTAX_RULE } from '../reported.js';

const STATES = { lacks: 'lacks', stale: 'still has', has: 'has', excused: 'leaves out', hinted: 'may need' } as const;

function lineAt(place: Location, text: string, cwd: string, entry?: string): string {
  const suggested = entry === undefined ? '' : ` Suggested: ${oneLine(entry)}`;
  return escapeControls(`${fileAndLine(cwd, place)}:${String(place.column)}: ${text}${suggested}`);
}

function textOf(lines: readonly string[]): string {
  return asLogText(lines.map((line) => `${line}\n`).join(''));
}

export function compactLine({ message, ...place }: Reported, cwd: string): string {
  const text = `${levelOf(message)}: ${message.message} [${message.ruleId ?? SYNTAX_RULE}]`;
  return lineAt(place, text, cwd, entryOf(message.finding));
}

/** One line for each finding, in the manner of a C compiler. */
export function compactReport({ results }: Findings, cwd: string): string {
  return textOf(reportedIn(results).map((reported) => compactLine(reported, cwd)));
}

function placeLines(checklist: Checklist, cwd: string): string[] {
  const name = `\`${qualifiedName(checklist)}\``;
  if (checklist.places.length === 0) return [lineAt(checklist.declaration, `${name} ${progressOf(checklist)}.`, cwd)];
  return orderedPlaces(checklist).map((place) =>
    lineAt(place, `${STATES[place.state]} ${name}: ${describePlace(place)}.`, cwd, place.entry),
  );
}

/** One line for each place. */
export function compactChecklists(checklists: readonly Checklist[], cwd: string): string {
  return textOf(checklists.flatMap((checklist) => placeLines(checklist, cwd)));
}
