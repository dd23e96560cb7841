import { cached } from '../../core/cached.js';
import { isJavaScript } from '../../core/paths.js';
import { contains } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import { BorrowedField } from '../../conversions/shapes/borrowed-field.js';
import type { Field } from '../../conversions/shapes/field.js';
import { isUnresolved } from '../../conversions/shapes/shapes.js';

/** A type taken apart into what it holds and the ways in which it may be empty. */
export interface Nullability {
  readonly present: ts.Type;
  readonly hasNull: boolean;
  readonly hasUndefined: boolean;
}

export function unionPartsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isTop({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** The checker's answers to whether suggested code would compile. */
export class Fit {
  readonly checker: ts.TypeChecker;
  private readonly labels = new Map<ts.Type | string, string>();
  private readonly isOptionalExact: boolean;

  constructor(program: ts.Program) {
    this.checker = program.getTypeChecker();
    this.isOptionalExact = program.getCompilerOptions().exactOptionalPropertyTypes === true;
  }

  typeAt(node: ts.Node): ts.Type {
    return this.checker.getTypeAtLocation(node);
  }

  /** The type that the code around an expression asks for. */
  typeWantedAt(node: ts.Expression): ts.Type | undefined {
    return this.checker.getContextualType(node);
  }

  nullabilityOf(type: ts.Type): Nullability {
    const has = (flags: ts.TypeFlags): boolean => unionPartsOf(type).some((member) => member.flags & flags);
    return {
      present: isTop(type) ? type : this.checker.getNonNullableType(type),
      hasNull: has(ts.TypeFlags.Null),
      hasUndefined: has(ts.TypeFlags.VoidLike),
    };
  }

  /** What may be written to a place of this type. Under `exactOptionalPropertyTypes`, `?` alone takes no `undefined`. */
  taking(type: ts.Type): Nullability {
    if (isTop(type)) return { present: type, hasNull: true, hasUndefined: true };
    const nullability = this.nullabilityOf(type);
    const hasUndefined = this.isOptionalExact
      ? unionPartsOf(type).includes(this.checker.getUndefinedType())
      : nullability.hasUndefined;
    return { ...nullability, hasUndefined };
  }

  isAssignable(from: ts.Type, to: ts.Type): boolean {
    const { checker } = this;
    return !isUnresolved(checker, from) && !isUnresolved(checker, to) && checker.isTypeAssignableTo(from, to);
  }

  /** Each is assignable to the other, and neither is `any`. */
  isEquivalent(first: ts.Type, second: ts.Type): boolean {
    return !isTop(first) && !isTop(second) && this.isAssignable(first, second) && this.isAssignable(second, first);
  }

  /** `string`, `number` and their like say nothing about what a value means. */
  isBare(type: ts.Type): boolean {
    const { String, Number, Boolean, BigInt } = ts.TypeFlags;
    return isTop(type) || (type.flags & (String | Number | Boolean | BigInt)) !== 0;
  }

  isGeneric(type: ts.Type): boolean {
    const parts = unionPartsOf(type).flatMap((member) => (member.isIntersection() ? member.types : member));
    return parts.some(({ flags }) => flags & ts.TypeFlags.Instantiable);
  }

  elementOf(type: ts.Type): ts.Type | undefined {
    return this.checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  }

  /** The type of a property that every member of `owner` has. */
  propertyOf(owner: ts.Type, name: string): ts.Type | undefined {
    const property = this.checker.getPropertyOfType(
      this.checker.getApparentType(this.nullabilityOf(owner).present),
      name,
    );
    return property && this.checker.getTypeOfSymbol(property);
  }

  mayHaveProperty(owner: ts.Type, name: string): boolean {
    return unionPartsOf(this.nullabilityOf(owner).present).some((member) => this.propertyOf(member, name));
  }

  /** The members of the union that a literal has to fit, if it fits the whole but no one of them. */
  undecidedMembersAt(literal: ts.Expression): readonly ts.Type[] {
    const wanted = this.typeWantedAt(literal);
    const members = wanted ? unionPartsOf(this.nullabilityOf(wanted).present) : [];
    const isDecided = members.length <= 1 || members.some((member) => this.isAssignable(this.typeAt(literal), member));
    return isDecided ? [] : members;
  }

  /** The type of the member `key` that stands for a field on `owner`, if the code at `at` may use it. */
  memberOf(owner: ts.Type, key: string, field: Field, at: ts.Node): ts.Type | undefined {
    if (key === field.key && !this.isAccessible(field, at)) return undefined;
    // A `#name` cannot be looked up by its text, and in JavaScript an empty literal gains whatever is assigned to it.
    const isOpen =
      owner.flags & ts.TypeFlags.Any ||
      (owner.getSymbol()?.flags === ts.SymbolFlags.ObjectLiteral && isJavaScript(at.getSourceFile().fileName));
    const known = this.propertyOf(owner, key);
    if (known || key !== field.key) return known;
    if (isOpen || key.startsWith('#')) return field.isCalled ? undefined : field.type;
    return field instanceof BorrowedField ? owner.getStringIndexType() : undefined;
  }

  /** The same text for the same type, and a scalar's own name. */
  labelOf(type: ts.Type): string {
    const { present, hasNull, hasUndefined } = this.nullabilityOf(type);
    // Two literals such as `{ id: string }` are two types to the checker, however alike they are.
    const isInline = !present.aliasSymbol && present.getSymbol()?.flags === ts.SymbolFlags.TypeLiteral;
    const identity = isInline
      ? this.checker.typeToString(present, undefined, ts.TypeFormatFlags.NoTruncation)
      : present;
    const name = this.isBare(present)
      ? this.checker.typeToString(present)
      : cached(this.labels, identity, () => `Type${String(this.labels.size)}`);
    return name + (hasNull ? ' | null' : '') + (hasUndefined ? ' | undefined' : '');
  }

  private isAccessible({ isPrivate, declaration }: Field, at: ts.Node): boolean {
    if (!isPrivate) return true;
    const holder = declaration && ts.findAncestor(declaration, ts.isClassLike);
    if (!holder) return false;
    if (holder.getSourceFile() === at.getSourceFile() && contains(holder, at)) return true;
    const isProtected = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Protected) !== 0;
    return isProtected && !!ts.findAncestor(at, ts.isClassLike)?.heritageClauses;
  }

  /** A mapped type such as `Readonly<T>` leaves no modifier on the field's declaration. */
  isReadonly(owner: ts.Type, field: Field): boolean {
    if (field.isReadonly) return true;
    const mapping = owner.getSymbol()?.declarations?.find(ts.isMappedTypeNode);
    return !!mapping?.readonlyToken && mapping.readonlyToken.kind !== ts.SyntaxKind.MinusToken;
  }

  /** The parameter and the result of a function that can be called with one argument, in only one way. */
  unaryOf(type: ts.Type): { takes: ts.Type; gives: ts.Type; parameterCount: number } | undefined {
    const [signature, ...overloads] = type.getCallSignatures();
    const [first, ...others] = signature?.parameters ?? [];
    if (!signature || !first || overloads.length > 0 || signature.typeParameters || isRest(first)) return undefined;
    if (!others.every(isOptional)) return undefined;
    const takes = this.checker.getTypeOfSymbol(first);
    return { takes, gives: signature.getReturnType(), parameterCount: others.length + 1 };
  }

  /** The parameter named like a field that a call leaves out, where `undefined` may stand for those before it. */
  omittedParameter(
    call: ts.CallExpression | ts.NewExpression,
    name: string,
  ): { index: number; type: ts.Type } | undefined {
    const parameters = this.checker.getResolvedSignature(call)?.parameters ?? [];
    const index = parameters.findIndex((parameter) => looseName(parameter.name) === looseName(name));
    const [parameter, given] = [parameters[index], call.arguments?.length ?? 0];
    if (!parameter || index < given || isRest(parameter) || call.arguments?.some(ts.isSpreadElement)) return undefined;
    if (!parameters.slice(given, index).every(isOptional)) return undefined;
    return { index, type: this.checker.getTypeOfSymbol(parameter) };
  }

  /** Whether the variable that `name` declares or mentions can be used under that name at `position` in `scope`. */
  isInScope(name: ts.Identifier, scope: ts.Node, position: number): boolean {
    const symbolAt = (node: ts.Node): ts.Symbol | undefined =>
      this.checker.resolveName(name.text, node, ts.SymbolFlags.Value, false);
    const symbol = symbolAt(name);
    if (!symbol || symbol !== symbolAt(scope)) return false;
    const declaration = symbol.valueDeclaration;
    if (!declaration || declaration.getSourceFile() !== scope.getSourceFile()) return true;
    const isDeferred = ts.findAncestor(declaration, ts.isFunctionLike) !== ts.findAncestor(scope, ts.isFunctionLike);
    return ts.isFunctionDeclaration(declaration) || declaration.end <= position || isDeferred;
  }
}

function isRest({ valueDeclaration: node }: ts.Symbol): boolean {
  return !!node && ts.isParameter(node) && !!node.dotDotDotToken;
}

function isOptional({ valueDeclaration: node }: ts.Symbol): boolean {
  if (!node || !ts.isParameter(node)) return false;
  const isBracketed = ts.getJSDocParameterTags(node).some((tag) => tag.isBracketed);
  return !!(node.questionToken ?? node.initializer ?? node.dotDotDotToken) || isBracketed;
}
