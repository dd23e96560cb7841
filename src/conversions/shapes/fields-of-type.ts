import { CONVENTIONS } from '../../core/conventions.js';
import { keyReadBy } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isLibraryName } from '../libraries/libraries.js';
import { Field, isMethodDeclaration } from './field.js';

function isSymbolKeyed(symbol: ts.Symbol): boolean {
  const name = symbol.declarations?.[0] && ts.getNameOfDeclaration(symbol.declarations[0]);
  return symbol.name.startsWith('__@') || (symbol.name.includes('@') && !!name && ts.isComputedPropertyName(name));
}

function takesNoArguments(declaration: ts.Declaration): boolean {
  return (
    ts.isFunctionLike(declaration) &&
    declaration.parameters.every((parameter) => parameter.questionToken ?? parameter.initializer)
  );
}

function fieldOfMethod(
  checker: ts.TypeChecker,
  type: ts.Type,
  symbol: ts.Symbol,
  byName: ReadonlyMap<string, ts.Symbol>,
): Field | undefined {
  if (!symbol.declarations?.some(takesNoArguments)) return undefined;
  const suffix = CONVENTIONS.getterMethod.exec(symbol.name)?.[1];
  const setter = suffix === undefined ? undefined : byName.get(`set${suffix}`);
  // A getter beside a property of the same name is another way to read that property.
  const twin = byName.get(keyReadBy(symbol.name));
  if (twin && twin !== symbol && !new Field(checker, type, twin, 'property').isPrivate) return undefined;
  return new Field(checker, type, symbol, setter ? 'pair' : 'method', setter);
}

function fieldOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  symbol: ts.Symbol,
  byName: ReadonlyMap<string, ts.Symbol>,
): Field | undefined {
  const isTypeTag = CONVENTIONS.typeTagField.test(symbol.name) || isLibraryName('typeTagFields', symbol.name);
  if (isTypeTag || CONVENTIONS.brandField.test(symbol.name) || isSymbolKeyed(symbol)) return undefined;
  // Declarations tell methods and accessors apart even where a mapped type has made properties of them.
  const declarations = symbol.declarations ?? [];
  if (declarations.some(isMethodDeclaration)) return fieldOfMethod(checker, type, symbol, byName);
  if (declarations.some(ts.isSetAccessorDeclaration)) return new Field(checker, type, symbol, 'accessors');
  return new Field(checker, type, symbol, declarations.some(ts.isGetAccessorDeclaration) ? 'getter' : 'property');
}

/** Every field of an object type, private ones and parameterless methods too. Callers choose among them. */
export function fieldsOfType(checker: ts.TypeChecker, type: ts.Type): Field[] {
  const properties = checker.getPropertiesOfType(type);
  const byName = new Map(properties.map((symbol) => [symbol.name, symbol]));
  const fields = new Map<string, Field>();
  const rank = (field: Field): number => (field.access === 'pair' ? 0 : field.access === 'method' ? 2 : 1);
  for (const symbol of properties) {
    const field = fieldOf(checker, type, symbol, byName);
    const rival = field && fields.get(field.name);
    if (field && (!rival || rank(field) < rank(rival))) fields.set(field.name, field);
  }
  return [...fields.values()];
}
