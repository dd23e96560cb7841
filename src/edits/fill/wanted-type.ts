import type { TargetObject } from '../../conversions/map/conversion.js';
import type { Field } from '../../conversions/shapes/field.js';
import ts from '../../core/typescript.cjs';
import type { Fit } from '../types/fit.js';
import { isArgument } from './entries.js';

/** The type whose excess properties the compiler rejects, which may be narrower than the target's. */
function declaredTypeOf(fit: Fit, literal: ts.Node): ts.Type | undefined {
  let { parent } = literal;
  while (ts.isParenthesizedExpression(parent)) parent = parent.parent;
  const written = ts.isVariableDeclaration(parent) || ts.isSatisfiesExpression(parent) ? parent.type : undefined;
  const type = written && fit.typeAt(written);
  return type && type.getProperties().length > 0 && !type.getStringIndexType() ? type : undefined;
}

function isSuperCall(node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

/** What a field has to be given when it is written beside `write`, which is a property, an attribute or an argument. */
export function typeWantedBeside(fit: Fit, { site }: TargetObject, write: ts.Node, field: Field): ts.Type | undefined {
  if (isArgument(write)) return fit.omittedParameter(write.parent, field.name)?.type;
  const literal = ts.findAncestor(
    write,
    (node) => node === site.node || (ts.isObjectLiteralExpression(node) && isArgument(node)),
  );
  const call = literal === site.node ? undefined : literal?.parent;
  // A constructor, the target's own or its base's, takes only the options that it declares.
  if (call && (isSuperCall(call) || (call === site.node && !site.writes.includes(write)))) {
    const parameter = fit.typeWantedAt(literal as ts.Expression);
    return parameter && fit.propertyOf(parameter, field.name);
  }
  if (field.isCalled || field.isPrivate) return undefined;
  if (!ts.isObjectLiteralExpression(site.node)) return field.type;
  const declared = declaredTypeOf(fit, site.node);
  const wanted = declared ? fit.propertyOf(declared, field.name) : field.type;
  const rivals = fit.undecidedMembersAt(site.node).flatMap((member) => fit.propertyOf(member, field.name) ?? []);
  return wanted && rivals.every((rival) => fit.isAssignable(wanted, rival)) ? wanted : undefined;
}
