import { cached } from '../../core/cached.js';
import { ELEMENT } from '../flow/values.js';
import { SEARCH_LIMITS } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';

const PROMISES = new Set(['Promise', 'PromiseLike']);
const KEYED = new Set(['Map', 'ReadonlyMap', 'WeakMap']);
const SEQUENCE =
  /^(?:(?:Readonly)?(?:Array|Set)|ArrayLike|(?:Async)?(?:Iterable|Iterator|IterableIterator|Generator))$/;
const VALUE =
  /^(?:Date|RegExp|URL|Buffer|Blob|File|Function|DataView|(?:Shared)?ArrayBuffer|(?:Big)?(?:Uint|Int|Float)\d+(?:Clamped)?Array)$/;
const TEXT_DICTIONARIES = new Set(['URLSearchParams', 'FormData', 'Headers', 'Object']);

/** The name of a type that the language or the platform declares, as opposed to a user's type of that name. */
function platformNameOf(type: ts.Type): string {
  const symbol = type.getSymbol();
  return symbol?.declarations?.[0]?.getSourceFile().isDeclarationFile ? symbol.name : '';
}

function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** Only a promise whose type grows as it recurses unwraps this often, and it never holds an object. */
const ENDLESS = 10_000;

const knownAlternatives = new WeakMap<ts.Type, readonly ts.Type[]>();

const NULLISH = (): ts.TypeFlags => ts.TypeFlags.Null | ts.TypeFlags.VoidLike | ts.TypeFlags.Never;

/** What a value of this type can be once it is there: no `null`, no promise, no type parameter, no union. */
export function alternativesOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return cached(knownAlternatives, type, () => expand(checker, type));
}

function expand(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const found = new Set<ts.Type>();
  const pending = new Set([type]);
  for (const current of pending) {
    if (current.flags & NULLISH()) continue;
    if (current.isUnion()) {
      for (const member of current.types) pending.add(member);
    } else if (current.flags & ts.TypeFlags.Instantiable) {
      const constraint = checker.getBaseConstraintOfType(current);
      if (constraint && constraint !== current) pending.add(constraint);
      else found.add(current);
    } else {
      const [promised] = PROMISES.has(platformNameOf(current)) ? typeArgumentsOf(checker, current) : [];
      if (promised && pending.size < ENDLESS) pending.add(promised);
      else found.add(current);
    }
  }
  return [...found];
}

export function isSequence(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (
    checker.isTupleType(type) ||
    SEQUENCE.test(platformNameOf(type)) ||
    (!!type.getNumberIndexType() && !!type.getProperty('length'))
  );
}

/** A type whose keys are not declared: `Map`, `URLSearchParams` and their like. */
export function isKeyedCollection(type: ts.Type): boolean {
  const name = platformNameOf(type);
  return KEYED.has(name) || TEXT_DICTIONARIES.has(name);
}

/** A primitive, or an object that is copied whole, like a date. */
export function isValueType(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some(isValueType);
  const mayHaveFields =
    ts.TypeFlags.Object |
    ts.TypeFlags.NonPrimitive |
    ts.TypeFlags.Any |
    ts.TypeFlags.Unknown |
    ts.TypeFlags.InstantiableNonPrimitive;
  return !(type.flags & mayHaveFields) || VALUE.test(platformNameOf(type));
}

function elementTypesOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const name = platformNameOf(type);
  if (checker.isTupleType(type)) return typeArgumentsOf(checker, type);
  if (SEQUENCE.test(name)) return typeArgumentsOf(checker, type).slice(0, 1);
  if (KEYED.has(name)) return typeArgumentsOf(checker, type).slice(1, 2);
  const indexed = type.getNumberIndexType() ?? type.getStringIndexType();
  return indexed ? [indexed] : [];
}

/** The types found under `key`, or among the elements, in any of `types`. */
export function typesInside(checker: ts.TypeChecker, types: readonly ts.Type[], key: string): ts.Type[] {
  return types
    .flatMap((type) => alternativesOf(checker, type))
    .flatMap((type) => {
      if (type.flags & ts.TypeFlags.Any) return [type];
      if (isValueType(type)) return [];
      const property = key === ELEMENT || KEYED.has(platformNameOf(type)) ? undefined : type.getProperty(key);
      return property ? [checker.getTypeOfSymbol(property)] : elementTypesOf(checker, type);
    });
}

export function elementsOfSequences(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  return alternativesOf(checker, type)
    .filter(
      (alternative) =>
        !isValueType(alternative) && !(alternative.flags & ts.TypeFlags.Any) && isSequence(checker, alternative),
    )
    .flatMap((sequence) => elementTypesOf(checker, sequence));
}

/** The first type that passes the test among `types`, their type arguments, elements and results. */
export function findInside(
  checker: ts.TypeChecker,
  types: readonly ts.Type[],
  test: (type: ts.Type) => boolean,
): ts.Type | undefined {
  const pending = new Set(types);
  let count = 0;
  for (const outer of pending) {
    if ((count += 1) > SEARCH_LIMITS.typeArguments) break;
    for (const argument of outer.aliasTypeArguments ?? []) pending.add(argument);
    for (const type of alternativesOf(checker, outer).slice(0, SEARCH_LIMITS.typeArguments)) {
      if (isValueType(type) || !(type.flags & ts.TypeFlags.StructuredType)) continue;
      if (test(type)) return type;
      const typeArguments = typeArgumentsOf(checker, type);
      const results = type.getCallSignatures().map((signature) => signature.getReturnType());
      for (const inner of typeArguments.length > 0 ? typeArguments : [...elementTypesOf(checker, type), ...results])
        pending.add(inner);
    }
  }
  return undefined;
}
