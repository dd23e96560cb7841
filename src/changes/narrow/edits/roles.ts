import { CONVENTIONS } from '../../../core/conventions.js';
import { isMethodDeclaration } from '../../../conversions/shapes/field.js';
import ts from '../../../core/typescript.cjs';
import { hasModifier, type Section } from './sections.js';

function isPublic(node: ts.Node): boolean {
  const { name } = node as ts.NamedDeclaration;
  const hidden = [ts.ModifierFlags.NonPublicAccessibilityModifier, ts.ModifierFlags.Static];
  return !(name && ts.isPrivateIdentifier(name)) && !hidden.some((flags) => hasModifier(node, flags));
}

export function parameterPropertiesOf({ node }: Section): ts.ParameterPropertyDeclaration[] {
  return ts.isConstructorDeclaration(node)
    ? node.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, node))
    : [];
}

/** What a member is to the values of its type. An `accessor` is a method that may read or write a field. */
export function roleOf(section: Section): 'field' | 'accessor' | 'other' {
  const { node, names } = section;
  if (ts.isConstructorDeclaration(node)) return parameterPropertiesOf(section).some(isPublic) ? 'field' : 'other';
  if (!isPublic(node)) return 'other';
  if (!isMethodDeclaration(node as ts.Declaration)) return 'field';
  const parameters = ts.isFunctionLike(node) ? node.parameters : undefined;
  const isRead = parameters?.every(({ questionToken, initializer }) => questionToken ?? initializer);
  return isRead || CONVENTIONS.writingMethod.test(names[0] ?? '') ? 'accessor' : 'other';
}
