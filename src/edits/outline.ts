import { holderAnnotationOf } from '../discover/signatures.js';
import { outermostWrapperOf } from '../flow/syntax.js';
import { isMethodDeclaration } from '../shapes/field.js';
import ts from '../typescript.cjs';

/** A property without a type or a value gets its type from what the constructor assigns. */
function isTypedByConstructor(member: ts.ClassElement): boolean {
  return ts.isPropertyDeclaration(member) && !member.type && !member.initializer;
}

/** `test('…', () => { … })`: the statement declares nothing, so no type can come out of it. */
function isCallbackOfStatement(node: ts.Node): boolean {
  const call = outermostWrapperOf(node).parent;
  return (
    ts.isCallExpression(call) && call.expression !== outermostWrapperOf(node) && ts.isExpressionStatement(call.parent)
  );
}

/** Whether nothing in a function's body can change a type outside it. */
function isSealed(node: ts.FunctionLikeDeclaration): boolean {
  if (ts.isConstructorDeclaration(node)) return !node.parent.members.some(isTypedByConstructor);
  const annotation = node.type ?? holderAnnotationOf(node);
  return !!annotation || ts.isSetAccessorDeclaration(node) || isCallbackOfStatement(node);
}

/** The nodes under `root` that run when it does, and the functions among them, in the order of their depth. */
export function nodesOutsideFunctions(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) if (!ts.isFunctionLike(node)) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** Whether a field's initialiser runs code is part of the field, even where that code lies in a callback. */
function isInFieldInitialiser(node: ts.Node): boolean {
  const property = ts.findAncestor(node, ts.isPropertyDeclaration);
  return !!property && !isMethodDeclaration(property);
}

/** The text of a node, less the bodies that no type depends on. `inner` are its nodes outside functions. */
export function outlineOf(node: ts.Node, inner: readonly ts.Node[], text: string): string {
  const bodies = inner
    .filter((one): one is ts.FunctionLikeDeclaration => ts.isFunctionLike(one))
    .flatMap((one) => (one.body && isSealed(one) && !isInFieldInitialiser(one) ? one.body : []))
    .sort((first, second) => first.pos - second.pos);
  let start = node.getStart();
  // Of the comments before it, only tags say anything about it.
  let outline = text.slice(node.pos, start).match(/@\w+/g)?.join() ?? '';
  for (const body of bodies) {
    outline += `${text.slice(start, body.pos)}{…}`;
    start = body.end;
  }
  return outline + text.slice(start, node.end);
}
