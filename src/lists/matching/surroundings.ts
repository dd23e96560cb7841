import { cached } from '../../core/cached.js';
import { descendantsOf, keyOf, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { List } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';

/** A chain of calls names its table at the start. */
const CALLEE_LENGTH = 80;

/** The name of the key, variable, call or type that a list is given to. */
export function purposeOf({ node }: List): string {
  for (let around = node; !ts.isStatement(around) && !ts.isSourceFile(around); around = around.parent) {
    if (ts.isCallExpression(around)) return lastNameOf(around.expression) ?? '';
    if (ts.isTypeReferenceNode(around)) return around.typeName.getText();
    if (ts.isFunctionLike(around) || ts.isClassLike(around)) break;
    const { name } = around as ts.NamedDeclaration;
    if (name && !ts.isPropertyAccessExpression(around)) return keyOf(name) ?? '';
  }
  return '';
}

/** The code before the brackets of the call that takes a list, which often names the table: `db.order.findMany`. */
export function calleeTextAround({ node }: List): string {
  const call = ts.findAncestor(node, (around) =>
    ts.isStatement(around) || ts.isFunctionLike(around) ? 'quit' : ts.isCallExpression(around),
  );
  return call && ts.isCallExpression(call) ? call.expression.getText().slice(0, CALLEE_LENGTH) : '';
}

const namesByScope = new WeakMap<ts.Node, Map<string, ts.Node[]>>();

/** Where the function of a list, or else its statement, has a name as an identifier or a string. */
export function usesAround({ node }: List, loose: string): readonly ts.Node[] {
  const isScope = (around: ts.Node): boolean =>
    ts.isFunctionLike(around) || ts.isSourceFile(around) || ts.isSourceFile(around.parent);
  const scope = ts.findAncestor(node, isScope) ?? node;
  const names = cached(namesByScope, scope, () => {
    const found = new Map<string, ts.Node[]>();
    for (const inner of descendantsOf(scope))
      if (ts.isIdentifier(inner) || ts.isStringLiteralLike(inner))
        cached(found, looseName(inner.text), () => []).push(inner);
    return found;
  });
  return names.get(loose) ?? [];
}
