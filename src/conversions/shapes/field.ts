import { CONVENTIONS } from '../../core/conventions.js';
import { type Sensitivity, sensitivityOf } from '../../core/sensitive-fields.js';
import { decoratorNamesOf, keyReadBy, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { DeclaredField } from '../../syntax/group.js';
import { marksOfColumn, marksOfMember, traitsFrom } from '../../syntax/languages/typescript/declarations/columns.js';
import { alternativesOf, elementsOfSequences, isValueType } from './containers.js';
import { type ValueKind, valueKindOf } from './value-kind.js';

/** How code reaches a field. `pair` is `getX` with `setX`; `method` is any other parameterless method. */
export type FieldAccess = 'property' | 'getter' | 'accessors' | 'pair' | 'method';

export type Initialiser = 'none' | 'constant' | 'generated';

function isFunction(node: ts.Expression): boolean {
  return ts.isFunctionLike(unwrap(node));
}

/** A property that a class initialises with a function is a method in all but syntax. */
export function isMethodDeclaration(node: ts.Declaration): boolean {
  if (ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) return true;
  return ts.isPropertyDeclaration(node) && !node.type && node.initializer !== undefined && isFunction(node.initializer);
}

function isDeclared(node: ts.Node): boolean {
  return (
    ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
  );
}

function runsCode(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isPostfixUnaryExpression(node) ||
    !!ts.forEachChild(node, runsCode)
  );
}

/** One field of a type. What needs the checker is worked out on first use. */
export class Field {
  readonly name: string;
  readonly declaration: ts.Declaration | undefined;
  private knownType: ts.Type | undefined;
  private knownPrivacy: boolean | undefined;

  constructor(
    private readonly checker: ts.TypeChecker,
    /** The type that it is a field of, which may have inherited it. */
    readonly owner: ts.Type,
    readonly symbol: ts.Symbol,
    readonly access: FieldAccess,
    readonly setter?: ts.Symbol,
  ) {
    this.name = access === 'pair' || access === 'method' ? keyReadBy(symbol.name) : symbol.name;
    this.declaration = symbol.declarations?.[0];
  }

  get type(): ts.Type {
    if (this.knownType) return this.knownType;
    const declared = this.checker.getTypeOfSymbol(this.symbol);
    const signature = this.isCalled ? this.checker.getNonNullableType(declared).getCallSignatures()[0] : undefined;
    return (this.knownType = signature?.getReturnType() ?? declared);
  }

  /** How code spells it. */
  get key(): string {
    return this.symbol.name;
  }

  get isCalled(): boolean {
    return this.access === 'pair' || this.access === 'method';
  }

  get isOptional(): boolean {
    return (this.symbol.flags & ts.SymbolFlags.Optional) !== 0;
  }

  get isPrivate(): boolean {
    if (this.knownPrivacy !== undefined) return this.knownPrivacy;
    const name = this.declaration && ts.getNameOfDeclaration(this.declaration);
    return (this.knownPrivacy =
      (!!name && ts.isPrivateIdentifier(name)) || this.hasModifier(ts.ModifierFlags.NonPublicAccessibilityModifier));
  }

  get isReadonly(): boolean {
    return this.hasModifier(ts.ModifierFlags.Readonly);
  }

  get hasVisibleGetter(): boolean {
    return !!this.symbol.declarations?.some((node) => ts.isGetAccessorDeclaration(node) && node.body);
  }

  /** It has one possible value, like the tag of a union's member, so it holds no information. */
  get isConstant(): boolean {
    const present = this.checker.getNonNullableType(this.type);
    const isAlwaysThere = present === this.type;
    return (
      !present.isUnion() &&
      (present.flags & ts.TypeFlags.Unit) !== 0 &&
      (isAlwaysThere || this.checker.typeToString(present) === 'false')
    );
  }

  /** The strings that it can hold, if it can hold nothing else. */
  get literals(): string[] {
    const present = this.checker.getNonNullableType(this.type);
    const members = present.isUnion() ? present.types : [present];
    return members.every((type) => type.isStringLiteral()) ? members.map(({ value }) => value) : [];
  }

  /** A class keeps these on its prototype, where a spread does not reach. */
  get isOnPrototype(): boolean {
    const { declaration } = this;
    return this.isCalled || (!!declaration && ts.isAccessor(declaration) && ts.isClassLike(declaration.parent));
  }

  /** A library declares it, so it is not the project's to add to or to remove. A hidden folder holds generated code. */
  get isFromLibrary(): boolean {
    return /\/node_modules\/(?!\.)(?!.*\/node_modules\/)/.test(this.declaration?.getSourceFile().fileName ?? '');
  }

