import { spanOf } from '../../../../core/span.js';
import { isWrapper, lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { listFrom } from './entries.js';
import type { List, ListEntry } from './list.js';

/** `name`, `t.name` or `t.name as owner_name`. The groups are the column and its alias. */
const KEY = /^(?:[\w$.-]*\.)?([\p{L}_$][\p{L}\p{N}_$-]*)(?: as ([\w$]+))?$/iu;

const SPACED_KEYS = /^\w+(?: \w+)+$/;

function textOf(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isLiteralTypeNode(node)) return textOf(node.literal);
  // The table's name is often a constant: `${TABLE}.name`.
  const isPrefixed = ts.isTemplateExpression(node) && node.head.text === '' && node.templateSpans.length === 1;
  const rest = isPrefixed ? node.templateSpans[0]?.literal.text : undefined;
  return rest?.startsWith('.') ? rest : undefined;
}

/** The key that a string names. */
export function keyIn(node: ts.Node): string | undefined {
  return KEY.exec(textOf(node) ?? '')?.[1];
}

function keyEntriesOf(items: readonly ts.Node[]): ListEntry[] {
  return items.flatMap((node) => {
    const text = textOf(isWrapper(node) ? unwrap(node) : node);
    const [, origin, name = origin] = (text && KEY.exec(text)) || [];
    return name === undefined ? [] : { name, origin, node, span: spanOf(node), role: 'names' };
  });
}

/** `[order.id, order.total]`, as in a row of a file or the parameters of a query. */
function readEntriesOf(array: ts.ArrayLiteralExpression): ListEntry[] {
  const { parent } = array;
  if (ts.isCallExpression(parent) && LIBRARY_SYNTAX.hookCall.test(lastNameOf(parent.expression) ?? '')) return [];
  return array.elements.flatMap((node) => {
    const read = unwrap(node);
    const isField = ts.isPropertyAccessExpression(read) && !/^[A-Z]/.test(read.name.text);
    return isField ? { name: read.name.text, node, span: spanOf(node), role: 'copies', read } : [];
  });
}

function spacedEntriesOf({ expression: callee, arguments: [node, other] }: ts.CallExpression): ListEntry[] {
  if (!node || other || !LIBRARY_SYNTAX.spacedKeysCall.test(lastNameOf(callee) ?? '')) return [];
  const text = textOf(node) ?? '';
  return SPACED_KEYS.test(text) && !text.includes(' as ')
    ? text.split(' ').map((name) => ({ name, node, span: spanOf(node), role: 'names' }))
    : [];
}

/** `['id', 'name']`, `select('t.id', 't.name')`, `Pick<Order, 'id' | 'name'>` */
export function keyLists(node: ts.Node): List[] {
  if (ts.isArrayLiteralExpression(node)) {
    const keys = keyEntriesOf(node.elements);
    const spreads = node.elements.filter(ts.isSpreadElement).map(({ expression }) => expression);
    return [{ form: 'keys', node, span: spanOf(node), entries: keys.length > 0 ? keys : readEntriesOf(node), spreads }];
  }
  const items = ts.isCallExpression(node) ? node.arguments : ts.isUnionTypeNode(node) ? node.types : [];
  const entries = [...keyEntriesOf(items), ...(ts.isCallExpression(node) ? spacedEntriesOf(node) : [])];
  // One string among the arguments is a name or a message, unless the call is known to take keys.
  const isPick = ts.isCallExpression(node) && LIBRARY_SYNTAX.picking.test(lastNameOf(node.expression) ?? '');
  return listFrom('keys', node, entries, isPick ? 1 : undefined);
}
