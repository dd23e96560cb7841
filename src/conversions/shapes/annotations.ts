import { contains } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';

export function returnAnnotationOf(node: ts.SignatureDeclaration): ts.TypeNode | undefined {
  return node.type ?? (node.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocReturnType(node) : undefined);
}

export function annotationOf(node: ts.ParameterDeclaration | ts.VariableDeclaration): ts.TypeNode | undefined {
  return node.type ?? (node.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocType(node) : undefined);
}

/** The annotations around an expression, innermost first, up to its function's return type. */
export function annotationsAround(node: ts.Node): ts.TypeNode[] {
  const found: (ts.TypeNode | undefined)[] = [];
  for (let outer = node.parent; !ts.isSourceFile(outer); outer = outer.parent) {
    if (ts.isAssertionExpression(outer) || ts.isSatisfiesExpression(outer)) found.push(outer.type);
    else if (ts.isVariableDeclaration(outer)) found.push(annotationOf(outer));
    else if (ts.isFunctionLike(outer)) found.push(returnAnnotationOf(outer));
  }
  return found.filter((annotation): annotation is ts.TypeNode => !!annotation && !contains(annotation, node));
}
