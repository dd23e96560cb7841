import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { cached } from '../cached.js';
import type { Suggestion } from '../report/suggestions/suggestion.js';
import type { Span } from '../span.js';

type SourceCode = Readonly<TSESLint.SourceCode>;

interface Shift {
  /** The end of a statement, as the compiler counts. */
  readonly end: number;
  readonly shift: number;
}

const knownShifts = new WeakMap<SourceCode, Shift[]>();

/** One entry for each run of statements with the same shift: a single one, except in a component with two scripts. */
function shiftsOf({ ast, parserServices }: SourceCode): Shift[] {
  const all = ast.body.flatMap((statement) => {
    const node = parserServices?.esTreeNodeToTSNodeMap?.get(statement);
    return node ? [{ end: node.end, shift: statement.range[1] - node.end }] : [];
  });
  return all.filter(({ shift }, index) => shift !== all[index + 1]?.shift);
}

/** In a Vue component the compiler sees only the scripts, so its positions are shifted against ESLint's. */
function rangeOf(sourceCode: SourceCode, { start, end }: Span): TSESTree.Range {
  const shifts = cached(knownShifts, sourceCode, () => shiftsOf(sourceCode));
  const { shift = 0 } = shifts.find((run) => start <= run.end) ?? shifts.at(-1) ?? {};
  return [start + shift, end + shift];
}

export function locationOf(sourceCode: SourceCode, span: Span): TSESTree.SourceLocation {
  const [start, end] = rangeOf(sourceCode, span);
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}

export function toDescriptor(
  sourceCode: SourceCode,
  { messageId, data, edit }: Suggestion,
): TSESLint.SuggestionReportDescriptor<string> {
  return { messageId, data, fix: (fixer) => fixer.replaceTextRange(rangeOf(sourceCode, edit), edit.text) };
}
