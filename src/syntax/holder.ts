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
