import type { Field } from '../../conversions/shapes/field.js';
import { contains } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { CASINGS } from '../neighbour/casing.js';
import { expressionOf, isWrite, type Mention, ownerOf } from '../neighbour/mentions.js';
import { bindingOf } from '../neighbour/variables.js';
import type { Fit } from '../types/fit.js';

/** What takes the place of a neighbour's member or variable. */
export interface Member {
  readonly key: string;
  /** What it gives, or takes. */
  readonly type: ts.Type;
  /** The same of the neighbour's own, as it is declared. */
  readonly modelType: ts.Type | undefined;
}

function isWritable(fit: Fit, owner: ts.Node, field: Field): boolean {
  const holder = owner.kind === ts.SyntaxKind.ThisKeyword ? ts.findAncestor(owner, ts.isFunctionLike) : undefined;
  const isOwn =
    holder && ts.isConstructorDeclaration(holder) && field.declaration && contains(holder.parent, field.declaration);
  return !!isOwn || !fit.isReadonly(fit.typeAt(owner), field);
}

/** The names that a field may have in the place of a neighbour's `name`, `getName` or `_name`. */
function keysFor({ node, from }: Mention, field: Field, isCalled: boolean): string[] {
  const prefix = node.text.slice(0, from);
  if (!isCalled) return field.isCalled && prefix === '' ? [] : [prefix + (prefix === '' ? field.key : field.name)];
  const isGetter = /^(?:get|is|)$/.test(prefix) && field.isCalled && !field.isOptional;
  return isGetter ? [field.key] : [prefix + CASINGS.pascal(field.name)];
}

/** What a method gives if it is a getter, and takes if it is a setter. */
function typeThrough(fit: Fit, method: ts.Type, call: ts.CallExpression): ts.Type | undefined {
  if (call.arguments.length === 0) return method.getCallSignatures()[0]?.getReturnType();
  const setter = fit.unaryOf(method);
  const isResultUsed = !ts.isExpressionStatement(call.parent);
  return setter && (!isResultUsed || fit.isEquivalent(setter.gives, fit.typeAt(call))) ? setter.takes : undefined;
}

/** The member for `field` on the object that a mention uses, if there is one that can be used in the same way. */
export function memberFor(fit: Fit, mention: Mention, field: Field): Member | undefined {
  const element = mention.role === 'member' ? undefined : bindingOf(mention.node);
  const owner = ownerOf(mention) ?? element?.parent;
  if (!owner || (element && (field.isCalled || field.isPrivate))) return undefined;
  if (field.isPrivate && field.key.startsWith('#') && !ts.isPrivateIdentifier(mention.node)) return undefined;
  if (isWrite(mention) && !field.isCalled && !isWritable(fit, owner, field)) return undefined;
  const ownerType = fit.typeAt(owner);
  const expression = expressionOf(mention);
  const call = expression && ts.isCallExpression(expression) && !element ? expression : undefined;
  const through = (type: ts.Type | undefined): ts.Type | undefined =>
    type && call ? typeThrough(fit, type, call) : type;
  const modelKey = element ? (element.propertyName ?? element.name).getText() : mention.node.text;
  for (const key of element ? [field.key] : keysFor(mention, field, !!call)) {
    const type = through(fit.memberOf(ownerType, key, field, mention.node));
    if (type) return { key, type, modelType: through(fit.propertyOf(ownerType, modelKey)) };
  }
  return undefined;
}
