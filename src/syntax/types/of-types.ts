import ts from '../../core/typescript.cjs';
import { keyIn } from '../languages/typescript/forms/keys.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { ofGeneratedName } from './of-models.js';
import { combined, EMPTY, isKnown, membersIn, pickedOrOmitted, type RoughType, UNKNOWN } from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

/** The keys of `'a' | 'b'`, written in place or under a name. */
function keysIn(types: RoughTypes, type: ts.TypeNode): string[] {
  return (ts.isUnionTypeNode(type) ? type.types : [type]).flatMap((part) => keyIn(part) ?? membersIn(types.of(part)));
}

export function returnTypeOf(called: ts.SignatureDeclaration): ts.TypeNode | undefined {
  return called.type ?? ts.getJSDocReturnType(called);
}

function ofReference(types: RoughTypes, name: ts.Node, typeArguments: readonly ts.TypeNode[] = []): RoughType {
  const text = ts.isCallExpression(name) ? '' : name.getText();
  const [first, second] = typeArguments;
  if (first && second && LIBRARY_SYNTAX.picking.test(text)) {
    const keys = keysIn(types, second);
    return keys.length > 0 ? pickedOrOmitted(types.of(first), keys, 'pick') : types.of(first);
  }
  if (first && second && LIBRARY_SYNTAX.omitting.test(text))
    return pickedOrOmitted(types.of(first), keysIn(types, second), 'omit');
  if (first && LIBRARY_SYNTAX.dictionaryType.test(text)) return types.of(first);
  if (first && ts.isTypeQueryNode(first) && text === 'ReturnType')
    return types.ofSignature(first.exprName, returnTypeOf);
  const generated = ofGeneratedName(types, name);
  if (isKnown(generated)) return generated;
  const named = types.of(name);
  const given = (): RoughType[] => typeArguments.map((argument) => types.of(argument)).filter(isKnown);
  // `Partial<T>`, `Promise<T>`, `z.infer<typeof T>` and whatever else is not declared here: taken for what it wraps.
  if (!isKnown(named)) return combined(given());
  // `type Stored<T> = T & { id: string }`
  const isWrapping = first && named.isOpen && types.nodesNamedBy(name).some(ts.isTypeAliasDeclaration);
  return isWrapping ? combined([named, ...given()]) : named;
}

function innerTypeOf(type: ts.Node): ts.Node | undefined {
  if (ts.isArrayTypeNode(type)) return type.elementType;
  if (ts.isTypeQueryNode(type)) return type.exprName;
  if (ts.isMappedTypeNode(type)) return type.nameType ? undefined : type.typeParameter.constraint;
  const isAround =
    ts.isParenthesizedTypeNode(type) ||
    ts.isTypeOperatorNode(type) ||
    ts.isJSDocTypeExpression(type) ||
    ts.isJSDocNullableType(type) ||
    ts.isJSDocNonNullableType(type) ||
    ts.isJSDocOptionalType(type);
  return isAround ? type.type : undefined;
}

export function roughTypeOfType(types: RoughTypes, type: ts.TypeNode): RoughType {
  if (ts.isTypeReferenceNode(type)) return ofReference(types, type.typeName, type.typeArguments);
  if (ts.isExpressionWithTypeArguments(type)) {
    // A library's base class has fields of its own, whatever it is given.
    const isForeign = ts.isClassLike(type.parent.parent) && !isKnown(types.of(type.expression));
    return isForeign ? UNKNOWN : ofReference(types, type.expression, type.typeArguments);
  }
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type))
    return combined(type.types.map((member) => types.of(member)));
  if (ts.isIndexedAccessTypeNode(type)) {
    const key = keyIn(ts.isUnionTypeNode(type.indexType) ? (type.indexType.types[0] ?? type) : type.indexType);
    const object = types.of(type.objectType);
    return key === undefined ? object : types.ofMember(object, key);
  }
  return ts.isLiteralTypeNode(type) || type.kind === ts.SyntaxKind.UndefinedKeyword
    ? EMPTY
    : types.of(innerTypeOf(type));
}
