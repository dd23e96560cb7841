import { cached } from '../../core/cached.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { LIMITS } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import { isInStoreLibrary, isWriteHook } from '../libraries/libraries.js';
import { alternativesOf, elementsOfSequences, isKeyedCollection, isSequence, isValueType } from './containers.js';
import { DeclaredTypes } from './declared-types.js';
import { type Field, isMethodDeclaration } from './field.js';
import { fieldsOfType } from './fields-of-type.js';
import { NameIndex } from './namesakes.js';

/**
 * `object` declares fields; `dictionary` takes any key; `other` is a value or a sequence.
 * `unresolved` and `oversized` cannot be judged.
 */
export type ShapeKind = 'object' | 'dictionary' | 'other' | 'unresolved' | 'oversized';

export interface Shape {
  readonly kind: ShapeKind;
  /** One type, or the members of a union that may be in play. */
  readonly types: readonly ts.Type[];
  /** For a union, the fields that all those members have. */
  readonly fields: NameIndex<Field>;
  /** It takes fields beyond the declared ones, or inherits some that cannot be seen. */
  readonly isOpen: boolean;
}

const NO_FIELDS = new NameIndex<Field>([]);

export function emptyShape(kind: ShapeKind, types: readonly ts.Type[] = []): Shape {
  return { kind, types, fields: NO_FIELDS, isOpen: true };
}

/** The checker gives an `any` of its own for a type that it could not resolve. */
export function isUnresolved(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!(type.flags & ts.TypeFlags.Any)) return false;
  const { intrinsicName } = type as { intrinsicName?: string };
  return intrinsicName === undefined ? type !== checker.getAnyType() : intrinsicName !== 'any';
}

function byPlace({ declaration: first }: Field, { declaration: second }: Field): number {
  const [left = '', right = ''] = [first, second].map((node) => node?.getSourceFile().fileName);
  return left === right ? (first?.pos ?? 0) - (second?.pos ?? 0) : left.localeCompare(right);
}

function isEmptyLiteral(type: ts.Type): boolean {
  const declaration = type.getSymbol()?.declarations?.[0];
  return !!declaration && ts.isObjectLiteralExpression(declaration) && declaration.properties.length === 0;
}

function namedSymbolOf(type: ts.Type): ts.Symbol | undefined {
  const symbol = type.getSymbol();
  return symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface) ? symbol : undefined;
}

/** The same type, or two instances of one generic class or interface. */
export function isSameType(first: Shape, second: Shape): boolean {
  const identities = new Set(first.types.map((type) => namedSymbolOf(type) ?? type));
  return second.types.some((type) => identities.has(namedSymbolOf(type) ?? type));
}

/** `Partial<Source>` and its like: optional fields only, each of them the source's own. */
export function isPartialOf(target: Shape, source: Shape): boolean {
  const { items } = target.fields;
  const isSourcesOwn = ({ name, declaration }: Field): boolean =>
    !!declaration && declaration === source.fields.get(name)?.declaration;
  return items.length > 0 && items.every((field) => field.isOptional && isSourcesOwn(field));
}

/** An enum, a namespace or a class itself: its members are constants, not the fields of some record. */
export function isNamespaceLike({ types }: Shape): boolean {
  return types.some((type) => {
    const flags = type.getSymbol()?.flags ?? 0;
    return (
      (flags & ts.SymbolFlags.Enum) !== 0 ||
      type.getConstructSignatures().length > 0 ||
      ((flags & ts.SymbolFlags.ValueModule) !== 0 && !namedSymbolOf(type))
    );
  });
}

export function isErrorShape({ fields }: Shape): boolean {
  return fields.get('stack')?.isBuiltIn === true;
}

export function takesAnyKey({ types }: Shape): boolean {
  return types.some((type) => type.getStringIndexType());
}

/** Whether it has methods, and so is more than plain data. */
export function hasBehaviour({ types }: Shape): boolean {
  return types.some((type) => type.getProperties().some(({ declarations }) => declarations?.some(isMethodDeclaration)));
}

/** How many methods return nothing, and so act on the object. Setters do not count, nor a row's hooks and inherited methods. */
export function commandCountOf(checker: ts.TypeChecker, { types }: Shape): number {
  const isCommand = (symbol: ts.Symbol): boolean =>
    !!symbol.declarations?.some(isMethodDeclaration) &&
    !symbol.declarations.some((node) => isInStoreLibrary(node) || isWriteHook(node)) &&
    !CONVENTIONS.writingMethod.test(symbol.name) &&
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .some((signature) => alternativesOf(checker, signature.getReturnType()).length === 0);
  return types[0]?.getProperties().filter(isCommand).length ?? 0;
}

