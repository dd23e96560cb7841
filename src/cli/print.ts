import type { Outcome } from '../check/outcome.js';
import type { Checklist } from '../core/checklist.js';
import { asLogJson, asLogText, escapeControls } from '../core/controls.js';
import type { Format, Options } from '../core/options.js';
import { canonical, repositoryRootOf } from '../core/paths.js';
import { listed } from '../core/words.js';
import { MAY_BE_MORE } from '../report/checklist-words.js';
import { hasOpenPlaces, isAboutSameField, isOpen, qualifiedName } from '../report/checklists.js';
import { agentReport } from '../report/formats/agent.js';
import { compactChecklists, compactNotes, compactReport } from '../report/formats/compact.js';
import { jsonChecklists, jsonReport } from '../report/formats/json.js';
import { markdownChecklists, markdownReport } from '../report/formats/markdown.js';
import { fileAndLine } from '../report/reported.js';
import { terminalReport } from '../report/terminal/terminal-report.js';
import type { AgentCall } from './agent-input.js';
import { closingLines } from './closing-lines.js';
import { describeRule } from './rule-pages.js';

/** These have no room for a new field without a finding, which is then named beside them. */
const FINDINGS_ONLY: readonly Format[] = ['json', 'sarif', 'github', 'gitlab', 'agent'];

function logLines(lines: readonly string[]): string {
  return asLogText(lines.map((line) => `${escapeControls(line)}\n`).join(''));
}

/** The places that the screen shows as open, in files where the checker has left none. */
function withdrawnLines(shown: readonly Checklist[], { checklists }: Outcome, cwd: string): string[] {
  return shown.flatMap((early) => {
    const late = checklists.find((each) => isAboutSameField(each, early));
    const files = new Set(late?.places.filter(isOpen).map(({ filePath }) => canonical(filePath)));
    const withdrawn = early.places.filter((place) => isOpen(place) && !files.has(place.filePath));
    const where = listed(withdrawn.map((place) => fileAndLine(cwd, place)));
    return withdrawn.length > 0 ? `With types, \`${qualifiedName(early)}\` is not reported at ${where} after all.` : [];
  });
}

async function prettyReport(
  outcome: Outcome,
  { explain, cwd, lines }: Options,
  shown?: readonly Checklist[],
): Promise<string> {
  const { results, explanations, listExplanations, checklists } = outcome;
  // For a line with a list, there is no need to say that it has no conversion.
  const isExplained = explain && (explanations.length > 0 || listExplanations.length === 0);
  return [
    isExplained
      ? asLogText(
          (await import('../report/explain-text.js')).explainReport(explanations, cwd, undefined, lines.size > 0),
        )
      : '',
    logLines(listExplanations),
    logLines(withdrawnLines(shown ?? [], outcome, cwd)),
    terminalReport(results, { cwd, checklists, areChecklistsShown: !!shown }),
  ]
    .filter(Boolean)
    .join('\n');
}

/** Whom an outcome is printed for. */
interface Audience {
  readonly agent?: AgentCall | undefined;
  /** The checklists that the screen has already. */
  readonly shown?: readonly Checklist[] | undefined;
}

async function reportOf(outcome: Outcome, options: Options, { agent, shown }: Audience): Promise<string> {
  const { format, explain, cwd } = options;
  // Code hosts look for a reported file from the top of the repository, wherever the command ran.
  const root = repositoryRootOf(cwd);
  switch (format) {
    case 'json':
      return explain ? asLogJson(outcome.explanations) : jsonReport(outcome);
    case 'sarif':
      return (await import('../report/formats/sarif.js')).sarifReport(outcome, root, describeRule);
    case 'github':
      return (await import('../report/formats/github.js')).githubReport(outcome, root);
    case 'gitlab':
      return (await import('../report/formats/gitlab.js')).gitlabReport(outcome, root);
    case 'markdown':
      return markdownReport(outcome, root, outcome.notices);
    case 'compact':
      return compactReport(outcome, cwd);
    case 'checklist':
      return jsonChecklists(outcome.checklists);
    case 'agent':
      return agentReport(outcome, {
        ...options,
        notices: outcome.notices,
        kind: agent?.kind ?? 'unknown',
        folder: agent?.folder ?? cwd,
      });
    case 'pretty':
      return prettyReport(outcome, options, shown);
  }
}

function checklistReportOf({ checklists }: Outcome, { format, cwd }: Options): string {
  if (format === 'json' || format === 'checklist') return jsonChecklists(checklists);
  if (format === 'markdown') return markdownChecklists(checklists, repositoryRootOf(cwd));
  return format === 'compact' ? compactChecklists(checklists, cwd) : terminalReport([], { cwd, checklists });
}

/** Standard output holds nothing but the report when a program is going to read it. */
function print(report: string, closing: readonly string[], outcome: Outcome, { format }: Options): void {
  const { notices, listExplanations } = outcome;
  process.stdout.write(report);
  if (format === 'pretty') process.stdout.write(logLines([...closing, ...notices]));
  else process.stderr.write(logLines([...listExplanations, ...notices]));
}

/** Prints the checklists ahead of the rest, which Ctrl-C may cut off. */
export function printChecklists(checklists: readonly Checklist[], { cwd }: Options): void {
  process.stdout.write(`${terminalReport([], { cwd, checklists })}\n${MAY_BE_MORE}\n\n`);
}

/** What a format for programs has no room for. */
function remarksOn(outcome: Outcome, { format, cwd }: Options): string[] {
  const { checklists } = outcome;
  if (format === 'compact') return [...compactNotes(outcome, cwd), ...(checklists.length > 0 ? [MAY_BE_MORE] : [])];
  const unplaced = checklists.filter((each) => each.change === 'added' && !hasOpenPlaces(each));
  if (unplaced.length === 0 || !FINDINGS_ONLY.includes(format)) return [];
  const names = unplaced.map((each) => `\`${qualifiedName(each)}\``);
  return [`New, with no place reported: ${listed(names, Infinity)}. ${MAY_BE_MORE}`];
}

export async function printOutcome(outcome: Outcome, options: Options, audience: Audience): Promise<void> {
  print(await reportOf(outcome, options, audience), closingLines(outcome, options, !!audience.shown), outcome, options);
  const remarks = remarksOn(outcome, options);
  if (remarks.length > 0) process.stderr.write(logLines(remarks));
}

export function printFields(outcome: Outcome, options: Options): void {
  const like = options.like === undefined ? ['For every place that names a similar field, add `--like FIELD`.'] : [];
  print(checklistReportOf(outcome, options), [MAY_BE_MORE, ...like], outcome, options);
}
