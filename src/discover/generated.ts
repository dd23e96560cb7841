import ts from '../typescript.cjs';

const MARKER =
  /@generated\b|\bdo not (?:edit|modify)\b|\bauto-?generated\b|\b(?:code|file) (?:\w+ ){0,3}generated\b|^\W*generated (?:by|from|with|using)\b/im;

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
  return comments.some(({ pos, end }) => MARKER.test(text.slice(pos, end)));
}
