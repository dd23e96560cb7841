import ts from '../../core/typescript.cjs';
import { keyIn } from '../languages/typescript/forms/keys.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { combined, EMPTY, isKnown, pickedOrOmitted, type RoughType, UNKNOWN } from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

function keysIn(type: ts.TypeNode): string[] {
  return (ts.isUnionTypeNode(type) ? type.types : [type]).flatMap((member) => keyIn(member) ?? []);
}

function ofReference(shapes: RoughTypes, name: ts.Node, typeArguments: readonly ts.TypeNode[] = []): RoughType {
  const text = name.getText();
  const [first, second] = typeArguments;
  if (first && second && LIBRARY_SYNTAX.picking.test(text)) {
    const keys = keysIn(second);
    return keys.length > 0 ? pickedOrOmitted(shapes.of(first), keys, 'pick') : shapes.of(first);
  }
  if (first && second && LIBRARY_SYNTAX.omitting.test(text))
    return pickedOrOmitted(shapes.of(first), keysIn(second), 'omit');
  if (first && LIBRARY_SYNTAX.dictionaryType.test(text)) return shapes.of(first);
  const named = shapes.of(name);
  if (isKnown(named)) return named;
  // `Partial<T>`, `Promise<T>`, `z.infer<typeof T>` and whatever else is not declared here: taken for what it wraps.
  return combined(typeArguments.map((argument) => shapes.of(argument)).filter(isKnown));
}

export function roughTypeOfType(shapes: RoughTypes, type: ts.TypeNode): RoughType {
  if (ts.isTypeReferenceNode(type)) return ofReference(shapes, type.typeName, type.typeArguments);
  if (ts.isExpressionWithTypeArguments(type)) {
    const base = ofReference(shapes, type.expression, type.typeArguments);
    // A library's base class has fields of its own, whatever it is given.
    return ts.isClassLike(type.parent.parent) && !isKnown(shapes.of(type.expression)) ? UNKNOWN : base;
  }
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type))
    return combined(type.types.map((member) => shapes.of(member)));
  if (ts.isArrayTypeNode(type)) return shapes.of(type.elementType);
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type)) return shapes.of(type.type);
  if (ts.isTypeQueryNode(type)) return shapes.of(type.exprName);
  if (ts.isIndexedAccessTypeNode(type)) {
    const [key] = keysIn(type.indexType);
    const object = shapes.of(type.objectType);
    return key === undefined ? object : shapes.ofMember(object, key);
  }
  return ts.isLiteralTypeNode(type) || type.kind === ts.SyntaxKind.UndefinedKeyword ? EMPTY : UNKNOWN;
}