  /** Inherited from the platform, like the `stack` of an error or the listener limit of an emitter. */
  get isBuiltIn(): boolean {
    const holder = this.declaration?.parent;
    return !!holder && holder.getSourceFile().isDeclarationFile && CONVENTIONS.platformBase.test(this.ownerName ?? '');
  }

  /** `absent` is a field that can hold nothing, such as a brand or `never`. */
  get content(): 'data' | 'callback' | 'absent' {
    const { flags } = this.type;
    if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return 'data';
    const present = this.checker.getNonNullableType(this.type);
    if (present.flags & (ts.TypeFlags.Never | ts.TypeFlags.UniqueESSymbol | ts.TypeFlags.VoidLike)) return 'absent';
    return present.getCallSignatures().length > 0 ? 'callback' : 'data';
  }

  get initialiser(): Initialiser {
    const { declaration } = this;
    const value = declaration && ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined;
    if (!value) return 'none';
    return runsCode(value) ? 'generated' : 'constant';
  }

  /** A class whose code is not visible promises a value for each field that it does not mark as optional. */
  get isSetByClass(): boolean {
    const { declaration } = this;
    if (!declaration || !ts.isClassLike(declaration.parent)) return false;
    const isAmbient = declaration.getSourceFile().isDeclarationFile || !!ts.findAncestor(declaration, isDeclared);
    return (
      ts.isAccessor(declaration) ||
      (isAmbient && ts.isPropertyDeclaration(declaration) && !declaration.questionToken && !this.isOptional)
    );
  }

  /** The name of the class, interface or alias that declares it. */
  get ownerName(): string | undefined {
    const holder = this.declaration?.parent;
    const named =
      holder && (ts.isTypeLiteralNode(holder) || ts.isConstructorDeclaration(holder) ? holder.parent : holder);
    return named && (ts.isClassLike(named) || ts.isInterfaceDeclaration(named) || ts.isTypeAliasDeclaration(named))
      ? named.name?.text
      : undefined;
  }

  get valueKind(): ValueKind {
    return valueKindOf(this.checker, this.type);
  }

  /** The names of the fields that its value, or each item of it, may have. */
  get innerNames(): string[] {
    return this.innerProperties.map(({ name }) => name);
  }

  /** Whether an object that is put in this field would show a secret. A count of tokens is none. */
  get holdsSecret(): boolean {
    return this.innerProperties.some(
      (property) =>
        sensitivityOf({ name: property.name }) === 'secret' &&
        !(property.flags & ts.SymbolFlags.Method) &&
        valueKindOf(this.checker, this.checker.getTypeOfSymbol(property)) !== 'number',
    );
  }

  /** What a library is told about it, in the words of `COLUMN_MARKS`. A derived type keeps the column's declaration. */
  get marks(): readonly string[] {
    const { declaration: node } = this;
    if (node && ts.isPropertyAssignment(node)) return marksOfColumn(node.initializer);
    return node && (ts.isPropertySignature(node) || ts.isPropertyDeclaration(node))
      ? marksOfMember(node, node.type)
      : [];
  }

  get traits(): Pick<DeclaredField, 'origin' | 'tags' | 'isRelation' | 'isReadOnly' | 'isGenerated'> {
    return this.declaration ? traitsFrom(this.name, this.marks, this.tags) : {};
  }

  /** The names of its JSDoc tags and decorators. */
  get tags(): string[] {
    return [this.symbol, ...(this.setter ? [this.setter] : [])].flatMap((symbol) => [
      ...symbol.getJsDocTags(this.checker).map((tag) => tag.name),
      ...(symbol.declarations ?? []).flatMap(decoratorNamesOf),
    ]);
  }

  get sensitivity(): Sensitivity | undefined {
    const type = this.checker.typeToString(this.checker.getNonNullableType(this.type));
    const tags = this.traits.tags ?? this.tags;
    return sensitivityOf({ name: this.name, type, tags, owner: this.ownerName });
  }

  private get innerProperties(): ts.Symbol[] {
    const items = elementsOfSequences(this.checker, this.type);
    return (items.length > 0 ? items : [this.type])
      .flatMap((type) => alternativesOf(this.checker, type))
      .filter((type) => !isValueType(type))
      .flatMap((type) => type.getProperties());
  }

  private hasModifier(flags: ts.ModifierFlags): boolean {
    const { declaration } = this;
    return !!declaration && (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
  }
}
