import { isAssigned, keyOf, lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptField } from '../forms/list.js';
import { marksOfMember, traitsOf } from './columns.js';
import { fieldAt } from './field.js';

type Member = ts.PropertySignature | ts.PropertyDeclaration | ts.ParameterDeclaration | ts.SetAccessorDeclaration;
export type MemberHolder = ts.InterfaceDeclaration | ts.TypeLiteralNode | ts.ClassLikeDeclaration;

export function isMemberHolder(node: ts.Node): node is MemberHolder {
  return ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node) || ts.isClassLike(node);
}

function dataMembersOf(member: ts.ClassElement | ts.TypeElement): readonly Member[] {
  if (ts.isConstructorDeclaration(member))
    return member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member));
  if (ts.isPropertyDeclaration(member))
    return member.initializer && ts.isFunctionLike(member.initializer) ? [] : [member];
  return ts.isPropertySignature(member) || ts.isSetAccessor(member) ? [member] : [];
}

function fieldOf(node: Member): ScriptField | undefined {
  const name = keyOf(node.name);
  const flags = ts.getCombinedModifierFlags(node);
  if (name === undefined || flags & ts.ModifierFlags.Static) return undefined;
  const type = ts.isSetAccessor(node) ? node.parameters[0]?.type : node.type;
  const traits = traitsOf(name, node, marksOfMember(node, type));
  return fieldAt(node, name, node.name, type ?? ts.getJSDocType(node), {
    ...traits,
    isOptional: !!node.questionToken || !!traits.tags?.some((tag) => LIBRARY_SYNTAX.optionalDecorator.test(tag)),
    isPrivate: name.startsWith('#') || (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0,
  });
}

/** The fields that a constructor declares by `this.name = …`, but for those that are `known`. */
export function assignedFieldsOf({ body }: { body?: ts.Block | undefined }, known = new Set<string>()): ScriptField[] {
  return [...(body?.statements ?? [])].filter(ts.isExpressionStatement).flatMap((node) => {
    if (!ts.isBinaryExpression(node.expression)) return [];
    const { left, right } = node.expression;
    const isOwn = ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword;
    if (!isOwn || !isAssigned(left) || known.has(left.name.text)) return [];
    if (ts.isFunctionLike(right) || (ts.isCallExpression(right) && lastNameOf(right.expression) === 'bind')) return [];
    const name = left.name.text;
    known.add(name);
    const { tags = [] } = traitsOf(name, node, []);
    const isPrivate = /^[#_]/.test(name) || tags.includes('private') || tags.includes('protected');
    return fieldAt(node, name, left.name, ts.getJSDocType(node), { tags, isPrivate });
  });
}

/** The fields of an interface, a type literal or a class. Methods and static members are none. */
export function memberFieldsOf(holder: MemberHolder): ScriptField[] {
  const members: readonly (ts.ClassElement | ts.TypeElement)[] = holder.members;
  const declared = members.flatMap(dataMembersOf).flatMap((member) => fieldOf(member) ?? []);
  // In TypeScript, what a class with declared fields assigns besides them is inherited.
  if (declared.length > 0 && !(holder.flags & ts.NodeFlags.JavaScriptFile)) return declared;
  const known = new Set(declared.map(({ name }) => name));
  const assigned = members.filter(ts.isConstructorDeclaration).flatMap((each) => assignedFieldsOf(each, known));
  return [...declared, ...assigned].sort((a, b) => a.span.start - b.span.start);
}
