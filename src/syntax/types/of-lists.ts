import { isAssigned, isWrapper, keyOf, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { bindingsOf } from '../languages/typescript/bindings.js';
import type { List, ListEntry } from '../languages/typescript/forms/list.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { combined, isKnown, type RoughType, UNKNOWN } from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

function expectedOfResult(shapes: RoughTypes, callback: ts.SignatureDeclaration | undefined): RoughType {
  if (!callback || callback.type) return shapes.of(callback?.type);
  const call = callback.parent;
  const isMapped = ts.isCallExpression(call) && LIBRARY_SYNTAX.mappingCall.test(lastNameOf(call.expression) ?? '');
  return isMapped ? expectedOf(shapes, call) : UNKNOWN;
}

function expectedOfArgument(
  shapes: RoughTypes,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Node,
): RoughType {
  const index = call.arguments?.findIndex((each) => each === argument) ?? -1;
  if (index < 0) return UNKNOWN;
  const declared = shapes.of(shapes.functionCalledBy(call.expression)?.parameters[index]);
  if (isKnown(declared)) return declared;
  const { expression: callee } = call;
  // `orders.push({…})`, `Order.create({…})` and `new Order({…})` take an order.
  const isAboutReceiver =
    ts.isPropertyAccessExpression(callee) &&
    (callee.name.text === 'push' || /^[A-Z]\w*$/.test(callee.expression.getText()));
  if (index > 0) return UNKNOWN;
  // `new Set<keyof Order>([…])`
  if (ts.isNewExpression(call) && call.typeArguments?.length === 1) return shapes.of(call.typeArguments[0]);
  return shapes.of(isAboutReceiver ? callee.expression : ts.isNewExpression(call) ? callee : undefined);
}

function expectedOfProps(shapes: RoughTypes, { parent: { tagName } }: ts.JsxAttributes): RoughType {
  const props = shapes.functionCalledBy(tagName)?.parameters[0];
  return shapes.of(props);
}

/** The shape that the code around a value asks for. */
function expectedOf(shapes: RoughTypes, value: ts.Node): RoughType {
  const { parent } = value;
  if ((ts.isAssertionExpression(parent) || ts.isSatisfiesExpression(parent)) && isKnown(shapes.of(parent.type)))
    return shapes.of(parent.type);
  if (ts.isBinaryExpression(parent) && isAssigned(parent.left)) return shapes.of(parent.left);
  const isPassedOn =
    isWrapper(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isJsxExpression(parent);
  if (isPassedOn) return expectedOf(shapes, parent);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent))
    return shapes.of(parent.type);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return expectedOfResult(shapes, ts.findAncestor(parent, ts.isFunctionLike));
  if (ts.isCallOrNewExpression(parent)) return expectedOfArgument(shapes, parent, value);
  if (ts.isPropertyAssignment(parent))
    return shapes.ofMember(expectedOf(shapes, parent.parent), keyOf(parent.name) ?? '');
  return ts.isJsxAttribute(parent)
    ? shapes.ofMember(expectedOfProps(shapes, parent.parent), parent.name.getText())
    : UNKNOWN;
}

/** The shape that a list has to fit: it cannot take a field that this lacks. */
export function targetOf(shapes: RoughTypes, { form, node, receiver }: List): RoughType {
  if (receiver) return shapes.of(receiver);
  if (ts.isJsxAttributes(node)) return expectedOfProps(shapes, node);
  const isValue = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
  return isValue && form !== 'schema' ? expectedOf(shapes, node) : UNKNOWN;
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

/** The shapes that some entries of a list take their fields from. */
export function sourceOfEntries(shapes: RoughTypes, { form, node }: List, entries: readonly ListEntry[]): RoughType {
  if (form === 'pattern') return shapes.of(node.parent);
  const picked = form === 'keys' ? pickedFrom(node) : undefined;
  const objects = picked ? [picked] : entries.flatMap((entry) => objectReadBy(entry) ?? []);
  return combined([...new Set(objects.map((object) => shapes.of(object)))]);
}
