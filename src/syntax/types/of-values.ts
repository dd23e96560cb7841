import { isWrapper, keyOf, lastNameOf, outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { declarationAt } from '../languages/typescript/declarations/declarations-in.js';
import { propertyNamed } from '../languages/typescript/declarations/options.js';
import { listsIn } from '../languages/typescript/forms/lists-in.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { combined, isKnown, pickedOrOmitted, type RoughType, UNKNOWN } from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

function keysGivenTo(call: ts.CallExpression): string[] {
  const holders = new Set<ts.Node>([call, ...call.arguments.map(unwrap)]);
  const lists = listsIn(call.getSourceFile()).filter(({ form, node }) => form === 'keys' && holders.has(node));
  return lists.flatMap(({ entries }) => entries.map(({ name }) => name));
}

function isSchema({ declarations }: RoughType): boolean {
  return declarations.some(({ kind }) => kind === 'schema');
}

/** A schema stands for the values that it describes, so `schema.partial()` and `schema.parse(x)` keep its shape. */
function ofCall(shapes: RoughTypes, call: ts.CallExpression | ts.NewExpression): RoughType {
  const { expression: callee, typeArguments = [] } = call;
  const values = (call.arguments ?? []).map((each) =>
    unwrap(ts.isArrowFunction(each) && !ts.isBlock(each.body) ? each.body : each),
  );
  const schema = values.find(declarationAt);
  if (schema) return shapes.of(schema);
  if (ts.isNewExpression(call)) return shapes.of(callee);
  const returned = shapes.functionCalledBy(callee)?.type;
  if (returned) return shapes.of(returned);
  const name = lastNameOf(callee) ?? '';
  const receiver = ts.isPropertyAccessExpression(callee) ? shapes.of(callee.expression) : UNKNOWN;
  const given = (): RoughType =>
    combined([...typeArguments, ...values.slice(0, 1)].map((each) => shapes.of(each)).filter(isKnown));
  const subject = (): RoughType => (isSchema(receiver) ? receiver : given());
  if (LIBRARY_SYNTAX.picking.test(name)) return pickedOrOmitted(subject(), keysGivenTo(call), 'pick');
  if (LIBRARY_SYNTAX.omitting.test(name)) return pickedOrOmitted(subject(), keysGivenTo(call), 'omit');
  if (isSchema(receiver)) return LIBRARY_SYNTAX.mergingCall.test(name) ? combined([receiver, given()]) : receiver;
  if (LIBRARY_SYNTAX.elementKeeping.test(name) && isKnown(receiver)) return receiver;
  // `Order.findOne()` gives an order, and `useState<Order>()` or `PartialType(Order)` something like one.
  const isStatic = ts.isPropertyAccessExpression(callee) && /^[A-Z]/.test(callee.expression.getText());
  if (isStatic && isKnown(receiver)) return receiver;
  const isDerived = typeArguments.length > 0 || ts.isExpressionWithTypeArguments(call.parent) || isSchema(given());
  return isDerived ? given() : UNKNOWN;
}

export function roughTypeOfValue(shapes: RoughTypes, value: ts.Expression): RoughType {
  if (ts.isAssertionExpression(value) && !ts.isConstTypeReference(value.type)) return shapes.of(value.type);
  if (isWrapper(value) || ts.isAwaitExpression(value) || ts.isElementAccessExpression(value))
    return shapes.of(value.expression);
  if (ts.isCallOrNewExpression(value)) return ofCall(shapes, value);
  if (ts.isBinaryExpression(value)) return shapes.of(value.left);
  if (ts.isConditionalExpression(value)) return shapes.of(value.whenTrue);
  if (value.kind === ts.SyntaxKind.ThisKeyword) return shapes.of(ts.findAncestor(value, ts.isClassLike));
  const properties = ts.isObjectLiteralExpression(value)
    ? propertyNamed(value, LIBRARY_SYNTAX.schemaProperties)
    : undefined;
  return properties && declarationAt(properties) ? shapes.of(properties) : UNKNOWN;
}

/** A parameter without a type: an element of what is mapped, or the props in `const Row: FC<Props> = (props) => …`. */
function ofBareParameter(shapes: RoughTypes, parameter: ts.ParameterDeclaration): RoughType {
  const { parent: holder } = outermostWrapperOf(parameter.parent);
  if (parameter !== parameter.parent.parameters[0]) return UNKNOWN;
  if (ts.isVariableDeclaration(holder)) return shapes.of(holder.type);
  if (!ts.isCallExpression(holder)) return UNKNOWN;
  const { expression: callee, typeArguments } = holder;
  const isElement = ts.isPropertyAccessExpression(callee) && LIBRARY_SYNTAX.elementCallback.test(callee.name.text);
  return shapes.of(isElement ? callee.expression : typeArguments?.at(-1));
}

export function roughTypeOfVariable(
  shapes: RoughTypes,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.BindingElement,
): RoughType {
  if (ts.isBindingElement(node)) {
    const whole = shapes.of(node.parent.parent);
    if (ts.isArrayBindingPattern(node.parent)) return whole;
    const keyOfElement = ({ propertyName, name }: ts.BindingElement): string => keyOf(propertyName ?? name) ?? '';
    if (!node.dotDotDotToken) return shapes.ofMember(whole, keyOfElement(node));
    return pickedOrOmitted(whole, node.parent.elements.filter((other) => other !== node).map(keyOfElement), 'omit');
  }
  if (node.type) return shapes.of(node.type);
  if (ts.isParameter(node)) return ofBareParameter(shapes, node);
  const loop = node.parent.parent;
  return shapes.of(node.initializer ?? (ts.isForOfStatement(loop) ? loop.expression : undefined));
}
