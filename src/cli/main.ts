import { type Change, type IrrelevantChange, readChange } from '../changes/git/change.js';
import { check } from '../check/check.js';
import type { Outcome } from '../check/outcome.js';
import { asLogText, escapeControls } from '../core/controls.js';
import { messageOf } from '../core/errors.js';
import type { Options } from '../core/options.js';
import { PACKAGE_VERSION } from '../core/package-info.js';
import { UsageError } from '../core/usage-error.js';
import { type AgentCall, readAgentCall } from './agent-input.js';
import { asksForAgentFormat } from './flags.js';
import { HELP } from './help.js';
import { parseOptions } from './options.js';
import { printChecklists, printFields, printOutcome } from './print.js';

function exitCodeOf({ results }: Outcome, { maxWarnings }: Options): number {
  const warnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  if (warnings <= maxWarnings) return results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
  process.stderr.write(`Too many warnings: ${String(warnings)}, and --max-warnings allows ${String(maxWarnings)}.\n`);
  return 1;
}

function explainFailure(error: unknown): string {
  return error instanceof UsageError ? error.message : `could not run: ${messageOf(error)}`;
}

/** In a terminal the checklists come first, since the checker takes many times as long as they do. */
async function checkAndPrint(
  options: Options,
  change: Change | IrrelevantChange | undefined,
  agent?: AgentCall,
): Promise<Outcome> {
  let shown: Outcome['checklists'] | undefined;
  const preview = (checklists: Outcome['checklists']): void => {
    shown = checklists;
    printChecklists(checklists, options);
  };
  const outcome = await check(options, change, options.format === 'pretty' && process.stdout.isTTY ? { preview } : {});
  await printOutcome(outcome, options, { agent, shown });
  return outcome;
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
    const outcome = await checkAndPrint(options, change, agent);
    return exitCodeOf(outcome, options);
  } catch (error) {
    const lines = explainFailure(error).split(/\r?\n/).map(escapeControls);
    process.stderr.write(asLogText(`lost-fields: ${lines.join('\n').replace(/^lost-fields /, '')}\n`));
    return 2;
  }
}
