import { cached } from '../../../core/cached.js';
import type { DeclaredTypes } from '../../../conversions/shapes/declared-types.js';
import ts from '../../../core/typescript.cjs';
import { isInstalled } from '../../../core/paths.js';
import { importsOf } from '../../../projects/compiler-internals.js';
import type { Budget } from '../budget.js';
import { DEFAULT, hasModifier, isAlias, isOpaque, sectionAround, specifierOf } from '../edits/sections.js';
import { spellingsIn } from './spellings.js';

/** The type of an expression costs several times as much as one that is declared. */
const CHECKER_STEPS = 4;

/** A place that may use a declaration. In JavaScript, where a name may stand in a comment, it is the whole file. */
export interface Use {
  readonly node: ts.Node;
  /** False for a member of something whose type only the checker could tell. */
  readonly isSure: boolean;
}

/** The spellings of one name, by what they stand for. */
interface Namesakes {
  readonly byDeclaration: Map<ts.Node, ts.Node[]>;
  readonly opaque: ts.Node[];
  /** Strings that are keys, as in `order['lines']` and `Order['lines']`. */
  readonly keys: ts.Node[];
  readonly doubtful: ts.Node[];
}

/** Code that may keep a module in a variable. */
const HOLDS_MODULE = /\b(?:import|require)\s*\(|\bimport\s+(?:type\s+)?\*/;

function isSeenOutsideFile(declaration: ts.Node): boolean {
  if (ts.isClassElement(declaration) || ts.isParameter(declaration))
    return !hasModifier(declaration, ts.ModifierFlags.Private) || ts.isConstructorDeclaration(declaration);
  if (ts.isObjectLiteralElement(declaration) || ts.isTypeElement(declaration)) return true;
  return !ts.findAncestor(declaration.parent, (node) => ts.isFunctionLike(node) || ts.isImportDeclaration(node));
}

/** It names what its parent declares, and refers to nothing. */
function isOnlyDeclared(name: ts.Node): boolean {
  const { parent } = name;
  if ((parent as ts.NamedDeclaration).name !== name) return false;
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent))
    return !!parent.propertyName;
  return !ts.isPropertyAccessExpression(parent) && !ts.isShorthandPropertyAssignment(parent);
}

/** The expression or the pattern that a name is a member of. */
function ownerOfName(name: ts.Node): ts.Node | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === name ? parent.expression : undefined;
  const isKey = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
  return isKey && ts.isObjectBindingPattern(parent.parent) ? parent.parent : undefined;
}

/** Which names of a program stand for which declarations. It has the checker check no code unless told to. */
export class References {
  readonly files: readonly ts.SourceFile[];
  private readonly own: ReadonlySet<ts.SourceFile>;
  private readonly spelt = new Map<string, readonly ts.Node[]>();
  private readonly sorted = new Map<readonly ts.Node[], Namesakes>();
  private readonly sortedAtTop = new Map<readonly ts.Node[], Namesakes>();
  private readonly holdsModules = new Map<ts.SourceFile, boolean>();
  private readonly behind = new Map<ts.Node, readonly ts.Node[] | undefined>();
  private importers: Map<ts.SourceFile, ts.SourceFile[]> | undefined;

  constructor(
    private readonly program: ts.Program,
    readonly declared: DeclaredTypes,
    private readonly budget: Budget,
  ) {
    this.files = program
      .getSourceFiles()
      .filter((file) => !isInstalled(file.fileName) && !program.isSourceFileDefaultLibrary(file));
    this.own = new Set(this.files);
  }

  isOwn(node: ts.Node): boolean {
    return this.own.has(node.getSourceFile());
  }

  importersOf(file: ts.SourceFile): readonly ts.SourceFile[] {
    if (!this.importers) {
      this.importers = new Map();
      for (const importer of this.files)
        for (const imported of importsOf(this.program, importer))
          cached(this.importers, imported, () => []).push(importer);
    }
    return this.importers.get(file) ?? [];
  }

  spellingsOf(name: string): readonly ts.Node[] {
    return cached(this.spelt, name, () =>
      this.files.flatMap((file) => {
        if (!isOpaque(file)) return spellingsIn(file, name);
        return importsOf(this.program, file).some((each) => this.own.has(each)) && file.text.includes(name) ? file : [];
      }),
    );
  }

  /** The code that uses what a node declares under a name, also under any that an import or an export gives it. */
  usesOf(declaration: ts.Node, name: string): Use[] {
    const uses: Use[] = [];
    const aliases = new Map([[declaration, [name]]]);
    for (const [alias, names] of aliases) {
      for (const use of names.flatMap((each) => this.directUsesOf(alias, each))) {
        const around = sectionAround(use.node);
        if (around && isAlias(around)) aliases.set(around.node, [...around.names]);
        else uses.push(use);
      }
    }
    return uses;
  }

