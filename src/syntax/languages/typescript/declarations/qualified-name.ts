import { isAssigned, keyOf, lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import { propertyNamed, stringIn } from './options.js';
import { callTaking, entityAround, schemaKindOf } from './schema-kinds.js';

/** Outer names than these tell nothing more, and gathering them at each depth would be quadratic. */
const MAX_NAME_PARTS = 12;

/** `Order` in `exports.Order = function () {}` and in `Order.propTypes = { … }`. */
function assignedNameOf({ left }: ts.BinaryExpression): string | undefined {
  const names = ts.isPropertyAccessExpression(left) && isAssigned(left) ? [left, left.expression] : [];
  return names.map(lastNameOf).find((name) => /^[A-Z]/.test(name ?? ''));
}

/** The options of a call, if a property of theirs holds the fields: `{ name: 'Order', columns: { … } }`. */
function optionsHolding({ name, parent, initializer }: ts.PropertyAssignment): ts.ObjectLiteralExpression | undefined {
  return LIBRARY_SYNTAX.fieldsOption.test(keyOf(name) ?? '') && callTaking(parent) && !schemaKindOf(parent)
    ? parent
    : entityAround(initializer);
}

function ownNameOf(node: ts.Node): string | undefined {
  if (ts.isBinaryExpression(node)) return assignedNameOf(node);
  const { name } = node as { name?: ts.Node };
  if (!name || ts.isConstructorDeclaration(node) || ts.isPropertyAccessExpression(node)) return undefined;
  const key = keyOf(ts.isQualifiedName(name) ? name.right : name);
  const isHolder = ts.isPropertyAssignment(node) || ts.isMethodDeclaration(node);
  if (isHolder && LIBRARY_SYNTAX.fieldsHolder.test(key ?? '')) return undefined;
  return ts.isPropertyAssignment(node) && optionsHolding(node) ? undefined : key;
}

/** `Order` for the columns in the statement `Order.init({ … })`. */
function receiverNameOf(node: ts.Node): string | undefined {
  const call = callTaking(node);
  const isStatement = call && ts.isExpressionStatement(call.parent) && lastNameOf(call.expression) === 'init';
  return isStatement && ts.isPropertyAccessExpression(call.expression)
    ? lastNameOf(call.expression.expression)
    : undefined;
}

/** `Order` in `sequelize.define('Order', { … })` and in `new EntitySchema({ name: 'Order', columns: { … } })`. */
function givenNameOf(node: ts.Node): string | undefined {
  const property = ts.findAncestor(node, ts.isPropertyAssignment);
  const options = property && optionsHolding(property);
  return stringIn((options && propertyNamed(options, 'name')) ?? callTaking(options ?? node)?.arguments?.[0]);
}

/** The names of what a node stands in, from the outermost: `Order.shipping`, `OrderStore.find.filter`. */
export function qualifiedNameOf(node: ts.Node): string {
  const names: string[] = [];
  for (let around = node; !ts.isSourceFile(around) && names.length < MAX_NAME_PARTS; around = around.parent) {
    const name = ownNameOf(around);
    if (name !== undefined && (name !== names[0] || !ts.isFunctionExpression(node))) names.unshift(name);
    const isType =
      ts.isInterfaceDeclaration(around) || ts.isTypeAliasDeclaration(around) || ts.isJSDocTypedefTag(around);
    if (isType || ts.isClassDeclaration(around) || ts.isEnumDeclaration(around)) break;
  }
  return receiverNameOf(node) ?? (names.length > 0 ? names.join('.') : (givenNameOf(node) ?? 'default'));
}
