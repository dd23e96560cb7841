import { isWrapper } from '../../core/syntax.js';
import type { Fit } from '../../conversions/shapes/fit.js';
import ts from '../../core/typescript.cjs';
import { appendToList, pastTrailingComments, separatorAt } from '../layout.js';
import { entryText, keyText } from '../spelling.js';
import { insertAt } from '../suggestion.js';
import type { Entry, Writer } from './writer.js';

const JSX_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$-]*$/u;

/** The type whose excess properties the compiler rejects, which may be narrower than the target's. */
function declaredTypeOf(fit: Fit, literal: ts.Node): ts.Type | undefined {
  let { parent } = literal;
  while (isWrapper(parent) && ts.isParenthesizedExpression(parent)) parent = parent.parent;
  const written = ts.isVariableDeclaration(parent) || ts.isSatisfiesExpression(parent) ? parent.type : undefined;
  const type = written && fit.typeAt(written);
  return type && type.getProperties().length > 0 && !type.getStringIndexType() ? type : undefined;
}

function propertyText({ field, value }: Entry, near: ts.Node, isQuoted: boolean): string {
  const entry = entryText(keyText(field.isCalled ? field.name : field.key, near, isQuoted), value.text);
  return value.guard === undefined ? entry : `...(${value.guard} && { ${entry} })`;
}

/** Adds properties. `type` is given for a literal that is not the target itself, but an argument that fills it. */
export function literalWriter(fit: Fit, literal: ts.ObjectLiteralExpression, type?: ts.Type): Writer {
  const spot = { scope: literal, position: literal.getStart() };
  const names = literal.properties.flatMap(({ name }) => name ?? []);
  const isQuoted = names.length > 1 && names.every(ts.isStringLiteral);
  const declared = type ?? declaredTypeOf(fit, literal);
  const undecided = fit.undecidedMembersAt(literal);
  return {
    demandFor(field) {
      const wanted = declared ? fit.propertyOf(declared, field.name) : field.type;
      if (!wanted || (!type && (field.isCalled || field.isPrivate))) return undefined;
      const rivals = undecided.flatMap((member) => fit.propertyOf(member, field.name) ?? []);
      if (rivals.some((rival) => !fit.isAssignable(wanted, rival))) return undefined;
      return { type: wanted, spot, guard: fit.nullabilityOf(wanted).hasUndefined ? 'allowed' : 'never' };
    },
    write: (entries) =>
      appendToList(
        literal,
        literal.properties,
        entries.map((entry) => propertyText(entry, literal, isQuoted)),
      ),
  };
}

export function attributeText(entry: Entry, near: ts.Node): string {
  const { field, value } = entry;
  if (value.guard !== undefined) return `{${propertyText(entry, near, false)}}`;
  return JSX_NAME.test(field.name) ? `${field.name}={${value.text}}` : `{...{ ${propertyText(entry, near, false)} }}`;
}

export function jsxWriter(attributes: ts.JsxAttributes): Writer {
  const file = attributes.getSourceFile();
  const spot = { scope: attributes, position: attributes.pos };
  const last = attributes.properties.at(-1);
  const separator = last ? separatorAt(file, last.getStart()) : ' ';
  const position = separator === ' ' ? attributes.end : pastTrailingComments(file, attributes.end);
  return {
    demandFor: (field) =>
      field.isCalled ? undefined : { type: field.type, spot, guard: field.isOptional ? 'allowed' : 'never' },
    write: (entries) => [
      insertAt(position, entries.map((entry) => separator + attributeText(entry, attributes)).join('')),
    ],
  };
}
