import { spanOf } from '../../../../core/span.js';
import { keyOf, lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { List, ListEntry } from '../forms/list.js';

const COMMA_KEYS = /^\s*[\w.]+(?:\s*,\s*[\w.]+)+\s*$/;
const SPACED_KEYS = /^\s*[\w.]+(?:\s+[\w.]+)+\s*$/;
/** Two words with a comma between them are more often a phrase. */
const MIN_LONE_KEYS = 3;

/** The call that takes a string or is made on it, or the option that holds it. */
function holderNameOf({ parent }: ts.Node): string {
  if (ts.isCallExpression(parent)) return lastNameOf(parent.expression) ?? '';
  return (ts.isPropertyAssignment(parent) || ts.isPropertyAccessExpression(parent) ? keyOf(parent.name) : '') ?? '';
}

/** `select('id, name')`, `populate('owner', 'id name')`, or the header `'id,name,total'`. */
export function joinedKeyLists(node: ts.Node): List[] {
  if (!ts.isStringLiteralLike(node) || !/[, ]/.test(node.text)) return [];
  const holder = holderNameOf(node);
  const isExpected = LIBRARY_SYNTAX.spacedKeysHolder.test(holder);
  // `keyLists` reads `select('id name')`.
  const isRead = ts.isCallExpression(node.parent) && LIBRARY_SYNTAX.spacedKeysCall.test(holder);
  if (!COMMA_KEYS.test(node.text) && !(isExpected && !isRead && SPACED_KEYS.test(node.text))) return [];
  const span = spanOf(node);
  const words = node
    .getText()
    .replace(/\\./g, '  ')
    .matchAll(/\b[A-Za-z_]\w*(?![\w.])/g);
  const entries = [...words].map(({ 0: name, index }): ListEntry => {
    const start = span.start + index;
    return { name, node, span: { start, end: start + name.length }, role: 'names' };
  });
  return entries.length >= (isExpected ? 2 : MIN_LONE_KEYS) ? [{ form: 'keys', node, span, entries, spreads: [] }] : [];
}
