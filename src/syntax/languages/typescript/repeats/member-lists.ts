import { spanOf } from '../../../../core/span.js';
import ts from '../../../../core/typescript.cjs';
import { listFrom } from '../forms/entries.js';
import type { List, ListEntry } from '../forms/list.js';
import { entryAt, memberNamedBy, memberOrStringIn, type Naming } from './naming.js';

function entriesAt(node: ts.Node, naming: Naming | undefined): ListEntry[] {
  return naming ? [entryAt(node, naming)] : [];
}

/** A `switch` on strings or on the members of an enum. */
export function caseLists(node: ts.Node): List[] {
  if (!ts.isSwitchStatement(node)) return [];
  const clauses = node.caseBlock.clauses.filter(ts.isCaseClause);
  const entries = clauses.flatMap((clause) => entriesAt(clause, memberOrStringIn(clause.expression)));
  return listFrom('cases', node, entries).map((list) => ({ ...list, span: spanOf(node), tested: node.expression }));
}

/** `[Fuel.Gas, Fuel.Wood]`. An array with a name in lower case, as in `[Order.id]`, is a list of keys already. */
export function memberArrayLists(node: ts.Node): List[] {
  if (!ts.isArrayLiteralExpression(node)) return [];
  const entries = node.elements.flatMap((each) => entriesAt(each, memberNamedBy(each)));
  if (entries.some(({ name }) => !/^[A-Z]/.test(name))) return [];
  const spreads = node.elements.filter(ts.isSpreadElement).map(({ expression }) => expression);
  return listFrom('keys', node, entries).map((list) => ({ ...list, span: spanOf(node), spreads }));
}

/** `{ [Fuel.Gas]: 'Gas', [Fuel.Wood]: 'Wood' }` */
export function memberMapLists(node: ts.Node): List[] {
  if (!ts.isObjectLiteralExpression(node)) return [];
  const entries = node.properties.flatMap((each) => {
    const naming = each.name && ts.isComputedPropertyName(each.name) ? memberNamedBy(each.name.expression) : undefined;
    return entriesAt(each, naming && { ...naming, role: 'sets' });
  });
  if (entries.length === 0) return [];
  const spreads = node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
  return listFrom('object', node, entries).map((list) => ({ ...list, span: spanOf(node), spreads }));
}
