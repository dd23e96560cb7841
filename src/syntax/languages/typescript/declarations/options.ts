import { keyOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { bindingsOf } from '../bindings.js';

export function propertyNamed(literal: ts.ObjectLiteralExpression, key: string): ts.Expression | undefined {
  const property = literal.properties.find(({ name }) => name && keyOf(name) === key);
  return property && ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
}

/** A string that is written in place, or in a constant of the file. */
export function stringIn(node: ts.Expression | undefined): string | undefined {
  const constant =
    node && ts.isIdentifier(node) ? bindingsOf(node.text, node).find(ts.isVariableDeclaration) : undefined;
  const value = constant?.initializer ? unwrap(constant.initializer) : node;
  return value && ts.isStringLiteralLike(value) ? value.text : undefined;
}
