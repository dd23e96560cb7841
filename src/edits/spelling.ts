import ts from '../core/typescript.cjs';
import { escapeControls } from '../core/controls.js';
import { layoutOf } from './layout.js';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

export function isIdentifierName(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A string literal in the quotes of `near`, or else in those that its file uses. */
export function quoted(text: string, near: ts.Node): string {
  const quote = ts.isStringLiteral(near) ? near.getText().charAt(0) : layoutOf(near).quote;
  return quote + escapeControls(text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)) + quote;
}

/** A name as the key of a literal or a pattern. */
export function keyText(name: string, near: ts.Node, isAlwaysQuoted = false): string {
  // Written plainly, this key would set the prototype.
  if (name === '__proto__') return `[${quoted(name, near)}]`;
  return !isAlwaysQuoted && (isIdentifierName(name) || INDEX.test(name)) ? name : quoted(name, near);
}

/** `key: value`, or the shorthand where both are one word. */
export function entryText(key: string, value: string): string {
  return key === value && isIdentifierName(key) ? key : `${key}: ${value}`;
}

/** What follows an object to reach a field of it: `.name`, `?.name` or `['a name']`. */
export function accessText(name: string, near: ts.Node, isOptional: boolean): string {
  if (isIdentifierName(name)) return `${isOptional ? '?.' : '.'}${name}`;
  return `${isOptional ? '?.' : ''}[${INDEX.test(name) ? name : quoted(name, near)}]`;
}
