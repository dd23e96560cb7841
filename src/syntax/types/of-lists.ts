import { isAssigned, isWrapper, keyOf, lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { bindingsOf } from '../languages/typescript/bindings.js';
import type { List, ListEntry } from '../languages/typescript/forms/list.js';
import { branchNodesOf } from '../languages/typescript/nodes.js';
import { rankOfKey } from '../languages/typescript/repeats/naming.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { looseName } from '../names.js';
import { ofRowsHandledBy } from './of-models.js';
import { returnTypeOf } from './of-types.js';
import { combined, isEnum, isKnown, type RoughType, UNKNOWN } from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

function expectedOfResult(types: RoughTypes, callback: ts.SignatureDeclaration | undefined): RoughType {
  const written = callback && returnTypeOf(callback);
  if (!callback || written) return types.of(written);
  const call = callback.parent;
  const isMapped = ts.isCallExpression(call) && LIBRARY_SYNTAX.mappingCall.test(lastNameOf(call.expression) ?? '');
  return isMapped ? expectedOf(types, call) : UNKNOWN;
}

function expectedOfArgument(
  types: RoughTypes,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Node,
): RoughType {
  const index = call.arguments?.findIndex((each) => each === argument) ?? -1;
  if (index < 0) return UNKNOWN;
  const declared = types.ofSignature(call.expression, ({ parameters }) => parameters[index]);
  if (isKnown(declared)) return declared;
  const { expression: callee } = call;
  // `orders.push({…})`, `Order.create({…})` and `new Order({…})` take an order.
  const isAboutReceiver =
    ts.isPropertyAccessExpression(callee) &&
    (callee.name.text === 'push' || /^[A-Z]\w*$/.test(callee.expression.getText()));
  if (index > 0) return UNKNOWN;
  if (ts.isCallExpression(call) && LIBRARY_SYNTAX.rowCall.test(lastNameOf(callee) ?? '')) {
    const rows = ofRowsHandledBy(types, call);
    if (isKnown(rows)) return rows;
  }
  // `new Set<keyof Order>([…])`
  if (ts.isNewExpression(call) && call.typeArguments?.length === 1) return types.of(call.typeArguments[0]);
  return types.of(isAboutReceiver ? callee.expression : ts.isNewExpression(call) ? callee : undefined);
}

function expectedOfProps(types: RoughTypes, { parent: { tagName } }: ts.JsxAttributes): RoughType {
  return types.ofSignature(tagName, ({ parameters }) => parameters[0]);
}

function expectedOfProperty(types: RoughTypes, { name, parent: literal }: ts.PropertyAssignment): RoughType {
  const [key = '', call] = [keyOf(name), literal.parent];
  // `prisma.order.create({ data: { … } })`
  const rows = ts.isCallExpression(call) && LIBRARY_SYNTAX.rowOption.test(key) ? ofRowsHandledBy(types, call) : UNKNOWN;
  return isKnown(rows) ? rows : types.ofMember(expectedOf(types, literal), key);
}

/** The annotation of descriptors is `Column<Order>[]`, or `{ key: keyof Order }[]`: the type that has most of their names. */
function describedBy(types: RoughTypes, { node, entries }: List): RoughType {
  const expected = expectedOf(types, node);
  const hasNames = ({ fields }: RoughType): boolean =>
    2 * entries.filter(({ name }) => fields.has(looseName(name))).length > entries.length;
  if (hasNames(expected)) return expected;
  const { parent } = outermostWrapperOf(node);
  const annotation = ts.isVariableDeclaration(parent) ? parent.type : undefined;
  const named = annotation ? branchNodesOf(annotation).filter(ts.isTypeReferenceNode) : [];
  const keys = [...expected.fields.keys()].filter((key) => rankOfKey(expected.fields.get(key)?.name ?? '').isNaming);
  return (
    [...keys.map((key) => types.ofMember(expected, key)), ...named.map((each) => types.of(each))].find(hasNames) ??
    UNKNOWN
  );
}

/** The type that the code around a value asks for. */
function expectedOf(types: RoughTypes, value: ts.Node): RoughType {
  const { parent } = value;
  if ((ts.isAssertionExpression(parent) || ts.isSatisfiesExpression(parent)) && isKnown(types.of(parent.type)))
    return types.of(parent.type);
  if (ts.isBinaryExpression(parent) && isAssigned(parent.left)) return types.of(parent.left);
  const isPassedOn =
    isWrapper(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isJsxExpression(parent);
  if (isPassedOn) return expectedOf(types, parent);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent))
    return types.of(parent.type ?? ts.getJSDocType(parent));
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return expectedOfResult(types, ts.findAncestor(parent, ts.isFunctionLike));
  if (ts.isCallOrNewExpression(parent)) return expectedOfArgument(types, parent, value);
  if (ts.isPropertyAssignment(parent)) return expectedOfProperty(types, parent);
  return ts.isJsxAttribute(parent)
    ? types.ofMember(expectedOfProps(types, parent.parent), parent.name.getText())
    : UNKNOWN;
}

/** The type that a list has to fit: it cannot take a field that this lacks. */
export function targetOf(types: RoughTypes, list: List): RoughType {
  const { form, node, receiver } = list;
  if (form === 'descriptors') return ts.isArrayLiteralExpression(node) ? describedBy(types, list) : UNKNOWN;
  if (receiver) return types.of(receiver);
  if (ts.isJsxAttributes(node)) return expectedOfProps(types, node);
  const isValue = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
  return isValue && form !== 'schema' ? expectedOf(types, node) : UNKNOWN;
}

/** What an entry reads its field from: `x` for `x.name`, and the destructured object for a variable. */
export function objectReadBy({ read }: ListEntry): ts.Node | undefined {
  if (!read || ts.isPropertyAccessExpression(read)) return read?.expression;
  return bindingsOf(read.text, read).find(ts.isBindingElement)?.parent.parent;
}

/** The object whose keys are picked: `x` in `pick(x, ['a'])`, `x.pick({ a: true })` and `Pick<X, 'a'>`. */
function pickedFrom(keys: ts.Node): ts.Node | undefined {
  const user = ts.isCallExpression(keys) ? keys : ts.findAncestor(keys.parent, (node) => !isWrapper(node));
  if (user && ts.isTypeReferenceNode(user))
    return LIBRARY_SYNTAX.picking.test(user.typeName.getText()) ? user.typeArguments?.[0] : undefined;
  if (!user || !ts.isCallExpression(user) || !LIBRARY_SYNTAX.picking.test(lastNameOf(user.expression) ?? ''))
    return undefined;
  const [first] = user.arguments;
  return first === keys && ts.isPropertyAccessExpression(user.expression) ? user.expression.expression : first;
}

/** The types that some entries of a list take their fields from. */
export function sourceOfEntries(
  types: RoughTypes,
  { form, node, tested }: List,
  entries: readonly ListEntry[],
): RoughType {
  if (form === 'pattern') return types.of(node.parent);
  if (tested && !entries.some(({ owner }) => owner)) return types.of(tested);
  const picked = form === 'keys' ? pickedFrom(node) : undefined;
  const objects = picked ? [picked] : entries.flatMap((entry) => objectReadBy(entry) ?? []);
  // `Record<Kind, Order>` counts as its keys, but what is read from it is no member of them.
  const read = objects.map((object) => types.of(object)).map((type) => (isEnum(type) ? UNKNOWN : type));
  return combined([...new Set([...read, ...entries.flatMap(({ owner }) => (owner ? types.of(owner) : []))])]);
}
