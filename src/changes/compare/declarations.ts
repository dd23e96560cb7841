import { cached } from '../../core/cached.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';

function isNamedDeclaration(node: ts.Node): node is ts.Declaration {
  return (
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent)
  );
}

export function nameOf(node: ts.Node): string | undefined {
  const { name } = (!ts.isSourceFile(node) && isNamedDeclaration(node) ? node : {}) as ts.NamedDeclaration;
  return name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

/** A declaration's name after those of the declarations around it, as in `Order.coupon`. */
export function qualifiedNameOf(node: ts.Node): string {
  const names: string[] = [];
  for (let outer = node; !ts.isSourceFile(outer); outer = outer.parent) {
    const name = nameOf(outer);
    if (name !== undefined) names.unshift(name);
  }
  return names.join('.');
}

/** Code less its layout, so that a formatter changes nothing. */
export function essenceOf(code: string): string {
  return code.replace(/[\s,;]+/g, '').replaceAll('"', "'");
}

const indexes = new WeakMap<ts.SourceFile, Map<string, ts.Node[]>>();

/** The declarations of a file whose nodes have their parents, by qualified name. */
export function namedNodesIn(file: ts.SourceFile): ReadonlyMap<string, readonly ts.Node[]> {
  return cached(indexes, file, () => {
    const index = new Map<string, ts.Node[]>();
    for (const node of descendantsOf(file))
      if (nameOf(node) !== undefined) cached(index, qualifiedNameOf(node), () => []).push(node);
    return index;
  });
}
