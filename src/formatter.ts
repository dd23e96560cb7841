import type { ESLint } from 'eslint';
import { withFindings } from './report/from-eslint.js';
import { terminalReport } from './report/terminal/terminal-report.js';

interface FormatterContext {
  readonly cwd?: string;
  /** Set by `--color` and `--no-color`, in the versions of ESLint that pass them on. */
  readonly color?: boolean;
}

/** The terminal report as an ESLint formatter. */
export default function format(results: readonly ESLint.LintResult[], context: FormatterContext = {}): string {
  const cwd = context.cwd ?? process.cwd();
  return terminalReport(withFindings(results, cwd), { cwd, colour: context.color }).trimEnd();
}