  /** The code that uses what an `export *` passes on. */
  usesThrough({ moduleSpecifier }: ts.ExportDeclaration): ts.Node[] {
    const { checker } = this.declared;
    const module = moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier);
    return (module ? checker.getExportsOfModule(module) : []).flatMap((symbol) => {
      const passed = new Set(this.throughAliases(symbol));
      const isIt = (name: ts.Node): boolean =>
        ts.isSourceFile(name) || !!this.declarationsOf(name)?.some((found) => passed.has(found));
      return this.spellingsOf(symbol.name).filter(isIt);
    });
  }

  /** What a member's name stands for, at whatever cost. */
  checkedDeclarationsOf(name: ts.Node): readonly ts.Node[] {
    const known = this.declarationsOf(name);
    const owner = ownerOfName(name);
    if (known ?? !owner) return known ?? [];
    this.budget.spend(CHECKER_STEPS);
    const { checker } = this.declared;
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(owner)));
    const alternatives = type.isUnion() ? type.types : [type];
    return alternatives.flatMap((each) => this.throughAliases(each.getProperty(name.getText())));
  }

  private directUsesOf(declaration: ts.Node, name: string): Use[] {
    const file = declaration.getSourceFile();
    const isMember = ts.isClassElement(declaration) || ts.isTypeElement(declaration) || ts.isParameter(declaration);
    if (name === DEFAULT && !isMember) return this.defaultImportsOf(file).map((node) => ({ node, isSure: true }));
    const spellings = isSeenOutsideFile(declaration) ? this.spellingsOf(name) : spellingsIn(file, name);
    const isTopLevel = !isMember && sectionAround(declaration)?.node === declaration;
    const { byDeclaration, opaque, keys, doubtful } = isTopLevel
      ? cached(this.sortedAtTop, spellings, () => this.sort(spellings.filter((node) => this.mayBeTopLevel(node))))
      : cached(this.sorted, spellings, () => this.sort(spellings));
    const sure = [...(byDeclaration.get(declaration) ?? []), ...opaque, ...(isMember ? keys : [])];
    return [...sure.map((node) => ({ node, isSure: true })), ...doubtful.map((node) => ({ node, isSure: false }))];
  }

  /** Only a module or a namespace has a top-level declaration as a member, and that shows without asking for a type. */
  private mayBeTopLevel(name: ts.Node): boolean {
    const owner = ts.isSourceFile(name) ? undefined : ownerOfName(name);
    if (!owner || cached(this.holdsModules, name.getSourceFile(), () => HOLDS_MODULE.test(name.getSourceFile().text)))
      return true;
    let start = ts.isObjectBindingPattern(owner) ? owner.parent.initializer : owner;
    while (start && ts.isPropertyAccessExpression(start)) start = start.expression;
    const symbol = start && ts.isIdentifier(start) ? this.declared.symbolOf(start) : undefined;
    return !!symbol && (symbol.flags & ts.SymbolFlags.ValueModule) !== 0;
  }

  private sort(spellings: readonly ts.Node[]): Namesakes {
    const sorted: Namesakes = { byDeclaration: new Map(), opaque: [], keys: [], doubtful: [] };
    for (const node of spellings) {
      if (ts.isSourceFile(node)) sorted.opaque.push(node);
      else if (ts.isStringLiteralLike(node)) sorted.keys.push(...[node].filter(isKey));
      else if (!isOnlyDeclared(node)) {
        const found = this.declarationsOf(node);
        if (!found) sorted.doubtful.push(node);
        for (const declaration of new Set(found?.flatMap(standInsFor)))
          cached(sorted.byDeclaration, declaration, () => []).push(node);
      }
    }
    return sorted;
  }

  private defaultImportsOf(file: ts.SourceFile): ts.Node[] {
    const comesFromElsewhere = (node: ts.Node): boolean => {
      const specifier = ts.isCallExpression(node) ? node.arguments[0] : specifierOf(node);
      const module = specifier && this.declared.checker.getSymbolAtLocation(specifier);
      return !!module?.declarations && !module.declarations.includes(file);
    };
    return this.importersOf(file).flatMap((importer) =>
      isOpaque(importer) ? importer : spellingsIn(importer, DEFAULT).filter((node) => !comesFromElsewhere(node)),
    );
  }

  /** Undefined for a member of something whose type is not declared. */
  private declarationsOf(name: ts.Node): readonly ts.Node[] | undefined {
    return cached(this.behind, name, () => {
      const { checker } = this.declared;
      const owner = ownerOfName(name);
      if (owner) {
        this.budget.spend();
        const member = this.declared.objectTypeOf(owner)?.getProperty(name.getText());
        return member && this.throughAliases(member);
      }
      const isShorthand = ts.isShorthandPropertyAssignment(name.parent);
      return this.throughAliases(
        isShorthand ? checker.getShorthandAssignmentValueSymbol(name.parent) : checker.getSymbolAtLocation(name),
      );
    });
  }

  private throughAliases(start: ts.Symbol | undefined): ts.Node[] {
    const chain = new Set(start && [start]);
    for (const symbol of chain) {
      const next = symbol.flags & ts.SymbolFlags.Alias && this.declared.checker.getImmediateAliasedSymbol(symbol);
      if (next) chain.add(next);
    }
    return [...chain].flatMap(({ declarations = [] }) => declarations);
  }
}

function isKey({ parent }: ts.Node): boolean {
  if (!ts.isLiteralTypeNode(parent)) return ts.isElementAccessExpression(parent);
  const user = ts.isUnionTypeNode(parent.parent) ? parent.parent.parent : parent.parent;
  return ts.isIndexedAccessTypeNode(user) || ts.isTypeReferenceNode(user);
}

/** A statement stands for its variables, and a constructor for its parameter properties. */
export function standInsFor(declaration: ts.Node): ts.Node[] {
  const isLocal = ts.isParameter(declaration) && !ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  const section = isLocal || isInstalled(declaration.getSourceFile().fileName) ? undefined : sectionAround(declaration);
  return section ? [declaration, section.node] : [declaration];
}
