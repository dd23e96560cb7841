import { cached } from '../../core/cached.js';
import { annotationOf, returnAnnotationOf } from '../../conversions/shapes/annotations.js';
import ts from '../../core/typescript.cjs';
import { isComponent, isInstalled } from '../../core/paths.js';
import { isUnread } from '../../projects/deferred-files.js';
import { type Gap, gapOfModule, isPrismaClient, PRISMA } from './gaps.js';

/** How many declarations lie, at most, between a conversion and the import that fails it. */
const MAX_DEPTH = 50;

function first<Item>(items: Iterable<Item>, gapOf: (item: Item) => Gap | undefined): Gap | undefined {
  for (const item of items) {
    const gap = gapOf(item);
    if (gap) return gap;
  }
  return undefined;
}

function specifierAround(declaration: ts.Node): ts.Expression | undefined {
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  return statement?.moduleSpecifier;
}

/** The part of a declaration that gives it its type. */
function originsOf(node: ts.Declaration): readonly (ts.Node | undefined)[] {
  if (ts.isTypeAliasDeclaration(node) || ts.isPropertySignature(node)) return [node.type];
  if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node))
    return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
  if (ts.isPropertyDeclaration(node)) return [node.type ?? node.initializer];
  if (ts.isBindingElement(node)) return originsOf(node.parent.parent);
  if (ts.isFunctionLike(node)) return [returnAnnotationOf(node)];
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node)) return [];
  // Without either, it gets its values from a loop, or from the call that its function is given to.
  const user = node.parent.parent;
  return [
    annotationOf(node) ??
      node.initializer ??
      (ts.isForOfStatement(user) || ts.isCallExpression(user) ? user.expression : undefined),
  ];
}

/** Traces a type or a value of one program back to the import that leaves it without a type. */
export class GapFinder {
  private readonly checker: ts.TypeChecker;
  private readonly bySymbol = new Map<ts.Symbol, Gap | undefined>();
  private readonly byModule = new Map<ts.Node, Gap | undefined>();
  private depth = 0;
  private isHoled: boolean | undefined;

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  /** Whether any of the project's own files imports something that has no types. One that is still unread may. */
  get mayHaveGaps(): boolean {
    if (this.isHoled !== undefined) return this.isHoled;
    const own = this.program.getSourceFiles().filter(({ fileName }) => !isInstalled(fileName));
    return (this.isHoled = own.some(isUnread) || own.some((file) => this.inImportsOf(file).length > 0));
  }

  inImportsOf(file: ts.SourceFile): Gap[] {
    return file.statements.flatMap((node) => {
      if (!ts.isImportDeclaration(node) || !node.importClause) return [];
      const { name, namedBindings: bindings } = node.importClause;
      const named = bindings && (ts.isNamedImports(bindings) ? bindings.elements : [bindings]);
      return [name, ...(named ?? []).map((each) => each.name)].flatMap((each) => {
        const symbol = each && this.checker.getSymbolAtLocation(each);
        return (symbol && this.ofImport(symbol)) ?? [];
      });
    });
  }

  /** The members of an object type do not count: a field that has no type is still checked. */
  behind(node: ts.Node | undefined): Gap | undefined {
    if (!node || ts.isTypeLiteralNode(node) || ts.isFunctionLike(node)) return undefined;
    if (ts.isIdentifier(node) || ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node))
      return this.ofName(node);
    if (ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node))
      return first(originsOf(node), (origin) => this.behind(origin));
    if (ts.isImportTypeNode(node))
      return ts.isLiteralTypeNode(node.argument) ? this.ofModule(node.argument.literal) : undefined;
    if (ts.isAssertionExpression(node)) return this.behind(node.type);
    if (ts.isTypeNode(node)) return ts.forEachChild(node, (child) => this.behind(child));
    // A call, an `await`, parentheses and the like.
    return this.behind((node as { expression?: ts.Node }).expression);
  }

  private ofName(node: ts.Identifier | ts.QualifiedName | ts.PropertyAccessExpression): Gap | undefined {
    const symbol = this.checker.getSymbolAtLocation(node);
    if (symbol?.declarations?.length) return this.ofSymbol(symbol);
    const owner = ts.isIdentifier(node) ? undefined : ts.isQualifiedName(node) ? node.left : node.expression;
    const gap = this.behind(owner);
    if (gap || !ts.isTypeReferenceNode(node.parent) || ts.isConstTypeReference(node.parent)) return gap;
    if (!(this.checker.getTypeFromTypeNode(node.parent).flags & ts.TypeFlags.Any) || node.flags & ts.NodeFlags.JSDoc)
      return undefined;
    const name = node.getText();
    return name.startsWith('Prisma.') ? PRISMA : { kind: 'undeclared', name };
  }

  private ofSymbol(symbol: ts.Symbol): Gap | undefined {
    if (this.depth >= MAX_DEPTH) return undefined;
    return cached(this.bySymbol, symbol, () => {
      this.bySymbol.set(symbol, undefined);
      const isAlias = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
      const { declarations = [] } = isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
      const own = declarations.filter((node) => !isInstalled(node.getSourceFile().fileName));
      this.depth++;
      const gap =
        (isAlias ? this.ofImport(symbol) : undefined) ?? first(own.flatMap(originsOf), (each) => this.behind(each));
      this.depth--;
      return gap;
    });
  }

  private ofImport(alias: ts.Symbol): Gap | undefined {
    const { checker } = this;
    if (!(alias.flags & ts.SymbolFlags.Alias)) return undefined;
    const target = checker.getAliasedSymbol(alias);
    if (!checker.isUnknownSymbol(target)) {
      // Until it is generated, Prisma's client is a stub that declares its class as `any`.
      const stub = target.declarations?.find(ts.isVariableDeclaration);
      return stub?.type?.kind === ts.SyntaxKind.AnyKeyword && isPrismaClient(stub.getSourceFile().fileName)
        ? PRISMA
        : undefined;
    }
    const chain = new Set([alias]);
    for (const link of chain) {
      const next = checker.getImmediateAliasedSymbol(link);
      if (next && next.flags & ts.SymbolFlags.Alias) chain.add(next);
    }
    const [declaration] = [...chain].at(-1)?.declarations ?? [];
    const specifier = declaration && specifierAround(declaration);
    if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
    if (isComponent(specifier.text)) return { kind: 'component', name: specifier.text };
    const gap = this.ofModule(specifier);
    if (gap || !checker.getSymbolAtLocation(specifier)) return gap;
    return isPrismaClient(specifier.text)
      ? PRISMA
      : { kind: 'unexported', name: `${alias.name}\` from \`${specifier.text}` };
  }

  /** A module that has no types, or the first such module that it passes on with `export *`. */
  private ofModule(specifier: ts.Node): Gap | undefined {
    if (!ts.isStringLiteralLike(specifier)) return undefined;
    return cached(this.byModule, specifier, () => {
      this.byModule.set(specifier, undefined);
      const module = this.checker.getSymbolAtLocation(specifier);
      if (!module)
        return gapOfModule(specifier.text, specifier.getSourceFile().fileName, this.program.getCompilerOptions());
      return first(module.declarations?.find(ts.isSourceFile)?.statements ?? [], (node) =>
        ts.isExportDeclaration(node) && !node.exportClause && node.moduleSpecifier
          ? this.ofModule(node.moduleSpecifier)
          : undefined,
      );
    });
  }
}
