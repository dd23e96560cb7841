import { cached } from '../../../../core/cached.js';
import { spanOf } from '../../../../core/span.js';
import { keyOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { listFrom } from '../forms/entries.js';
import type { List, ListEntry } from '../forms/list.js';
import { branchesOf } from '../forms/object.js';
import { entryAt, fieldReadBy, keyGivenTo, keyNamedBy, type Naming, rankOfKey } from './naming.js';

/** A key that is known to name fields wins over a label, unless it names fewer than this share of what the label does. */
const NAMING_KEY_SHARE = 0.5;

/** What each part of a descriptor names, by the part's key. A call or a pair counts as having the key `key`. */
function namingsIn(item: ts.Expression): [key: string, naming: Naming | undefined][] {
  if (ts.isObjectLiteralExpression(item))
    return item.properties
      .filter(ts.isPropertyAssignment)
      .map(({ name, initializer }) => [keyOf(name) ?? '', keyNamedBy(initializer) ?? fieldReadBy(initializer)]);
  if (ts.isCallOrNewExpression(item)) return [['key', keyGivenTo(item) ?? fieldReadBy(item)]];
  const [key, value] = ts.isArrayLiteralExpression(item) ? item.elements : [];
  return key && value ? [['key', fieldReadBy(value) ?? keyNamedBy(key)]] : [];
}

/** The items that an element adds, each with the code that stands for it. A guard belongs to a lone item. */
function itemsOf(element: ts.Expression): { item: ts.Expression; node: ts.Node }[] {
  const items = ts.isSpreadElement(element)
    ? branchesOf(element.expression).flatMap((each) => (ts.isArrayLiteralExpression(each) ? each.elements : []))
    : branchesOf(element);
  return items.map((item) => ({ item, node: items.length === 1 ? element : item }));
}

/** `[{ key: 'a', label: 'A' }, …]`, `[column('a'), …]` or `[['a', x.a], …]`, by the key that names the most fields. */
export function descriptorLists(node: ts.Node): List[] {
  if (!ts.isArrayLiteralExpression(node) || node.elements.length < 2) return [];
  const byKey = new Map<string, Map<string, ListEntry>>();
  for (const { item, node: code } of node.elements.flatMap(itemsOf))
    for (const [key, naming] of namingsIn(item))
      if (naming)
        cached(
          cached(byKey, key, () => new Map()),
          naming.name,
          () => entryAt(code, naming),
        );
  const weightOf = ([key, { size }]: [string, Map<string, ListEntry>]): number =>
    rankOfKey(key).isNaming ? size : size * NAMING_KEY_SHARE;
  const [best] = [...byKey].sort((a, b) => weightOf(b) - weightOf(a) || rankOfKey(a[0]).rank - rankOfKey(b[0]).rank);
  const spreads = node.elements
    .filter(ts.isSpreadElement)
    .flatMap(({ expression }) => branchesOf(expression))
    .filter((each) => !ts.isArrayLiteralExpression(each));
  return listFrom('descriptors', node, [...(best?.[1].values() ?? [])]).map((list) => ({
    ...list,
    span: spanOf(node),
    spreads,
  }));
}
