import type { ESLint, Linter } from 'eslint';
import type { Outcome } from '../check/outcome.js';
import { causeOf, causeText } from '../core/cause.js';
import { asLogJson, asLogText, escapeControls } from '../core/controls.js';
import type { Options } from '../core/options.js';
import { repositoryRootOf } from '../core/paths.js';
import { explainReport } from '../report/explain-text.js';
import { agentReport } from '../report/formats/agent.js';
import { compactChecklists, compactReport } from '../report/formats/compact.js';
import { githubReport } from '../report/formats/github.js';
import { gitlabReport } from '../report/formats/gitlab.js';
import { jsonChecklists, jsonReport } from '../report/formats/json.js';
import { markdownChecklists, markdownReport } from '../report/formats/markdown.js';
import { sarifReport } from '../report/formats/sarif.js';
import { terminalReport } from '../report/terminal/terminal-report.js';
import type { AgentCall } from './agent-input.js';
import { closingLines } from './closing-lines.js';
import { describeRule } from './rule-pages.js';

function logLines(lines: readonly string[]): string {
  return asLogText(lines.map((line) => `${escapeControls(line)}\n`).join(''));
}

function causesAsNotes(results: readonly ESLint.LintResult[], cwd: string): Map<Linter.LintMessage, string[]> {
  const all = results.flatMap(({ messages }) => messages);
  return new Map(
    all.map((message) => [message, [causeOf(message) ?? []].flat().map((place) => causeText(place, cwd))]),
  );
}

function prettyReport(outcome: Outcome, { explain, cwd, lines }: Options): string {
  const { results, explanations, listExplanations, checklists } = outcome;
  // For a line with a list, there is no need to say that it has no conversion.
  const isExplained = explain && (explanations.length > 0 || listExplanations.length === 0);
  return [
    isExplained ? asLogText(explainReport(explanations, cwd, undefined, lines.size > 0)) : '',
    logLines(listExplanations),
    terminalReport(results, { cwd, checklists, notes: causesAsNotes(results, cwd) }),
  ]
    .filter(Boolean)
    .join('\n');
}

async function reportOf(outcome: Outcome, options: Options, agent: AgentCall | undefined): Promise<string> {
  const { format, explain, cwd, change } = options;
  // Code hosts look for a reported file from the top of the repository, wherever the command ran.
  const root = repositoryRootOf(cwd);
  switch (format) {
    case 'json':
      return explain ? asLogJson(outcome.explanations) : jsonReport(outcome);
    case 'sarif':
      return sarifReport(outcome, root, describeRule);
    case 'github':
      return githubReport(outcome, root);
    case 'gitlab':
      return gitlabReport(outcome, root);
    case 'markdown':
      return markdownReport(outcome, root, outcome.notices);
    case 'compact':
      return compactReport(outcome, cwd);
    case 'checklist':
      return jsonChecklists(outcome.checklists);
    case 'agent':
      return agentReport(outcome, agent?.kind ?? 'unknown', agent?.folder ?? cwd, change);
    case 'pretty':
      return prettyReport(outcome, options);
  }
}

function checklistReportOf({ checklists }: Outcome, { format, cwd }: Options): string {
  if (format === 'json' || format === 'checklist') return jsonChecklists(checklists);
  if (format === 'markdown') return markdownChecklists(checklists, repositoryRootOf(cwd));
  return format === 'compact' ? compactChecklists(checklists, cwd) : terminalReport([], { cwd, checklists });
}

/** Standard output holds nothing but the report when a program is going to read it. */
function print(report: string, hints: readonly string[], outcome: Outcome, { format }: Options): void {
  const { notices, listExplanations } = outcome;
  process.stdout.write(report);
  if (format === 'pretty') process.stdout.write(logLines([...hints, ...notices]));
  else process.stderr.write(logLines([...listExplanations, ...notices]));
}

export async function printOutcome(outcome: Outcome, options: Options, agent?: AgentCall): Promise<void> {
  print(await reportOf(outcome, options, agent), closingLines(outcome, options), outcome, options);
}

export function printFields(outcome: Outcome, options: Options): void {
  const hints = options.like === undefined ? ['For every place that names a similar field, add `--like FIELD`.'] : [];
  print(checklistReportOf(outcome, options), hints, outcome, options);
}
