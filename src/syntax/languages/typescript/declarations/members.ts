import { spanOf } from '../../../../core/span.js';
import { decoratorNamesOf, keyOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { onOneLine } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptField } from '../forms/list.js';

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
  return {
    name,
    span: spanOf(node.name),
    node,
    role: 'names',
    type: onOneLine(type?.getText() ?? ''),
    isOptional:
      node.questionToken !== undefined ||
      decoratorNamesOf(node).some((each) => LIBRARY_SYNTAX.optionalDecorator.test(each)),
    isPrivate: name.startsWith('#') || (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0,
  };
}

/** The fields of an interface, a type literal or a class. Methods and static members are none. */
export function memberFieldsOf(holder: MemberHolder): ScriptField[] {
  const members: readonly (ts.ClassElement | ts.TypeElement)[] = holder.members;
  return members.flatMap(dataMembersOf).flatMap((member) => fieldOf(member) ?? []);
}
