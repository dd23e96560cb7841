import type { ESLint, Linter } from 'eslint';
import { causeOf, causeText } from '../core/cause.js';
import { asLogJson, asLogText, escapeControls } from '../core/controls.js';
import { explainReport } from '../report/explain-text.js';
import { githubReport } from '../report/github.js';
import { sarifReport } from '../report/sarif.js';
import { findingOf, type Message } from '../core/message.js';
import { terminalReport } from '../report/terminal/terminal-report.js';
import { repositoryRootOf } from '../core/paths.js';
import type { Options } from './options.js';
import type { Outcome } from '../check/outcome.js';
import { describeRule } from './rule-pages.js';
import { counted } from '../core/words.js';

function causesAsNotes(results: readonly ESLint.LintResult[], cwd: string): Map<Linter.LintMessage, string[]> {
  const all = results.flatMap(({ messages }) => messages);
  return new Map(
    all.map((message) => [message, [causeOf(message) ?? []].flat().map((place) => causeText(place, cwd))]),
  );
}

function summaryOf({ results, projectCount }: Outcome, { change }: Options): string {
  const isChange = change !== undefined;
  if (results.length === 0) return 'No new findings: the changes reach no TypeScript file.';
  const checked = `Checked ${counted(results.length, 'file')} in ${counted(projectCount, 'project')}`;
  if (results.some(({ messages }) => messages.length > 0))
    return `${checked}${isChange ? '; only new findings are shown' : ''}.`;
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

/** The JSON format is ESLint's, which has the same in words. */
function withoutFindings(result: ESLint.LintResult): object {
  const bare = (messages: readonly Message[]): Message[] => messages.map((each) => ({ ...each, finding: undefined }));
  return { ...result, messages: bare(result.messages), suppressedMessages: bare(result.suppressedMessages) };
}

async function reportOf({ results, explanations }: Outcome, { format, explain, cwd, lines }: Options): Promise<string> {
  // Code hosts look for a reported file from the top of the repository, wherever the command ran.
  const root = repositoryRootOf(cwd);
  switch (format) {
    case 'json':
      return asLogJson(explain ? explanations : results.map(withoutFindings));
    case 'sarif':
      return sarifReport(results, root, describeRule);
    case 'github':
      return githubReport(results, root);
    case 'pretty': {
      const findings = terminalReport(results, { cwd, notes: causesAsNotes(results, cwd) });
      return [explain ? asLogText(explainReport(explanations, cwd, undefined, lines.size > 0)) : '', findings]
        .filter(Boolean)
        .join('\n');
    }
  }
}

/** Standard output holds nothing but the report when a program is going to read it. */
export async function printOutcome(outcome: Outcome, options: Options): Promise<void> {
  process.stdout.write(await reportOf(outcome, options));
  const isPretty = options.format === 'pretty';
  const closing = [
    ...(isPretty ? [...reviewHint(outcome), ...quietNotice(outcome, options), summaryOf(outcome, options)] : []),
    ...outcome.notices,
  ];
  for (const line of closing)
    (isPretty ? process.stdout : process.stderr).write(asLogText(`${escapeControls(line)}\n`));
}
