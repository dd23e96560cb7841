import type { ESLint, Linter } from 'eslint';
import { asLogText } from '../../core/controls.js';
import { diagnostic } from './diagnostic.js';
import { groupByConversion } from './groups.js';
import { sourceLinesOf } from './source-lines.js';
import { type Style, styleFor } from './style.js';

export interface TerminalOptions {
  /** Paths are shown from here. */
  cwd: string;
  /** Gives the width, and whether to use colour. Default: standard output. */
  stream?: NodeJS.WriteStream;
  /** Overrides the stream and the environment. */
  colour?: boolean;
  /** Extra lines under a finding. */
  notes?: ReadonlyMap<Linter.LintMessage, readonly string[]>;
}

function counted(count: number, noun: string): string {
  return `${String(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function closingCount(results: readonly ESLint.LintResult[], { paint }: Style): string {
  const messages = results.flatMap((result) => result.messages);
  const errors = messages.filter(({ severity }) => severity === 2).length;
  const warnings = messages.length - errors;
  const parts = [
    ...(errors > 0 ? [paint('error', counted(errors, 'error'))] : []),
    ...(warnings > 0 ? [paint('warning', counted(warnings, 'warning'))] : []),
  ];
  return `${parts.join(' and ')} in ${counted(results.length, 'file')}`;
}

/** ESLint's results in the manner of a compiler, ending with a line break. Empty when there is nothing to report. */
export function terminalReport(
  results: readonly ESLint.LintResult[],
  { cwd, stream = process.stdout, colour, notes }: TerminalOptions,
): string {
  const style = styleFor(stream, colour);
  const reported = results.filter(({ messages }) => messages.length > 0);
  if (reported.length === 0) return '';
  const blocks = reported.flatMap(({ filePath, output, source, messages }) => {
    const page = { style, notes, cwd, filePath, lines: sourceLinesOf(filePath, output ?? source) };
    return groupByConversion(messages).map((group) => diagnostic(group, page).join('\n'));
  });
  return asLogText(`${[...blocks, closingCount(reported, style)].join('\n\n')}\n`);
}
