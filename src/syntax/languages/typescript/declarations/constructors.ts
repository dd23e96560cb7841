import { dottedNameOf, functionNameOf, isAssigned, keyOf, lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { ScriptField } from '../forms/list.js';
import { traitsOf } from './columns.js';
import { fieldAt } from './field.js';

/** A name that is given a value on `this`, and the code that does it. */
interface Assignment {
  readonly node: ts.Node;
  readonly name: ts.Node;
  readonly value: ts.Expression | undefined;
}

/** A function whose name starts with a capital, which is how JavaScript marks one for `new`. */
export function isConstructorFunction(node: ts.Node): node is ts.FunctionDeclaration | ts.FunctionExpression {
  if (!ts.isFunctionDeclaration(node) && !ts.isFunctionExpression(node)) return false;
  const assigned = ts.isBinaryExpression(node.parent) ? lastNameOf(node.parent.left) : undefined;
  return /^[A-Z]/.test(functionNameOf(node) ?? assigned ?? '');
}

function isThis(node: ts.Node | undefined): boolean {
  return node?.kind === ts.SyntaxKind.ThisKeyword;
}

/** `this.a = this.b = 0` and `Object.assign(this, { a, b })`. */
function assignmentsBy(node: ts.ExpressionStatement): Assignment[] {
  let value = node.expression;
  if (ts.isCallExpression(value) && dottedNameOf(value.expression) === 'Object.assign' && isThis(value.arguments[0]))
    return value.arguments
      .filter(ts.isObjectLiteralExpression)
      .flatMap(({ properties }) => properties)
      .filter((each) => ts.isPropertyAssignment(each) || ts.isShorthandPropertyAssignment(each))
      .map((each) => ({ node: each, name: each.name, value: 'initializer' in each ? each.initializer : undefined }));
  const names: ts.Node[] = [];
  for (; ts.isBinaryExpression(value) && isAssigned(value.left); value = value.right)
    if (ts.isPropertyAccessExpression(value.left) && isThis(value.left.expression)) names.push(value.left.name);
  return names.map((name) => ({ node, name, value }));
}

function assignmentsIn(statement: ts.Statement | undefined): Assignment[] {
  if (!statement) return [];
  if (ts.isBlock(statement)) return statement.statements.flatMap(assignmentsIn);
  if (ts.isIfStatement(statement)) return [statement.thenStatement, statement.elseStatement].flatMap(assignmentsIn);
  if (ts.isTryStatement(statement)) return assignmentsIn(statement.tryBlock);
  return ts.isExpressionStatement(statement) ? assignmentsBy(statement) : [];
}

function isMethod(value: ts.Expression | undefined): boolean {
  return ts.isFunctionLike(value) || (!!value && ts.isCallExpression(value) && lastNameOf(value.expression) === 'bind');
}

/** The fields that a constructor declares by giving them values, but for those that are `known`. */
export function assignedFieldsOf({ body }: { body?: ts.Block | undefined }, known = new Set<string>()): ScriptField[] {
  return assignmentsIn(body).flatMap(({ node, name: nameNode, value }) => {
    const name = keyOf(nameNode);
    if (name === undefined || known.has(name) || isMethod(value)) return [];
    known.add(name);
    const { tags = [] } = traitsOf(name, node, []);
    const isPrivate = /^[#_]/.test(name) || tags.includes('private') || tags.includes('protected');
    return fieldAt(node, name, nameNode, ts.getJSDocType(node), { tags, isPrivate });
  });
}
