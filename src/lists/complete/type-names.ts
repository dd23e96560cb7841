import { nearest } from '../../core/nearest.js';
import ts from '../../core/typescript.cjs';

/** Where the names in a directive are looked up. */
export interface NameScope {
  readonly program: ts.Program;
  readonly location: ts.Node;
}

export function withoutAlias(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What `Order` or `models.Order` means in the code beside the directive. */
export function symbolInScope(scope: NameScope, name: ts.EntityName, meaning: ts.SymbolFlags): ts.Symbol | undefined {
  const checker = scope.program.getTypeChecker();
  if (ts.isIdentifier(name))
    return withoutAlias(checker, checker.resolveName(name.text, scope.location, meaning, false));
  const holder = symbolInScope(scope, name.left, ts.SymbolFlags.Namespace);
  const exported = holder && checker.getExportsOfModule(holder).find((each) => each.name === name.right.text);
  const symbol = withoutAlias(checker, exported);
  return symbol && symbol.flags & meaning ? symbol : undefined;
}

/** The project's own files, without parsing those whose text rules them out. */
export function projectFilesWith(program: ts.Program, word: string): ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter(({ fileName, text }) => !fileName.includes('/node_modules/') && text.includes(word))
    .filter((file) => !program.isSourceFileDefaultLibrary(file));
}

/** The types that the project exports under a name. An import for the sake of a comment would count as unused. */
export function exportedTypesNamed(program: ts.Program, name: string): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const declaration = new RegExp(String.raw`\b(?:interface|type|class|enum)\s+${name.replaceAll('$', '\\$')}(?![\w$])`);
  const symbols = projectFilesWith(program, name)
    .filter(({ text }) => declaration.test(text))
    .flatMap((file) => checker.getSymbolAtLocation(file) ?? [])
    .flatMap((module) => checker.getExportsOfModule(module))
    .filter((symbol) => symbol.name === name || ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() === name)
    .flatMap((symbol) => withoutAlias(checker, symbol) ?? []);
  return [...new Set(symbols)].filter(({ flags }) => flags & ts.SymbolFlags.Type);
}

export function isPlatformType(program: ts.Program, { declarations = [] }: ts.Symbol): boolean {
  return declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
}

/** The share of its letters in which a misspelt name may differ. */
const MISSPELLING_TOLERANCE = 0.4;

export function likeliestType({ program, location }: NameScope, name: string): string | undefined {
  const inScope = program.getTypeChecker().getSymbolsInScope(location, ts.SymbolFlags.Type | ts.SymbolFlags.Alias);
  const own = inScope.filter((symbol) => symbol.name !== name && !isPlatformType(program, symbol));
  return nearest(
    name,
    own.map((symbol) => symbol.name),
    MISSPELLING_TOLERANCE,
  );
}
