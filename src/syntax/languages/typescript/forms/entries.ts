import { spanOf } from '../../../../core/span.js';
import { lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { Entry, Form } from '../../../group.js';
import { looseName } from '../../../names.js';
import type { List, ListEntry } from './list.js';

type Read = NonNullable<ListEntry['read']>;

/** A longer value is a computation or a nested list, and searching it again at each depth would be quadratic. */
const MAX_COPY_NODES = 60;

/** The first node of a value that passes a test, among those near its start. */
export function firstNodeIn(value: ts.Node, test: (node: ts.Node) => boolean): ts.Node | undefined {
  let count = 0;
  // The value itself ends the search once the count has run out.
  const visit = (node: ts.Node): ts.Node | undefined =>
    ++count > MAX_COPY_NODES ? value : test(node) ? node : ts.forEachChild(node, visit);
  const found = visit(value);
  return count > MAX_COPY_NODES ? undefined : found;
}

function namesakeIn(value: ts.Node, name: string): Read | undefined {
  const loose = looseName(name);
  const isKey = (node: ts.Node): boolean => ts.isPropertyAssignment(node.parent) && node.parent.name === node;
  const found = firstNodeIn(value, (node) => ts.isIdentifier(node) && looseName(node.text) === loose && !isKey(node));
  if (!found || !ts.isIdentifier(found)) return undefined;
  return ts.isPropertyAccessExpression(found.parent) && found.parent.name === found ? found.parent : found;
}

/** `x.name` in `x.name` and in `x.name ?? ''`. A capital starts the name of an enum or a constant. */
export function plainReadOf(value: ts.Expression): ts.PropertyAccessExpression | undefined {
  const inner = unwrap(value);
  if (ts.isBinaryExpression(inner) && /^(?:\?\?|\|\|)$/.test(inner.operatorToken.getText()))
    return ts.isBinaryExpression(inner.left) ? undefined : plainReadOf(inner.left);
  return ts.isPropertyAccessExpression(inner) && !/^[A-Z]/.test(inner.name.text) ? inner : undefined;
}

/** The entry that gives the field `name` a value. */
export function entryWithValue(name: string, node: ts.Node, value: ts.Expression | undefined): ListEntry {
  const read = value && (namesakeIn(value, name) ?? plainReadOf(value));
  const span = spanOf(node);
  return read
    ? { name, node, span, role: 'copies', read, origin: lastNameOf(read) }
    : { name, node, span, role: 'sets' };
}

/** The loose names that an entry stands for: its own, and that of a field that it copies under another name. */
export function looseNamesOf({ name, origin = name }: Entry): string[] {
  return looseName(origin) === looseName(name) ? [looseName(name)] : [looseName(name), looseName(origin)];
}

/** The span of a list that has no brackets of its own. */
export function spanOfEntries(entries: readonly Entry[]): List['span'] {
  return { start: entries[0]?.span.start ?? 0, end: entries.at(-1)?.span.end ?? 0 };
}

/** One name alone repeats nothing. */
const MIN_ENTRIES = 2;

/** The list of some entries without brackets of their own, if there are enough of them. */
export function listFrom(form: Form, node: ts.Node, entries: readonly ListEntry[], least = MIN_ENTRIES): List[] {
  return entries.length < least ? [] : [{ form, node, span: spanOfEntries(entries), entries, spreads: [] }];
}
