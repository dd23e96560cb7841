import { CONVENTIONS } from './conventions.js';
import ts from './typescript.cjs';

/** The text of a property name, unless it is computed from something other than a literal. */
export function keyOf(name: ts.Node): string | undefined {
  if (ts.isIdentifier(name) || ts.isPrivateIdentifier(name)) return name.text;
  return literalKeyOf(ts.isComputedPropertyName(name) ? name.expression : name);
}

export function literalKeyOf(node: ts.Node): string | undefined {
  return ts.isStringLiteralLike(node) || ts.isNumericLiteral(node) ? node.text : undefined;
}

type Wrapper = ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression;

/** Syntax that leaves the value inside it as it is. */
export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isTypeAssertionExpression(node)
  );
}

export function unwrap(node: ts.Expression): ts.Expression {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

export function outermostWrapperOf(node: ts.Node): ts.Node {
  let outer = node;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** A node and all below it, in order. It keeps its own stack, since generated code can nest deeper than the call stack. */
export function* descendantsOf(root: ts.Node): Generator<ts.Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** `c` for `a.b.c`, and `a` for `a`. */
export function lastNameOf(node: ts.Expression): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  return ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
}

/** `a.b.c` for that code, and undefined where it has anything but names. */
export function dottedNameOf(node: ts.Expression): string | undefined {
  let [head, tail] = [node, ''];
  for (; ts.isPropertyAccessExpression(head); head = head.expression) tail = `.${head.name.text}${tail}`;
  return ts.isIdentifier(head) ? head.text + tail : undefined;
}

/** The node that names a function: its own name, or that of the variable or property that holds it. */
export function nameNodeOf(node: ts.FunctionLikeDeclaration): ts.Node | undefined {
  if (node.name) return node.name;
  const holder = outermostWrapperOf(node).parent;
  const isNamed =
    ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder) || ts.isPropertyAssignment(holder);
  return isNamed ? holder.name : undefined;
}

export function functionNameOf(node: ts.FunctionLikeDeclaration): string | undefined {
  const name = ts.isConstructorDeclaration(node) ? node.parent.name : nameNodeOf(node);
  return name && keyOf(name);
}

/** `berth` for `getBerth`, `isBerth` and `hasBerth`; any other method keeps its name. */
export function keyReadBy(method: string): string {
  return keyInMethod(method, CONVENTIONS.readingMethod) ?? method;
}

/** `berth` for `setBerth`, `withBerth` and `addBerth`. */
export function keyWrittenBy(method: string): string | undefined {
  return keyInMethod(method, CONVENTIONS.writingMethod);
}

function keyInMethod(method: string, pattern: RegExp): string | undefined {
  const name = pattern.exec(method)?.[1];
  return name && (/^[A-Z]{2}/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1));
}

export function namedFunctionAround(node: ts.Node): string | undefined {
  for (let around = node; !ts.isSourceFile(around); around = around.parent) {
    const name = ts.isFunctionLike(around) ? functionNameOf(around as ts.FunctionLikeDeclaration) : undefined;
    if (name !== undefined) return name;
  }
  return undefined;
}

/** What to call the code that a node lies in: its function, or else its file. */
export function nameAround(node: ts.Node): string {
  return namedFunctionAround(node) ?? node.getSourceFile().fileName.replace(/.*\//, '');
}

/** Whether an expression is the left side of a plain or a defaulting assignment. */
export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) && parent.left === node && /^(?:\?\?|\|\|)?=$/.test(parent.operatorToken.getText())
  );
}

export function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  return ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [];
}

export function decoratorNamesOf(node: ts.Node): string[] {
  return decoratorsOf(node).flatMap(
    ({ expression: call }) => lastNameOf(ts.isCallExpression(call) ? call.expression : call) ?? [],
  );
}
