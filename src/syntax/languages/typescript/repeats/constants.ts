import { lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { looseName } from '../../../names.js';
import { entryWithValue, firstNodeIn, listFrom } from '../forms/entries.js';
import { keyIn } from '../forms/keys.js';
import type { List, ListEntry } from '../forms/list.js';
import { statementsOf } from '../forms/statements.js';
import { entryAt } from './naming.js';

function entryOf({ name: pattern, initializer }: ts.VariableDeclaration, node: ts.Node): ListEntry | undefined {
  const [first] = ts.isArrayBindingPattern(pattern) ? pattern.elements : [];
  const variable = first && ts.isBindingElement(first) ? first.name : pattern;
  if (!initializer || !ts.isIdentifier(variable)) return undefined;
  const [name, value] = [variable.text, unwrap(initializer)];
  if (ts.isFunctionLike(value) || ts.isObjectLiteralExpression(value)) return undefined;
  if (ts.isCallExpression(value) && LIBRARY_SYNTAX.stateCall.test(lastNameOf(value.expression) ?? ''))
    return entryWithValue(name, node, value.arguments[0]);
  const entry = entryWithValue(name, node, value);
  if (entry.read && ts.isPropertyAccessExpression(entry.read)) return entry;
  const isOwnKey = (part: ts.Node): boolean => looseName(keyIn(part) ?? '') === looseName(name);
  return firstNodeIn(value, isOwnKey) && entryAt(node, { name, role: 'copies' });
}

/** The variables of a block that each hold one field: `const a = x.a`, `useState(x.a)`, `const a = params.get('a')`. */
export function constantLists(node: ts.Node): List[] {
  const entries = statementsOf(node)
    .filter(ts.isVariableStatement)
    .flatMap((statement) => {
      const { declarations } = statement.declarationList;
      return declarations.flatMap((each) => entryOf(each, declarations.length === 1 ? statement : each) ?? []);
    });
  return listFrom('constants', node, entries);
}
