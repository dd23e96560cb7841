import { PACKAGE_VERSION } from '../core/package-info.js';
import { asLogText, escapeControls } from '../core/controls.js';
import { UsageError } from '../core/usage-error.js';
import { messageOf } from '../core/errors.js';
import { readChange } from '../changes/git/change.js';
import { asksForAgentFormat } from './flags.js';
import { readAgentCall } from './agent-input.js';
import { HELP } from './help.js';
import type { Options } from '../core/options.js';
import { parseOptions } from './options.js';
import type { Outcome } from '../check/outcome.js';
import { printFields, printOutcome } from './print.js';
import { check } from '../check/check.js';

function exitCodeOf({ results }: Outcome, { maxWarnings }: Options): number {
  const warnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  if (warnings <= maxWarnings) return results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
  process.stderr.write(`Too many warnings: ${String(warnings)}, and --max-warnings allows ${String(maxWarnings)}.\n`);
  return 1;
}

function explainFailure(error: unknown): string {
  return error instanceof UsageError ? error.message : `could not run: ${messageOf(error)}`;
}

/** Runs the command and gives its exit code. */
export async function main(args: readonly string[], cwd: string): Promise<number> {
  try {
    const agent = asksForAgentFormat(args) ? await readAgentCall(process.stdin, cwd) : undefined;
    if (agent?.mustStop) return 0;
    const options = parseOptions(args, agent?.cwd ?? cwd);
    if (options === 'help' || options === 'version') {
      process.stdout.write(options === 'help' ? HELP : `${PACKAGE_VERSION}\n`);
      return 0;
    }
    if (options.answer === 'review' && !(process.stdin.isTTY && process.stdout.isTTY))
      throw new UsageError('`--review` needs a terminal. `--accept-all` marks every finding without asking.');
    if (options.fields.length > 0) {
      const { checkFields } = await import('../check/field.js');
      printFields(await checkFields(options), options);
      return 0;
    }
    const change = options.change && readChange(options.cwd, options.change);
    if (options.answer && (!change || 'bases' in change)) {
      const { answerFindings } = await import('../review/answer-findings.js');
      return await answerFindings(options, change);
    }
    const outcome = await check(options, change);
    await printOutcome(outcome, options, agent);
    return exitCodeOf(outcome, options);
  } catch (error) {
    const lines = explainFailure(error).split(/\r?\n/).map(escapeControls);
    process.stderr.write(asLogText(`lost-fields: ${lines.join('\n').replace(/^lost-fields /, '')}\n`));
    return 2;
  }
}
