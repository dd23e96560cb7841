import type { Checklist, ChecklistPlace, Location } from '../../core/checklist.js';
import { asLogText, escapeControls } from '../../core/controls.js';
import { cautionsOf, describePlace, headingOf, oneLine } from '../checklist-words.js';
import {
  hasOpenPlaces,
  hintsOf,
  isOldName,
  joinByField,
  orderedPlaces,
  qualifiedName,
  placeStateOf,
} from '../checklists.js';
import { entryOf, fileAndLine, type Findings, levelOf, type Reported, reportedIn, SYNTAX_RULE } from '../reported.js';

const STATES = { lacks: 'lacks', stale: 'still has', has: 'has', excused: 'leaves out', hinted: 'hint: may need' };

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

function wordsFor(place: ChecklistPlace, checklist: Checklist): string {
  const state = placeStateOf(place);
  if (state === 'hinted' && isOldName(checklist)) return 'hint: still has';
  // An agent would take "may need" for advice to add a secret.
  return state === 'hinted' && checklist.sensitivity ? 'hint: does not have' : STATES[state];
}

function placeLine(place: ChecklistPlace, checklist: Checklist, cwd: string): string {
  const state = wordsFor(place, checklist);
  const behind = place.via ? `, behind ${fileAndLine(cwd, place.via)}` : '';
  return lineAt(
    place,
    `${state} \`${qualifiedName(checklist)}\`: ${describePlace(place)}${behind}.`,
    cwd,
    entryOf(place.finding),
  );
}

export function hintLines(checklist: Checklist, cwd: string): string[] {
  return hintsOf(checklist).map((hint) => placeLine(hint, checklist, cwd));
}

/** What a checklist says beside its places. `isNamed` says that another line names its field already. */
function noteLines(checklist: Checklist, isNamed: boolean, cwd: string): string[] {
  const notes = [
    ...(isNamed ? [] : joinByField([checklist]).map((joint) => `${headingOf(joint)}.`)),
    ...cautionsOf(checklist).map((caution) => `\`${qualifiedName(checklist)}\`: ${caution}`),
  ];
  return notes.map((note) => lineAt(checklist.declaration, `note: ${note}`, cwd));
}

/** One line for each finding, in the manner of a C compiler, and then one for each hint. */
export function compactReport({ results, checklists }: Findings, cwd: string): string {
  return textOf([
    ...reportedIn(results).map((reported) => compactLine(reported, cwd)),
    ...checklists.flatMap((checklist) => hintLines(checklist, cwd)),
  ]);
}

/** For standard error, since a script takes each line of the report for a place to look at. */
export function compactNotes({ checklists }: Findings, cwd: string): string[] {
  return checklists.flatMap((checklist) => noteLines(checklist, hasOpenPlaces(checklist), cwd));
}

/** One line for each place. */
export function compactChecklists(checklists: readonly Checklist[], cwd: string): string {
  return textOf(
    checklists.flatMap((checklist) => [
      ...orderedPlaces(checklist).map((place) => placeLine(place, checklist, cwd)),
      ...hintLines(checklist, cwd),
      ...noteLines(checklist, orderedPlaces(checklist).length > 0, cwd),
    ]),
  );
}
