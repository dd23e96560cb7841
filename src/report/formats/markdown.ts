import type { Checklist, ChecklistPlace } from '../../core/checklist.js';
import { counted } from '../../core/words.js';
import {
  describePlace,
  ignoreComment,
  isComplete,
  isOpen,
  joinByField,
  type JointChecklist,
  oneLine,
  orderedPlaces,
  progressOf,
} from '../checklists.js';
import {
  countsOf,
  entryOf,
  errorsFirst,
  fileAndLine,
  type Findings,
  hasMessages,
  levelOf,
  outsideChecklists,
  type Reported,
  reportedIn,
} from '../reported.js';
import { code, prose } from './markdown-text.js';
import { linesWithin } from './size-limit.js';

/** GitHub refuses a comment of more than 65,536 characters. */
const MOST_BYTES = 65_000;

function suggestion(entry: string | undefined): string {
  return entry === undefined ? '' : ` Suggested: ${code(oneLine(entry))}`;
}

function placeItem(place: ChecklistPlace, root: string): string {
  const text = `${code(fileAndLine(root, place))}: ${describePlace(place, code)}.`;
  if (isOpen(place)) return `- [ ] ${text}${suggestion(place.entry)}`;
  return `- [x] ${text}${place.state === 'excused' ? ' Left out on purpose.' : ''}`;
}

function checklistSection(checklist: JointChecklist, root: string): string[] {
  const owners = checklist.parts.map(
    ({ owner, declaration }) => `${code(owner)} at ${code(fileAndLine(root, declaration))}`,
  );
  const remedy = `Add it to each open place. Where leaving it out is deliberate, say so there: ${code(ignoreComment([checklist.field]))}`;
  return [
    `### ${code(checklist.name)} ${progressOf(checklist)}`,
    '',
    `See ${owners.join(', ')}.${isComplete(checklist) ? '' : ` ${remedy}`}`,
    '',
    ...orderedPlaces(checklist).map((place) => placeItem(place, root)),
  ];
}

function findingItem({ message, ...place }: Reported, root: string): string {
  const { cause } = message;
  const note = cause ? ` ${prose(cause.message)} (${code(fileAndLine(root, cause))}).` : '';
  const text = prose(message.message) + note + suggestion(entryOf(message.finding));
  return `- **${levelOf(message)}** ${code(fileAndLine(root, place))}: ${text}`;
}

function documentOf(sections: readonly (readonly string[])[]): string {
  const lines = sections.flatMap((section, index) => (index === 0 ? section : ['', ...section]));
  const shown = linesWithin(lines, MOST_BYTES);
  const cut = `This report is cut short by ${counted(lines.length - shown.length, 'line')}.`;
  return `${[...shown, ...(shown.length < lines.length ? ['', cut] : [])].join('\n').trimEnd()}\n`;
}

export function markdownChecklists(checklists: readonly Checklist[], root: string): string {
  return documentOf(joinByField(checklists).map((checklist) => checklistSection(checklist, root)));
}

/** For a job summary or a comment. What is left to do comes first, since the end may be cut off. */
export function markdownReport(findings: Findings, root: string, notices: readonly string[] = []): string {
  const { results } = findings;
  const checklists = joinByField(findings.checklists);
  const others = errorsFirst(reportedIn(outsideChecklists(findings))).map((one) => findingItem(one, root));
  return documentOf([
    [`## lost-fields: ${hasMessages(results) ? countsOf(results) : 'no findings'}`],
    // Whoever reads a summary does not read the log, and must not take a check that was left out for a pass.
    ...notices.map((notice) => [`Note: ${prose(notice)}`]),
    ...checklists.filter((one) => !isComplete(one)).map((one) => checklistSection(one, root)),
    ...(others.length > 0 ? [['### Findings', '', ...others]] : []),
    ...checklists.filter(isComplete).map((one) => checklistSection(one, root)),
  ]);
}
