import type { Checklist } from '../../core/checklist.js';
import { asLogJson, escapeControls } from '../../core/controls.js';
import type { Options } from '../../core/options.js';
import { counted, listed } from '../../core/words.js';
import { asComments, DECISIONS, MAY_BE_MORE } from '../checklist-words.js';
import { hasOpenPlaces, hintsOf, isOldName, isOpen, orderedPlaces, qualifiedName } from '../checklists.js';
import { errorsFirst, type Findings, isOfListRule, type Reported, reportedIn, sensitivityAlong } from '../reported.js';
import { compactLine, hintLines } from './compact.js';
import { linesWithin } from './size-limit.js';

/** Claude Code keeps 10,000 characters, and Codex about 10,000 bytes. This leaves room for the reply's own keys. */
const MOST_BYTES = 9000;
const MOST_NAMES = 10;
const LONGEST_NAME = 60;
const LONGEST_LINE = 1000;
const MOST_NOTICES = 4;
const LONGEST_NOTICE = 250;

/**
 * The answer that each agent expects. One that does not say whether it was sent back before is never blocked, to avoid
 * a loop.
 */
const REPLIES = {
  /** Claude Code, Codex and Gemini CLI. */
  decision: (reason: string) => ({ decision: 'block', reason }),
  /** VS Code's Copilot. Codex refuses this key. */
  nested: (reason: string) => ({ hookSpecificOutput: { hookEventName: 'Stop', decision: 'block', reason } }),
  /** Cursor. */
  followup: (text: string) => ({ followup_message: text }),
  /** Shown to the user, and stops nothing. */
  unknown: (systemMessage: string) => ({ systemMessage }),
};

export type AgentKind = keyof typeof REPLIES;

function shortened(line: string, most = LONGEST_LINE): string {
  return line.length > most ? `${line.slice(0, most).replace(/\p{Cs}$/u, '')}...` : line;
}

/** What an agent's stop hook is answered for. */
export interface AgentRequest extends Pick<Options, 'change' | 'hints' | 'usesTypes'> {
  readonly kind: AgentKind;
  /** Paths are given from here. */
  readonly folder: string;
  /** What the run left out. An agent does not see standard error. */
  readonly notices: readonly string[];
}

function namesOf(names: readonly string[]): string {
  const quoted = [...new Set(names)].map((name) => `\`${escapeControls(shortened(name, LONGEST_NAME))}\``);
  return listed(quoted, MOST_NAMES);
}

/** Errors first, and then in the order of the checklists, where a type comes before the places behind it. */
function inWorkOrder({ results, checklists }: Findings): Reported[] {
  const ranks = new Map(checklists.flatMap(orderedPlaces).map(({ finding }, rank) => [finding, rank]));
  const rankOf = ({ message }: Reported): number => (message.finding && ranks.get(message.finding)) ?? -1;
  return errorsFirst(reportedIn(results).sort((a, b) => rankOf(a) - rankOf(b)));
}

/** An agent does what it is told, so for these fields it is told to decide. */
function decisionsFor(reported: readonly Reported[], checklists: readonly Checklist[]): string[] {
  const routes = reported.flatMap(({ message }) => message.finding?.route ?? []);
  return Object.entries(DECISIONS).flatMap(([sensitivity, decision]) => {
    const names = [
      ...checklists.filter((each) => each.sensitivity === sensitivity),
      ...routes.filter((route) => sensitivityAlong(route) === sensitivity),
    ].map(({ field }) => field);
    const order = `At each place, decide ${decision}. In doubt, leave it out and tell the user.`;
    return names.length > 0 ? `Looks like a ${sensitivity}: ${namesOf(names)}. ${order}` : [];
  });
}

function tasksFor(reported: readonly Reported[], checklists: readonly Checklist[]): string[] {
  const shown = checklists.filter((each) => hasOpenPlaces(each) || hintsOf(each).length > 0);
  const nouns = new Set([
    ...(reported.some(({ message: { finding } }) => !finding || !isOfListRule(finding)) ? ['field'] : []),
    ...shown.filter((each) => !isOldName(each)).map(({ noun }) => noun),
  ]);
  const stale = 'Where an old name is left, rename or remove it, unless it means something else there.';
  return [
    ...(nouns.size > 0 ? [`Read each place, and decide whether the ${[...nouns].join(' or ')} belongs there.`] : []),
    ...(shown.some(isOldName) ? [stale] : []),
  ];
}

function adviceFor(reported: readonly Reported[], checklists: readonly Checklist[]): string[] {
  const unplaced = checklists.filter((each) => each.change === 'added' && !hasOpenPlaces(each)).map(qualifiedName);
  const open = checklists.flatMap(({ places }) => places.filter(isOpen));
  const inLists = new Set(open.map(({ finding }) => finding));
  const places = [...reported.filter(({ message }) => !inLists.has(message.finding)), ...open];
  const comments = asComments('lost-fields-ignore FIELD -- the reason', places);
  const marking = `If a finding is deliberate, put ${comments} on the line above that list or function.`;
  return [
    ...decisionsFor(reported, checklists),
    ...(unplaced.length > 0 ? [`New, with no place reported: ${namesOf(unplaced)}.`] : []),
    [
      ...tasksFor(reported, checklists),
      ...(reported.length > 0 ? [marking, 'Do not expose a private field only to end a finding.'] : []),
      ...(checklists.length > 0 ? [MAY_BE_MORE] : []),
    ].join(' '),
  ];
}

function moreLine(count: number, { change, usesTypes }: AgentRequest): string {
  const flag = change?.kind === 'since' ? `--since ${change.ref}` : `--${change?.kind ?? 'changed'}`;
  return `And ${String(count)} more: \`lost-fields ${flag}${usesTypes ? '' : ' --no-types'} --format compact\` lists them all.`;
}

/** A stop hook's answer: the findings that are left and their hints, or nothing. Hints alone need `--hints`. */
export function agentReport(findings: Findings, request: AgentRequest): string {
  const { checklists } = findings;
  const { kind, folder } = request;
  const reported = inWorkOrder(findings);
  const hints = checklists.flatMap((checklist) => hintLines(checklist, folder));
  if (reported.length === 0 && (hints.length === 0 || request.hints === undefined)) return '';
  const counts = [counted(reported.length, 'finding'), ...(hints.length > 0 ? [counted(hints.length, 'hint')] : [])];
  const kindOfHint = hints.length > 0 ? ' (a hint is less sure, and needs no comment if it is wrong)' : '';
  const heading = `lost-fields has ${counts.join(' and ')} in these changes${kindOfHint}:`;
  const notices = request.notices.slice(0, MOST_NOTICES).map((line) => shortened(escapeControls(line), LONGEST_NOTICE));
  const advice = [...notices, ...adviceFor(reported, checklists)];
  const all = [...reported.map((each) => compactLine(each, folder)), ...hints].map((line) => shortened(line));
  // Measured as JSON, in which quotes and backslashes take more room.
  const room = MOST_BYTES - Buffer.byteLength(JSON.stringify([heading, moreLine(all.length, request), advice]));
  const { length: shownCount } = linesWithin(
    all.map((line) => JSON.stringify(line)),
    room,
  );
  const more = shownCount < all.length ? [moreLine(all.length - shownCount, request)] : [];
  return asLogJson(REPLIES[kind]([heading, ...all.slice(0, shownCount), ...more, ...advice].join('\n')));
}