/** Whether a value of this type has room for a field of this name, in itself or in an object just inside it. */
export function mayHoldField(shapes: Shapes, type: ts.Type, name: string): boolean {
  return shapes.alternatives([type, ...elementsOfSequences(shapes.checker, type)]).some((shape) => {
    if (shape.kind !== 'object' || shape.fields.find(name) || takesAnyKey(shape)) return true;
    return !hasBehaviour(shape) && shape.fields.items.some((field) => shapes.of(field.type).fields.find(name));
  });
}

/** Whether a node lies inside the class that a shape is an instance of. */
export function isInsideClassOf(shape: Shape, node: ts.Node): boolean {
  const around = ts.findAncestor(node, ts.isClassLike);
  return !!around && shape.types.some((type) => type.getSymbol()?.declarations?.includes(around));
}

/** The fields of types, each type examined once. */
export class Shapes {
  private readonly byType = new Map<ts.Type, Shape>();
  private readonly byUnion = new Map<ts.Type, readonly Shape[]>();
  private readonly byAlternative = new Map<ts.Type, Shape>();

  readonly declared: DeclaredTypes;

  constructor(readonly checker: ts.TypeChecker) {
    this.declared = new DeclaredTypes(checker);
  }

  of(type: ts.Type): Shape {
    return cached(this.byType, type, () => this.commonTo(this.alternatives([type])));
  }

  /** The shapes that a value of one of these types may have, leaving out values and sequences. */
  alternatives(types: readonly ts.Type[]): readonly Shape[] {
    const [only] = types;
    return only && types.length === 1 ? cached(this.byUnion, only, () => this.expand(types)) : this.expand(types);
  }

  private expand(types: readonly ts.Type[]): Shape[] {
    const members = [...new Set(types.flatMap((type) => alternativesOf(this.checker, type)))].filter(
      (type) => !isValueType(type),
    );
    if (members.length > LIMITS.unionMembers) return [emptyShape('oversized', types)];
    return members
      .map((member) => cached(this.byAlternative, member, () => this.examine(member)))
      .filter((shape) => shape.kind !== 'other');
  }

  commonTo(shapes: readonly Shape[]): Shape {
    const [first, ...others] = shapes;
    if (!first) return emptyShape('other');
    if (others.length === 0) return first;
    // `{}` stands in for a missing object, and says nothing about the fields of one that is there.
    const filled = shapes.filter((shape) => !shape.types.every(isEmptyLiteral));
    if (filled.length > 0 && filled.length < shapes.length) return this.commonTo(filled);
    const types = shapes.flatMap((shape) => shape.types);
    const undeclared = shapes.find((shape) => shape.kind !== 'object');
    if (undeclared) return emptyShape(undeclared.kind, types);
    // The checker orders a union by when it first met each member, so the field that stands for all is chosen by place.
    const common = first.fields.items
      .map(({ name }) => shapes.flatMap((shape) => shape.fields.get(name) ?? []))
      .filter((fields) => fields.length === shapes.length)
      .flatMap((fields) => fields.sort(byPlace).find(({ content }) => content !== 'absent') ?? [])
      .sort(byPlace);
    return { kind: 'object', types, fields: new NameIndex(common), isOpen: true };
  }

  private examine(type: ts.Type): Shape {
    const { checker } = this;
    if (isUnresolved(checker, type)) return emptyShape('unresolved', [type]);
    const takesAnything =
      ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive | ts.TypeFlags.Instantiable;
    if (type.flags & takesAnything || isKeyedCollection(type)) return emptyShape('dictionary', [type]);
    if (isSequence(checker, type)) return emptyShape('other', [type]);
    if (checker.getPropertiesOfType(type).length > LIMITS.fields) return emptyShape('oversized', [type]);
    const fields = fieldsOfType(checker, type);
    const hasUnseenBase = this.hasUnresolvedBase(type, new Set());
    if (checker.getPropertiesOfType(type).length === 0) {
      return emptyShape(hasUnseenBase ? 'unresolved' : type.getCallSignatures().length > 0 ? 'other' : 'dictionary', [
        type,
      ]);
    }
    const isOpen = hasUnseenBase || checker.getIndexInfosOfType(type).length > 0;
    return { kind: 'object', types: [type], fields: new NameIndex(fields), isOpen };
  }

  private hasUnresolvedBase(type: ts.Type, seen: Set<ts.Type>): boolean {
    if (seen.has(type)) return false;
    seen.add(type);
    if (type.flags & ts.TypeFlags.Any) return true;
    if (type.isIntersection()) return type.types.some((part) => this.hasUnresolvedBase(part, seen));
    const bases = (type.getSymbol()?.declarations ?? [])
      .flatMap((node) => (ts.isInterfaceDeclaration(node) || ts.isClassLike(node) ? (node.heritageClauses ?? []) : []))
      .flatMap((clause) => (clause.token === ts.SyntaxKind.ExtendsKeyword ? clause.types : []));
    return bases.some((base) => this.hasUnresolvedBase(this.checker.getTypeAtLocation(base), seen));
  }
}
