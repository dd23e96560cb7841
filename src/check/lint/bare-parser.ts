import type { AST, Linter } from 'eslint';
import { commentAt } from '../../core/directives/comments.js';
import type { Span } from '../../core/span.js';
import type ts from '../../core/typescript.cjs';

function placeOf(file: ts.SourceFile, { start, end }: Span): { range: AST.Range; loc: AST.SourceLocation } {
  const positionOf = (offset: number): AST.SourceLocation['start'] => {
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character };
  };
  return { range: [start, end], loc: { start: positionOf(start), end: positionOf(end) } };
}

function eslintCommentsIn(file: ts.SourceFile): AST.Program['comments'] {
  return [...file.text.matchAll(/\/[/*]\s*eslint/g)].flatMap(({ index }) => {
    const comment = commentAt(file, index);
    if (comment?.start !== index) return [];
    const isBlock = file.text[index + 1] === '*';
    const value = file.text.slice(index + 2, comment.end - (isBlock ? 2 : 0));
    return { type: isBlock ? 'Block' : 'Line', value, ...placeOf(file, comment) } as const;
  });
}

/**
 * The rules read the compiler's tree and never ESLint's, which is dear to build. This parser gives ESLint only what it
 * needs itself: the comments that disable and configure rules.
 */
export function bareParser(program: ts.Program, file: ts.SourceFile): Linter.Parser {
  const ast: AST.Program = {
    type: 'Program',
    sourceType: 'module',
    body: [],
    tokens: [],
    comments: eslintCommentsIn(file),
    ...placeOf(file, { start: 0, end: file.text.length }),
  };
  return { parseForESLint: () => ({ ast, services: { program, esTreeNodeToTSNodeMap: new Map([[ast, file]]) } }) };
}
