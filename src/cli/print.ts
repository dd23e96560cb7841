import { existsSync } from 'node:fs';
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { explainReport } from '../report/explain-text.js';
import { githubReport } from '../report/github.js';
import { sarifReport } from '../report/sarif.js';
import { causeOf, causeText } from '../report/cause.js';
import { terminalReport } from '../report/terminal/terminal-report.js';
import { escapeControls } from '../report/terminal/text.js';
import { ancestorsOf } from './files/paths.js';
import type { Options } from './options.js';
import type { Outcome } from './outcome.js';
import { counted } from './words.js';

/** Code hosts look for a reported file from the top of the repository, wherever the command ran. */
function repositoryRootOf(cwd: string): string {
  return ancestorsOf(cwd).find((folder) => existsSync(path.join(folder, '.git'))) ?? cwd;
}

function causesAsNotes(results: readonly ESLint.LintResult[], cwd: string): Map<Linter.LintMessage, string[]> {
  const notes = new Map<Linter.LintMessage, string[]>();
  for (const message of results.flatMap(({ messages }) => messages)) {
    const cause = causeOf(message);
    if (cause) notes.set(message, [causeText(cause, cwd)]);
  }
  return notes;
}

function summaryOf({ results, projectCount }: Outcome, { staged, since }: Options): string {
  const isChange = staged || since !== undefined;
  if (results.length === 0) return 'No new findings: the changes reach no TypeScript file.';
  const checked = `Checked ${counted(results.length, 'file')} in ${counted(projectCount, 'project')}`;
  if (results.some(({ messages }) => messages.length > 0))
    return `${checked}${isChange ? '; only new findings are shown' : ''}.`;
  return `${checked}: no ${isChange ? 'new ' : ''}findings.`;
}

async function reportOf({ results, explanations }: Outcome, { format, explain, cwd }: Options): Promise<string> {
  switch (format) {
    case 'json':
      return `${JSON.stringify(explain ? explanations : results)}\n`;
    case 'sarif':
      return sarifReport(results, repositoryRootOf(cwd));
    case 'github':
      return githubReport(results, repositoryRootOf(cwd));
    case 'pretty': {
      const findings = terminalReport(results, { cwd, notes: causesAsNotes(results, cwd) });
      return [explain ? explainReport(explanations, cwd) : '', findings].filter(Boolean).join('\n');
    }
  }
}

/** Standard output holds nothing but the report when a program is going to read it. */
export async function printOutcome(outcome: Outcome, options: Options): Promise<void> {
  process.stdout.write(await reportOf(outcome, options));
  const isPretty = options.format === 'pretty';
  const closing = [...(isPretty ? [summaryOf(outcome, options)] : []), ...outcome.notices];
  for (const line of closing) (isPretty ? process.stdout : process.stderr).write(`${escapeControls(line)}\n`);
}
