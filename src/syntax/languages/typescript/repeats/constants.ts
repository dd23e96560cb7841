import { isAssigned, keyWrittenBy, lastNameOf, unwrap } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { looseName } from '../../../names.js';
import { entryWithValue, firstNodeIn, listFrom } from '../forms/entries.js';
import { keyIn } from '../forms/keys.js';
import type { List, ListEntry } from '../forms/list.js';
import { statementsOf } from '../forms/statements.js';
import { entryAt } from './naming.js';

/** Two variables are often set together for other reasons. */
const MIN_SETTERS = 3;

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

/** The variable that `a = …`, `a.value = …` or `setA(…)` sets, and its new value. */
function stateSetBy(code: ts.Expression): [name?: string | undefined, value?: ts.Expression | undefined] {
  if (ts.isCallExpression(code) && ts.isIdentifier(code.expression) && code.arguments.length === 1)
    return [keyWrittenBy(code.expression.text), code.arguments[0]];
  if (!ts.isBinaryExpression(code) || !isAssigned(code.left)) return [];
  const { left, right } = code;
  const isBoxed = ts.isPropertyAccessExpression(left) && LIBRARY_SYNTAX.stateProperty.test(left.name.text);
  const variable = isBoxed ? left.expression : left;
  return ts.isIdentifier(variable) ? [variable.text, right] : [];
}

function declaredBy(statement: ts.VariableStatement): ListEntry[] {
  const { declarations } = statement.declarationList;
  return declarations.flatMap((each) => entryOf(each, declarations.length === 1 ? statement : each) ?? []);
}

function setBy(statement: ts.ExpressionStatement): ListEntry[] {
  const [name, value] = stateSetBy(statement.expression);
  return name === undefined ? [] : [entryWithValue(name, statement, value)];
}

/**
 * The variables of a block that each hold one field: `const a = x.a`, `useState(x.a)`, `const a = params.get('a')`.
 * The statements that set such variables are a second list: `setA(x.a)`, `a.value = x.a`.
 */
export function constantLists(node: ts.Node): List[] {
  const statements = statementsOf(node);
  return [
    ...listFrom('constants', node, statements.filter(ts.isVariableStatement).flatMap(declaredBy)),
    ...listFrom('constants', node, statements.filter(ts.isExpressionStatement).flatMap(setBy), MIN_SETTERS),
  ];
}
