import { functionNameOf, keyOf } from '../core/syntax.js';
import ts from '../core/typescript.cjs';
import type { Group } from './group.js';

export interface Holder {
  readonly functionName: string | undefined;
  readonly className: string | undefined;
  /** The function, or else the variable or type, that a list stands in. */
  readonly name: string | undefined;
}

export function holderOf({ node, name }: Pick<Group, 'node' | 'name'>): Holder {
  if (!node) return { functionName: undefined, className: undefined, name };
  let functionName: string | undefined, className: string | undefined, declared: string | undefined;
  for (let around = node; !ts.isSourceFile(around); around = around.parent) {
    if (ts.isFunctionLike(around)) functionName ??= functionNameOf(around as ts.FunctionLikeDeclaration);
    else if (ts.isClassLike(around)) className ??= around.name?.text;
    else if (
      ts.isVariableDeclaration(around) ||
      ts.isPropertyDeclaration(around) ||
      ts.isTypeAliasDeclaration(around) ||
      ts.isInterfaceDeclaration(around)
    )
      declared ??= keyOf(around.name);
  }
  return { functionName, className, name: functionName ?? declared ?? className };
}

/** The child of a node that an offset lies in. Lists are halved, since a file may have thousands of statements. */
function childAt(node: ts.Node, offset: number): ts.Node | undefined {
  const holding = (child: ts.Node | undefined): ts.Node | undefined =>
    child && child.pos <= offset && offset < child.end ? child : undefined;
  return ts.forEachChild(node, holding, (children) => {
    let [low, high] = [0, children.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((children[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return holding(children[low]);
  });
}

/** The innermost function with a block that an offset lies in. */
export function functionAround(file: ts.SourceFile | undefined, offset: number): ts.Node | undefined {
  let found: ts.Node | undefined;
  for (let node: ts.Node | undefined = file; node; node = childAt(node, offset)) {
    const { body } = node as Partial<ts.FunctionLikeDeclaration>;
    if (ts.isFunctionLike(node) && body && ts.isBlock(body)) found = node;
  }
  return found;
}
