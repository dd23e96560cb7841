import { unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { listFrom } from '../forms/entries.js';
import type { List } from '../forms/list.js';
import { entryAt, fieldReadBy } from './naming.js';

/** Most functions have two parameters with names that some type has too. */
const MIN_PARAMETERS = 3;
const MIN_READS = 2;

/** `function make(id, name, total)`. A parameter that is a property belongs to its class's declaration. */
export function parameterLists(node: ts.Node): List[] {
  if (!ts.isFunctionLike(node) || node.parameters.length < MIN_PARAMETERS) return [];
  const entries = node.parameters.flatMap((each) => {
    const { name, dotDotDotToken } = each;
    if (dotDotDotToken || !ts.isIdentifier(name) || ts.isParameterPropertyDeclaration(each, node)) return [];
    return entryAt(each, { name: name.text, role: 'names' });
  });
  return listFrom('parameters', node, entries, MIN_PARAMETERS);
}

/** `make(x.id, x.name, total)` */
export function argumentLists(node: ts.Node): List[] {
  if (!ts.isCallOrNewExpression(node) || !node.arguments || node.arguments.length < MIN_PARAMETERS) return [];
  const entries = node.arguments.flatMap((each) => {
    const read = unwrap(each);
    if (ts.isIdentifier(read))
      return read.text === 'undefined' ? [] : entryAt(each, { name: read.text, role: 'copies', read });
    const naming = fieldReadBy(each);
    return naming ? entryAt(each, naming) : [];
  });
  // Variables that are only handed on repeat the pattern or the parameters that they come from.
  if (entries.filter(({ read }) => read && !ts.isIdentifier(read)).length < MIN_READS) return [];
  const spreads = node.arguments.filter(ts.isSpreadElement).map(({ expression }) => expression);
  return listFrom('parameters', node, entries, MIN_PARAMETERS).map((list) => ({ ...list, spreads }));
}
