import type { Checklist } from '../../core/checklist.js';
import { asLogText, escapeControls } from '../../core/controls.js';
import { describePlace, oneLine, orderedPlaces, qualifiedName } from '../checklists.js';
import { entryOf, fileAndLine, type Findings, levelOf, type Reported, reportedIn, SYNTAX_RULE } from '../reported.js';

const STATES = { lacks: 'lacks', has: 'has', excused: 'may lack' } as const;

function lineAt(place: Omit<Reported, 'message'>, text: string, entry: string | undefined, cwd: string): string {
  const suggested = entry === undefined ? '' : ` Suggested: ${oneLine(entry)}`;
  return escapeControls(`${fileAndLine(cwd, place)}:${String(place.column)}: ${text}${suggested}`);
}

function textOf(lines: readonly string[]): string {
  return asLogText(lines.map((line) => `${line}\n`).join(''));
}

export function compactLine({ message, ...place }: Reported, cwd: string): string {
  const text = `${levelOf(message)}: ${message.message} [${message.ruleId ?? SYNTAX_RULE}]`;
  return lineAt(place, text, entryOf(message), cwd);
}

/** One line for each finding, in the manner of a C compiler. */
export function compactReport({ results }: Findings, cwd: string): string {
  return textOf(reportedIn(results).map((reported) => compactLine(reported, cwd)));
}

/** One line for each place. */
export function compactChecklists(checklists: readonly Checklist[], cwd: string): string {
  return textOf(
    checklists.flatMap((checklist) =>
      orderedPlaces(checklist).map((place) => {
        const text = `${STATES[place.state]} \`${qualifiedName(checklist)}\`: ${describePlace(place)}.`;
        return lineAt(place, text, place.state === 'lacks' ? place.entry : undefined, cwd);
      }),
    ),
  );
}
