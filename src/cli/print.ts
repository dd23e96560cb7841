import type { ESLint, Linter } from 'eslint';
import { causeOf, causeText } from '../core/cause.js';
import { asLogJson, asLogText, escapeControls } from '../core/controls.js';
import { explainReport } from '../report/explain-text.js';
import { agentReport } from '../report/formats/agent.js';
import { compactChecklists, compactReport } from '../report/formats/compact.js';
import { githubReport } from '../report/formats/github.js';
import { gitlabReport } from '../report/formats/gitlab.js';
import { jsonChecklists, jsonReport } from '../report/formats/json.js';
import { markdownChecklists, markdownReport } from '../report/formats/markdown.js';
import { sarifReport } from '../report/formats/sarif.js';
import { hasMessages } from '../report/reported.js';
import { findingOf } from '../core/message.js';
import { terminalReport } from '../report/terminal/terminal-report.js';
import { repositoryRootOf } from '../core/paths.js';
import type { AgentCall } from './agent-input.js';
import type { Options } from '../core/options.js';
import type { Outcome } from '../check/outcome.js';
import { describeRule } from './rule-pages.js';
import { counted } from '../core/words.js';

function causesAsNotes(results: readonly ESLint.LintResult[], cwd: string): Map<Linter.LintMessage, string[]> {
  const all = results.flatMap(({ messages }) => messages);
  return new Map(
    all.map((message) => [message, [causeOf(message) ?? []].flat().map((place) => causeText(place, cwd))]),
  );
}

function summaryOf({ results, projectCount, isQuick }: Outcome, { change }: Options): string {
  const isChange = change !== undefined;
  if (results.length === 0)
    return `No new findings: the changes reach no ${isQuick ? 'conversion' : 'TypeScript file'}.`;
  const where = projectCount > 0 ? ` in ${counted(projectCount, 'project')}` : '';
  const checked = `Checked ${counted(results.length, 'file')}${where}`;
  if (hasMessages(results)) return `${checked}${isChange ? '; only new findings are shown' : ''}.`;
  return `${checked}: no ${isChange ? 'new ' : ''}findings.`;
}

function reviewHint({ results }: Outcome): string[] {
  const hasFindings = results.some(({ messages }) => messages.some((message) => findingOf(message)?.route));
  return hasFindings ? ['To answer the findings one at a time, run this again with `--review`.'] : [];
}

/** Of a change, only new findings are told, and a quiet one is never compared. */
function quietNotice({ quietCount }: Outcome, { change, explain }: Options): string[] {
  if (quietCount === 0 || change || explain) return [];
  const verb = quietCount === 1 ? 'is' : 'are';
  return [
    `${counted(quietCount, 'omission')} ${verb} quiet because the code shows why. \`--explain\` gives the reasons.`,
  ];
}

async function reportOf(outcome: Outcome, options: Options, agent: AgentCall | undefined): Promise<string> {
  const { results, explanations, listExplanations, checklists } = outcome;
  const { format, explain, cwd, lines } = options;
  // Code hosts look for a reported file from the top of the repository, wherever the command ran.
  const root = repositoryRootOf(cwd);
  switch (format) {
    case 'json':
      return explain ? asLogJson(explanations) : jsonReport(outcome);
    case 'sarif':
      return sarifReport(outcome, root, describeRule);
    case 'github':
      return githubReport(outcome, root);
    case 'gitlab':
      return gitlabReport(outcome, root);
    case 'markdown':
      return markdownReport(outcome, root);
    case 'compact':
      return compactReport(outcome, cwd);
    case 'agent':
      return agentReport(outcome, agent?.kind ?? 'unknown', agent?.folder ?? cwd);
    case 'pretty': {
      const findings = terminalReport(results, { cwd, checklists, notes: causesAsNotes(results, cwd) });
      // A line that holds a list needs no remark that it holds no conversion.
      const isExplained = explain && (explanations.length > 0 || listExplanations.length === 0);
      const conversions = isExplained ? explainReport(explanations, cwd, undefined, lines.size > 0) : '';
      const lists = listExplanations.map((line) => `${escapeControls(line)}\n`).join('');
      return [asLogText(conversions), asLogText(lists), findings].filter(Boolean).join('\n');
    }
  }
}

function checklistReportOf({ checklists }: Outcome, { format, cwd }: Options): string {
  if (format === 'json') return jsonChecklists(checklists);
  if (format === 'markdown') return markdownChecklists(checklists, repositoryRootOf(cwd));
  return format === 'compact' ? compactChecklists(checklists, cwd) : terminalReport([], { cwd, checklists });
}

/** Standard output holds nothing but the report when a program is going to read it. */
function print(report: string, hints: readonly string[], outcome: Outcome, { format }: Options): void {
  const { notices, listExplanations } = outcome;
  process.stdout.write(report);
  const [stream, lines] =
    format === 'pretty'
      ? [process.stdout, [...hints, ...notices]]
      : [process.stderr, [...listExplanations, ...notices]];
  for (const line of lines) stream.write(asLogText(`${escapeControls(line)}\n`));
}

export async function printOutcome(outcome: Outcome, options: Options, agent?: AgentCall): Promise<void> {
  const hints = [...reviewHint(outcome), ...quietNotice(outcome, options), summaryOf(outcome, options)];
  print(await reportOf(outcome, options, agent), hints, outcome, options);
}

export function printFields(outcome: Outcome, options: Options): void {
  const hints = options.like === undefined ? ['For every place that names a similar field, add `--like FIELD`.'] : [];
  print(checklistReportOf(outcome, options), hints, outcome, options);
}
