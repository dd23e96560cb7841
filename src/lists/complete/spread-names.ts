import { isSequence } from '../../conversions/shapes/containers.js';
import { unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { keyIn } from '../../syntax/languages/typescript/forms/keys.js';
import { type FieldSet, keysOf, propertiesOf } from './field-set.js';
import { withoutAlias } from './type-names.js';

/** The value that a constant or a property is declared with. */
function initialiserOf(checker: ts.TypeChecker, node: ts.Expression): ts.Expression | undefined {
  const declaration = withoutAlias(checker, checker.getSymbolAtLocation(node))?.valueDeclaration;
  const hasValue =
    declaration &&
    (ts.isVariableDeclaration(declaration) ||
      ts.isPropertyDeclaration(declaration) ||
      ts.isPropertyAssignment(declaration));
  return hasValue ? declaration.initializer : undefined;
}

/** The keys in an array. Its text comes before its type, since `Array<keyof Order>` does not hold every key. */
export function keysInArray(checker: ts.TypeChecker, array: ts.Expression, seen = new Set<ts.Node>()): string[] {
  const node = unwrap(array);
  if (seen.has(node)) return [];
  seen.add(node);
  const keysIn = (inner: ts.Expression): string[] => keysInArray(checker, inner, seen);
  if (ts.isArrayLiteralExpression(node))
    return node.elements.flatMap((each) =>
      ts.isSpreadElement(each)
        ? keysIn(each.expression)
        : (keyIn(unwrap(each)) ?? keysOf(checker, checker.getTypeAtLocation(each))),
    );
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { expression: callee, arguments: args } = node;
    const [first] = args;
    if (first && callee.getText() === 'Object.keys')
      return propertiesOf(checker, checker.getTypeAtLocation(first)).map(({ name }) => name);
    if (first && callee.getText() === 'Object.freeze') return keysIn(first);
    if (callee.name.text === 'map') return keysIn(callee.expression);
    if (callee.name.text === 'concat') return [callee.expression, ...args].flatMap(keysIn);
  }
  const initialiser = initialiserOf(checker, node);
  if (initialiser) return keysIn(initialiser);
  const element = checker.getTypeAtLocation(array).getNumberIndexType();
  return element ? keysOf(checker, element) : [];
}

/** The fields that the operand of a spread, or the rest of a pattern, brings into a list. */
export function namesSpreadBy(node: ts.Node, { checker, fields }: FieldSet): string[] {
  if (!ts.isExpression(node)) return [...fields.keys()];
  const type = checker.getTypeAtLocation(node);
  if (isSequence(checker, type)) return keysInArray(checker, node);
  const properties = propertiesOf(checker, type);
  const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0;
  // In `{ id: 1, ...overrides }`, a `Partial` promises none of its fields.
  const isPartial = properties.some((each) => isOptional(each) && fields.get(each.name)?.isOptional === false);
  return properties.filter((each) => !isPartial || !isOptional(each)).map(({ name }) => name);
}
