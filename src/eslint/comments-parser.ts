import type { AST, Linter } from 'eslint';
import { commentAt } from '../core/directives/comments.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';

/** The comments that disable and configure rules. Others, such as `eslint-env`, mean nothing to these rules. */
const RULE_COMMENT = /\/[/*]\s*eslint(?:-disable|-enable|\s)/g;

export function hasRuleComments(text: string): boolean {
  return text.search(RULE_COMMENT) >= 0;
}

export function placeOf(file: ts.SourceFile, { start, end }: Span): { range: AST.Range; loc: AST.SourceLocation } {
  const positionOf = (offset: number): AST.SourceLocation['start'] => {
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character };
  };
  return { range: [start, end], loc: { start: positionOf(start), end: positionOf(end) } };
}

function ruleCommentsIn(file: ts.SourceFile): AST.Program['comments'] {
  return [...file.text.matchAll(RULE_COMMENT)].flatMap(({ index }) => {
    const comment = commentAt(file, index);
    if (comment?.start !== index) return [];
    const isBlock = file.text[index + 1] === '*';
    const value = file.text.slice(index + 2, comment.end - (isBlock ? 2 : 0));
    return { type: isBlock ? 'Block' : 'Line', value, ...placeOf(file, comment) } as const;
  });
}

/** A parser that gives ESLint a file's comments and no code. Its real tree is slow to build, and no rule reads it. */
export function commentsParser(file: ts.SourceFile): Linter.Parser {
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
