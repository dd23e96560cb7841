import type { Checklist } from '../../core/checklist.js';
import { counted } from '../../core/words.js';
import {
  asComments,
  cautionsOf,
  describePlace,
  headingOf,
  ignoreDirective,
  MAY_BE_MORE,
  oneLine,
} from '../checklist-words.js';
import {
  hasOpenPlaces,
  hintsOf,
  isOldName,
  isOpen,
  joinByField,
  type JointChecklist,
  reportedName,
  placeStateOf,
  type WorkStep,
  workStepsOf,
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

const ACTIONS = {
  added: 'Add it to each open place.',
  repeated: 'Add it to each open place.',
  renamed: 'Rename it in each open place.',
  removed: 'Remove it from each open place.',
} as const;

function suggestion(entry: string | undefined): string {
  return entry === undefined ? '' : ` Suggested: ${code(oneLine(entry))}`;
}

function placeItem({ place, depth }: WorkStep, root: string): string {
  const text = `${code(fileAndLine(root, place))}: ${describePlace(place, code)}.`;
  const box = placeStateOf(place) === 'hinted' ? '' : isOpen(place) ? '[ ] ' : '[x] ';
  const remark = placeStateOf(place) === 'excused' ? ' Left out on purpose.' : suggestion(entryOf(place.finding));
  return `${'  '.repeat(depth)}- ${box}${text}${remark}`;
}

function remediesFor(checklist: JointChecklist): string[] {
  const open = checklist.places.filter(isOpen);
  if (open.length === 0) return cautionsOf(checklist);
  const comments = asComments(ignoreDirective([reportedName(checklist)]), open, code);
  return [
    ...(checklist.sensitivity ? cautionsOf(checklist) : [ACTIONS[checklist.change]]),
    `Where ${isOldName(checklist) ? 'keeping it' : 'leaving it out'} is deliberate, say so there: ${comments}`,
  ];
}

function checklistSection(checklist: JointChecklist, root: string): string[] {
  const owners = checklist.parts.map(
    ({ owner, declaration }) => `${code(owner)} at ${code(fileAndLine(root, declaration))}`,
  );
  const places = workStepsOf(checklist).map((step) => placeItem(step, root));
  const hints = hintsOf(checklist).map((place) => placeItem({ place, depth: 0 }, root));
  return [
    `### ${headingOf(checklist, code)}`,
    '',
    [`See ${owners.join(', ')}.`, ...remediesFor(checklist)].join(' '),
    ...(places.length > 0 ? ['', ...places] : []),
    ...(hints.length > 0 ? ['', 'Less sure, and not counted:', '', ...hints] : []),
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
  return documentOf([...joinByField(checklists).map((checklist) => checklistSection(checklist, root)), [MAY_BE_MORE]]);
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
    ...checklists.filter(hasOpenPlaces).map((one) => checklistSection(one, root)),
    ...(others.length > 0 ? [['### Findings', '', ...others]] : []),
    ...checklists.filter((one) => !hasOpenPlaces(one)).map((one) => checklistSection(one, root)),
    ...(checklists.length > 0 ? [[MAY_BE_MORE]] : []),
  ]);
}
