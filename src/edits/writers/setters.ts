import type { Field } from '../../conversions/shapes/field.js';
import type { Fit } from '../../conversions/shapes/fit.js';
import ts from '../../core/typescript.cjs';
import { separatorAt, pastTrailingComments } from '../layout.js';
import { isIdentifierName } from '../spelling.js';
import { insertAt } from '../suggestion.js';
import type { Writer } from './writer.js';

export interface Setter {
  readonly name: string;
  readonly takes: ts.Type;
  readonly gives: ts.Type;
}

export function setterOf(fit: Fit, owner: ts.Type, field: Field): Setter | undefined {
  const suffix = field.name.charAt(0).toUpperCase() + field.name.slice(1);
  for (const name of [field.setter?.name ?? `set${suffix}`, `with${suffix}`].filter(isIdentifierName)) {
    const method = fit.propertyOf(owner, name);
    const unary = method && fit.unaryOf(method);
    if (unary) return { name, ...unary };
  }
  return undefined;
}

/** Whether a write is one call in a chain, as opposed to a statement by itself. */
export function isChained(write: ts.Node): write is ts.CallExpression {
  if (!ts.isCallExpression(write) || !ts.isPropertyAccessExpression(write.expression)) return false;
  return !ts.isExpressionStatement(write.parent) || ts.isCallOrNewExpression(write.expression.expression);
}

/** Adds links after the last setter of a chain. */
export function chainWriter(fit: Fit, last: ts.CallExpression): Writer {
  const file = last.getSourceFile();
  const spot = { scope: last, position: last.end };
  const owner = fit.typeAt(last);
  const { name } = last.expression as ts.PropertyAccessExpression;
  const separator = separatorAt(file, name.pos - 1).replace(/^ $/, '');
  const position = separator === '' ? last.end : pastTrailingComments(file, last.end);
  const linkFor = (field: Field): Setter | undefined => {
    const setter = setterOf(fit, owner, field);
    return setter && fit.isEquivalent(setter.gives, owner) ? setter : undefined;
  };
  return {
    demandFor(field) {
      const link = linkFor(field);
      return link && { type: link.takes, spot, guard: 'never' };
    },
    write(entries) {
      const links = entries.map(({ field, value }) => `${separator}.${linkFor(field)?.name ?? ''}(${value.text})`);
      return [insertAt(position, links.join(''))];
    },
  };
}
