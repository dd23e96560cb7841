import { decoratorNamesOf, keyOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { COLUMN_MARKS, LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptField } from '../forms/list.js';
import { marksOfMember, traitsOf } from './columns.js';
import { assignedFieldsOf } from './constructors.js';
import { fieldAt } from './field.js';

type Member = ts.PropertySignature | ts.PropertyDeclaration | ts.ParameterDeclaration | ts.AccessorDeclaration;
export type MemberHolder = ts.InterfaceDeclaration | ts.TypeLiteralNode | ts.ClassLikeDeclaration;

export function isMemberHolder(node: ts.Node): node is MemberHolder {
  return ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node) || ts.isClassLike(node);
}

function isFieldDecorator(name: string): boolean {
  return COLUMN_MARKS.decorator.test(name) || LIBRARY_SYNTAX.validatorDecorator.test(name);
}

function dataMembersOf(member: ts.ClassElement | ts.TypeElement): readonly Member[] {
  if (ts.isConstructorDeclaration(member))
    return member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member));
  if (ts.isPropertyDeclaration(member))
    return member.initializer && ts.isFunctionLike(member.initializer) ? [] : [member];
  // A getter is worked out from the fields, unless a decorator makes it a column or publishes it.
  if (ts.isGetAccessor(member)) return decoratorNamesOf(member).some(isFieldDecorator) ? [member] : [];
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

/** The fields of an interface, a type literal or a class. Methods and static members are none. */
export function memberFieldsOf(holder: MemberHolder): ScriptField[] {
  const members: readonly (ts.ClassElement | ts.TypeElement)[] = holder.members;
  const data = members.flatMap(dataMembersOf);
  const getters = new Set(data.filter(ts.isGetAccessor).map(({ name }) => keyOf(name)));
  const declared = data.flatMap((each) =>
    ts.isSetAccessor(each) && getters.has(keyOf(each.name)) ? [] : (fieldOf(each) ?? []),
  );
  // In TypeScript, what a class with declared fields assigns besides them is inherited.
  if (declared.length > 0 && !(holder.flags & ts.NodeFlags.JavaScriptFile)) return declared;
  const known = new Set(declared.map(({ name }) => name));
  const assigned = members.filter(ts.isConstructorDeclaration).flatMap((each) => assignedFieldsOf(each, known));
  return [...declared, ...assigned].sort((a, b) => a.span.start - b.span.start);
}
