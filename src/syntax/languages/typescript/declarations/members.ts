import { dottedNameOf, keyOf, lastNameOf, literalKeyOf, outermostWrapperOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptField } from '../forms/list.js';
import { traitsOf } from './columns.js';
import { fieldAt } from './field.js';

function namedMember(node: ts.EnumMember | ts.PropertyAssignment): ScriptField[] {
  const name = keyOf(node.name);
  if (name === undefined) return [];
  const value = node.initializer && ts.isStringLiteralLike(node.initializer) ? node.initializer.text : undefined;
  return [fieldAt(node, name, node.name, undefined, { ...traitsOf(name, node, []), origin: value })];
}

/** The string of `'a'`, as a value or a type, and of `z.literal('a')`. */
function stringOf(node: ts.Node): ts.StringLiteralLike | undefined {
  const isWrapped = ts.isCallExpression(node) && LIBRARY_SYNTAX.literalCall.test(lastNameOf(node.expression) ?? '');
  const value = ts.isLiteralTypeNode(node) ? node.literal : isWrapped ? node.arguments[0] : node;
  return value && ts.isStringLiteralLike(value) ? value : undefined;
}

/** The members that are strings, if each of the others is a name or a spread, which may bring more. */
function stringMembers(items: readonly ts.Node[]): ScriptField[] {
  const members: ScriptField[] = [];
  for (const node of items) {
    const value = stringOf(node);
    if (value) members.push(fieldAt(node, value.text, value, undefined));
    else if (!ts.isSpreadElement(node) && (!ts.isTypeNode(node) || ts.isTypeLiteralNode(node))) return [];
  }
  return members;
}

/** Whether a literal is the value of a variable, and is marked `as const` or frozen. */
function isConstant(literal: ts.Node): boolean {
  const outer = outermostWrapperOf(literal);
  if (ts.isCallExpression(outer.parent))
    return dottedNameOf(outer.parent.expression) === 'Object.freeze' && ts.isVariableDeclaration(outer.parent.parent);
  const isFixed = ts.isAssertionExpression(literal.parent) && ts.isConstTypeReference(literal.parent.type);
  return isFixed && ts.isVariableDeclaration(outer.parent);
}

function isEnumCall(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && LIBRARY_SYNTAX.enumCall.test(lastNameOf(node.expression) ?? '');
}

function isEnumArray(array: ts.ArrayLiteralExpression): boolean {
  const { parent } = outermostWrapperOf(array);
  if (ts.isPropertyAssignment(parent)) return keyOf(parent.name) === LIBRARY_SYNTAX.enumOption;
  return isEnumCall(parent) || isConstant(array);
}

/** `{ Gas: 'gas', Wood: 'wood' } as const`: each key starts with a capital, or is its own value. */
function isEnumObject({ properties }: ts.ObjectLiteralExpression): boolean {
  return properties.every((each) => {
    if (!ts.isPropertyAssignment(each)) return ts.isSpreadAssignment(each);
    const [key = '', value] = [keyOf(each.name), literalKeyOf(unwrap(each.initializer))];
    return value !== undefined && (/^[A-Z]/.test(key) || key === value);
  });
}

/** A union that is a type of its own or a field's, and no argument of `Pick` or its like. */
function isNamedUnion(union: ts.Node): boolean {
  let { parent } = union;
  while (ts.isParenthesizedTypeNode(parent) || ts.isArrayTypeNode(parent) || ts.isJSDocTypeExpression(parent))
    ({ parent } = parent);
  return (
    ts.isTypeAliasDeclaration(parent) ||
    ts.isPropertySignature(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isJSDocTypedefTag(parent) ||
    ts.isJSDocPropertyTag(parent)
  );
}

/** The members of an enum, a union of strings, or a value that stands for one. None for any other node. */
export function membersOf(node: ts.Node): ScriptField[] {
  if (ts.isEnumDeclaration(node)) return node.members.flatMap(namedMember);
  if (ts.isUnionTypeNode(node)) return isNamedUnion(node) ? stringMembers(node.types) : [];
  if (ts.isArrayLiteralExpression(node)) return isEnumArray(node) ? stringMembers(node.elements) : [];
  if (ts.isObjectLiteralExpression(node))
    return isConstant(node) && isEnumObject(node)
      ? node.properties.filter(ts.isPropertyAssignment).flatMap(namedMember)
      : [];
  return isEnumCall(node) && node.arguments.length > 1 ? stringMembers(node.arguments) : [];
}
