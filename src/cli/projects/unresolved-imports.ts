import ts from '../../typescript.cjs';

/** A bundler's assets have no types to lose. */
const ASSET = /\.(?:s?css|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|html|md|txt|wasm)$|[?!]/;

/** The modules from which a file imports names whose types the compiler cannot find. */
export function unresolvedImportsOf(program: ts.Program, file: ts.SourceFile): string[] {
  return file.statements.flatMap((node) => {
    if (!ts.isImportDeclaration(node) || !node.importClause || !ts.isStringLiteral(node.moduleSpecifier)) return [];
    const { moduleSpecifier } = node;
    const isKnown = ASSET.test(moduleSpecifier.text) || program.getTypeChecker().getSymbolAtLocation(moduleSpecifier);
    return isKnown ? [] : moduleSpecifier.text;
  });
}
