import ts from '../../core/typescript.cjs';
import { keyIn } from '../forms/keys.js';
import { LIBRARIES } from '../libraries.js';
import { EMPTY, isKnown, merged, pickedOrOmitted, type Shape, UNKNOWN } from './shape.js';
import type { Shapes } from './shapes.js';

function keysIn(type: ts.TypeNode): string[] {
  return (ts.isUnionTypeNode(type) ? type.types : [type]).flatMap((member) => keyIn(member) ?? []);
}

function ofReference(shapes: Shapes, name: ts.Node, typeArguments: readonly ts.TypeNode[] = []): Shape {
  const text = name.getText();
  const [first, second] = typeArguments;
  if (first && second && LIBRARIES.picking.test(text)) {
    const keys = keysIn(second);
    return keys.length > 0 ? pickedOrOmitted(shapes.of(first), keys, 'pick') : shapes.of(first);
  }
  if (first && second && LIBRARIES.omitting.test(text))
    return pickedOrOmitted(shapes.of(first), keysIn(second), 'omit');
  if (first && LIBRARIES.dictionaryType.test(text)) return shapes.of(first);
  const named = shapes.of(name);
  if (isKnown(named)) return named;
  // `Partial<T>`, `Promise<T>`, `z.infer<typeof T>` and whatever else is not declared here: taken for what it wraps.
  return merged(typeArguments.map((argument) => shapes.of(argument)).filter(isKnown));
}

export function shapeOfType(shapes: Shapes, type: ts.TypeNode): Shape {
  if (ts.isTypeReferenceNode(type)) return ofReference(shapes, type.typeName, type.typeArguments);
  if (ts.isExpressionWithTypeArguments(type)) {
    const base = ofReference(shapes, type.expression, type.typeArguments);
    // A library's base class has fields of its own, whatever it is given.
    return ts.isClassLike(type.parent.parent) && !isKnown(shapes.of(type.expression)) ? UNKNOWN : base;
  }
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type))
    return merged(type.types.map((member) => shapes.of(member)));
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
