import { CONVENTIONS } from './conventions.js';
import ts from './typescript.cjs';

/** Whether a comment at the top of the file says that a tool wrote it. */
export function isGenerated(file: ts.SourceFile): boolean {
  const { text } = file;
  const firstStatement = file.statements[0];
  // The JSDoc of the first declaration describes that declaration, not the file.
  const comments = (ts.getLeadingCommentRanges(text, ts.getShebang(text)?.length ?? 0) ?? []).filter(
    ({ pos, end }) =>
      !firstStatement ||
      ts.isImportDeclaration(firstStatement) ||
      !text.startsWith('/**', pos) ||
      /\n\s*\n|\//.test(text.slice(end, firstStatement.getStart())) ||
      text.slice(pos, end).includes('@generated'),
  );
  return comments.some(({ pos, end }) => CONVENTIONS.generatedFileComment.test(text.slice(pos, end)));
}
