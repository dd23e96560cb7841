import type { AST, Linter } from 'eslint';
import { commentAt } from '../core/directives/comments.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';

/** A parsed file, or the text of one in another language. */
type Text = ts.SourceFile | Pick<ts.SourceFile, 'text' | 'getLineAndCharacterOfPosition'>;

/**
 * The comments that disable and configure rules, in any language's marks. oxlint's count as ESLint's do. Others, such as
 * `eslint-env`, mean nothing to these rules.
 */
const RULE_COMMENT = /(\/\*|<!--|\/\/|--|#)\s*(?:(?:es|ox)lint-(?:disable|enable)|eslint\s)/g;
const BLOCK_ENDS: Readonly<Record<string, string>> = { '/*': '*/', '<!--': '-->' };

export function hasRuleComments(text: string): boolean {
  return text.search(RULE_COMMENT) >= 0;
}

export function placeOf(file: Text, { start, end }: Span): { range: AST.Range; loc: AST.SourceLocation } {
  const positionOf = (offset: number): AST.SourceLocation['start'] => {
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character };
  };
  return { range: [start, end], loc: { start: positionOf(start), end: positionOf(end) } };
}

function ruleCommentsIn(file: Text): AST.Program['comments'] {
  const { text } = file;
  const isParsed = 'statements' in file;
  return [...text.matchAll(RULE_COMMENT)].flatMap(({ index: start, 1: mark = '' }) => {
    if (isParsed && commentAt(file, start)?.start !== start) return [];
    const closing = BLOCK_ENDS[mark];
    const rest = text.slice(start + mark.length);
    const length = closing === undefined ? rest.search(/$/m) : rest.indexOf(closing);
    if (length < 0) return [];
    const value = rest.slice(0, length).replace(/^(\s*)oxlint/, '$1eslint');
    // ESLint takes a `disable` for a whole file from a block only. oxlint does not mind, and most languages have none.
    const isBlock = closing !== undefined || (/^\s*eslint-/.test(value) && !(isParsed && rest.startsWith(value)));
    const end = start + mark.length + length + (closing?.length ?? 0);
    return { type: isBlock ? 'Block' : 'Line', value, ...placeOf(file, { start, end }) } as const;
  });
}

/** A parser that gives ESLint a file's comments and no code. Its real tree is slow to build, and no rule reads it. */
export function commentsParser(file: Text): Linter.Parser {
  const ast: AST.Program = {
    type: 'Program',
    sourceType: 'module',
    body: [],
    tokens: [],
    comments: ruleCommentsIn(file),
    ...placeOf(file, { start: 0, end: file.text.length }),
  };
  return { parseForESLint: () => ({ ast }) };
}
