import { unwrap } from '../../core/syntax.js';
import type { Fit } from '../../conversions/shapes/fit.js';
import type { TargetObject } from '../../conversions/map/conversion.js';
import ts from '../../core/typescript.cjs';
import { argumentWriter } from './arguments.js';
import { jsxWriter, literalWriter } from './literal.js';
import { chainWriter, isChained } from './setters.js';
import { statementWriter } from './statements.js';
import type { Writer } from './writer.js';

/** The writers for the expression that makes the target. */
function makersFor(fit: Fit, node: ts.Node): Writer[] {
  if (ts.isObjectLiteralExpression(node)) return [literalWriter(fit, node)];
  if (ts.isJsxAttributes(node)) return [jsxWriter(node)];
  if (!ts.isCallOrNewExpression(node)) return [];
  const literals = (node.arguments ?? []).map(unwrap).filter(ts.isObjectLiteralExpression);
  const inArguments = literals.flatMap((literal) => {
    const type = fit.typeWantedAt(literal);
    return type ? literalWriter(fit, literal, type) : [];
  });
  return [...inArguments, argumentWriter(fit, node)];
}

/** The literals whose properties are copied into the target, as by `Object.assign`. */
function copiedLiterals(fit: Fit, { node, writes }: TargetObject['site']): Writer[] {
  const literals = new Set(writes.map(({ parent }) => parent).filter(ts.isObjectLiteralExpression));
  return [...literals]
    .filter((literal) => literal !== node && ts.isCallExpression(literal.parent))
    .map((literal) => literalWriter(fit, literal));
}

/** The ways to give an object further fields, the one that its code uses most coming first. */
export function writersFor(fit: Fit, object: TargetObject): Writer[] {
  const { node, writes } = object.site;
  const links = writes.filter(isChained).sort((a, b) => a.end - b.end);
  const lastLink = links.at(-1);
  const statements = writes.filter((write) => ts.isBinaryExpression(write) || ts.isCallExpression(write));
  const later = [lastLink && chainWriter(fit, lastLink), statementWriter(fit, object)].flatMap((found) => found ?? []);
  const makers = [...makersFor(fit, node), ...copiedLiterals(fit, object.site)];
  return statements.length * 2 > writes.length ? [...later, ...makers] : [...makers, ...later];
}
