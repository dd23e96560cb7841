import { PACKAGE_VERSION } from '../core/package-info.js';
import { asLogText, escapeControls } from '../core/controls.js';
import { UsageError } from '../core/usage-error.js';
import { messageOf } from '../core/errors.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { type Change, type IrrelevantChange, readChange } from '../changes/git/change.js';
import { asksForAgentFormat } from './flags.js';
import { readAgentCall } from './agent-input.js';
import { HELP } from './help.js';
import { type Options, parseOptions } from './options.js';
import { type Outcome, UNTOUCHED } from '../check/outcome.js';
import { printFields, printOutcome } from './print.js';
import { resolveTarget } from '../projects/targets.js';
import { LeftOut } from '../check/unchecked/left-out.js';

async function check(options: Options, change: Change | IrrelevantChange | undefined): Promise<Outcome> {
  if (change && 'components' in change) {
    // A misspelt path in a hook should show on the first commit, not on the first that touches a source.
    for (const given of options.paths) resolveTarget(given, options.cwd, new Snapshot());
    const leftOut = new LeftOut(options.cwd);
    for (const file of change.components) leftOut.add('component', file);
    return { ...UNTOUCHED, notices: leftOut.notices };
  }
  // Loading the compiler takes longer than everything that an irrelevant commit needs.
  const { checkProjects } = await import('../check/check-projects.js');
  return checkProjects(options, change);
}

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
    if (options.answer && !(change && 'components' in change)) {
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
