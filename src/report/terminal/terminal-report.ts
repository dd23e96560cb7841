import type { ESLint } from 'eslint';
import type { Checklist } from '../../core/checklist.js';
import { asLogText } from '../../core/controls.js';
import { hasOpenPlaces, joinByField } from '../checklists.js';
import { countsOf, hasMessages, outsideChecklists } from '../reported.js';
import { checklistBlock } from './checklist.js';
import { diagnostic } from './diagnostic.js';
import { groupByConversion } from './groups.js';
import { sourceLinesOf } from './source-lines.js';
import { styleFor } from './style.js';

export interface TerminalOptions {
  /** Paths are shown from here. */
  cwd: string;
  /** Gives the width, and whether to use colour. Default: standard output. */
  stream?: NodeJS.WriteStream;
  /** Overrides the stream and the environment. */
  colour?: boolean;
  checklists?: readonly Checklist[];
  /** The checklists are on the screen already, so only what they do not say is drawn. */
  areChecklistsShown?: boolean;
}

/** ESLint's results in the manner of a compiler, ending with a line break. Empty when there is nothing to report. */
export function terminalReport(
  results: readonly ESLint.LintResult[],
  { cwd, stream = process.stdout, colour, checklists = [], areChecklistsShown }: TerminalOptions,
): string {
  const style = styleFor(stream, colour);
  const framed = outsideChecklists({ results, checklists }).filter(({ messages }) => messages.length > 0);
  const frames = framed.flatMap(({ filePath, output, source, messages }) => {
    const page = { style, cwd, filePath, lines: sourceLinesOf(filePath, output ?? source) };
    return groupByConversion(messages).map((group) => diagnostic(group, page));
  });
  // The end of the report is what stays on the screen, so the open checklists go there.
  const lists = joinByField(areChecklistsShown ? [] : checklists)
    .toSorted((a, b) => Number(hasOpenPlaces(a)) - Number(hasOpenPlaces(b)))
    .map((checklist) => checklistBlock(checklist, style, cwd));
  const counts = hasMessages(results) ? [[countsOf(results, style.paint)]] : [];
  return asLogText([...frames, ...lists, ...counts].map((block) => `${block.join('\n')}\n`).join('\n'));
}
