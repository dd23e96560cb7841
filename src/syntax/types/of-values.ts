import { isWrapper, keyOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { declarationAt } from '../languages/typescript/declarations/declarations-in.js';
import { propertyNamed } from '../languages/typescript/declarations/options.js';
import { LIBRARY_SYNTAX } from '../libraries.js';
import { roughTypeOfCall } from './of-calls.js';
import { combined, pickedOrOmitted, type RoughType, UNKNOWN } from './rough-type.js';
import type { RoughTypes } from './rough-types.js';

export function roughTypeOfValue(types: RoughTypes, value: ts.Expression): RoughType {
  if (ts.isAssertionExpression(value) && !ts.isConstTypeReference(value.type)) return types.of(value.type);
  if (isWrapper(value) || ts.isAwaitExpression(value) || ts.isElementAccessExpression(value))
    return types.of(value.expression);
  if (ts.isCallOrNewExpression(value)) return roughTypeOfCall(types, value);
  if (ts.isBinaryExpression(value)) return types.of(value.left);
  if (ts.isConditionalExpression(value)) return types.of(value.whenTrue);
  if (value.kind === ts.SyntaxKind.ThisKeyword) return types.of(ts.findAncestor(value, ts.isClassLike));
  if (!ts.isObjectLiteralExpression(value)) return UNKNOWN;
  const properties = propertyNamed(value, LIBRARY_SYNTAX.schemaProperties);
  const parts = propertyNamed(value, LIBRARY_SYNTAX.schemaParts);
  const schemas = [
    ...(parts && ts.isArrayLiteralExpression(parts) ? parts.elements : []),
    ...(properties && declarationAt(properties) ? [properties] : []),
  ];
  return combined(schemas.map((each) => types.of(each)));
}

/** A parameter without a type: an element of what is mapped, or the props in `const Row: FC<Props> = (props) => …`. */
function ofBareParameter(types: RoughTypes, parameter: ts.ParameterDeclaration): RoughType {
  const { parent: holder } = outermostWrapperOf(parameter.parent);
  if (parameter !== parameter.parent.parameters[0]) return UNKNOWN;
  if (ts.isVariableDeclaration(holder)) return types.of(holder.type);
  if (!ts.isCallExpression(holder)) return UNKNOWN;
  const { expression: callee, typeArguments } = holder;
  const isElement = ts.isPropertyAccessExpression(callee) && LIBRARY_SYNTAX.elementCallback.test(callee.name.text);
  return types.of(isElement ? callee.expression : typeArguments?.at(-1));
}

export function roughTypeOfVariable(
  types: RoughTypes,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.BindingElement,
): RoughType {
  if (ts.isBindingElement(node)) {
    const whole = types.of(node.parent.parent);
    if (ts.isArrayBindingPattern(node.parent)) return whole;
    const keyOfElement = ({ propertyName, name }: ts.BindingElement): string => keyOf(propertyName ?? name) ?? '';
    if (!node.dotDotDotToken) return types.ofMember(whole, keyOfElement(node));
    return pickedOrOmitted(whole, node.parent.elements.filter((other) => other !== node).map(keyOfElement), 'omit');
  }
  const written = node.type ?? ts.getJSDocType(node);
  if (written) return types.of(written);
  if (ts.isParameter(node)) return ofBareParameter(types, node);
  const loop = node.parent.parent;
  return types.of(node.initializer ?? (ts.isForOfStatement(loop) ? loop.expression : undefined));
}
