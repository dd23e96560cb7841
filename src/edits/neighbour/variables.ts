import { cached } from '../../core/cached.js';
import ts from '../../core/typescript.cjs';
import { isStatementList } from '../nodes.js';

export type LocalVariable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

const variablesByScope = new WeakMap<ts.Node, Map<string, LocalVariable>>();

function namedIn(node: LocalVariable | ts.OmittedExpression): [string, LocalVariable][] {
  if (ts.isOmittedExpression(node)) return [];
  return ts.isIdentifier(node.name) ? [[node.name.text, node]] : node.name.elements.flatMap(namedIn);
}

function declarationsIn(scope: ts.Node): readonly LocalVariable[] {
  if (ts.isFunctionLike(scope)) return scope.parameters;
  if (ts.isForOfStatement(scope) && ts.isVariableDeclarationList(scope.initializer))
    return scope.initializer.declarations;
  const statements: readonly ts.Node[] = isStatementList(scope) ? (scope as ts.Block).statements : [];
  return statements.filter(ts.isVariableStatement).flatMap(({ declarationList }) => declarationList.declarations);
}

/** The declaration of the variable that `name` means at a node. */
export function variableAt(node: ts.Node, name: string): LocalVariable | undefined {
  for (let scope = node as ts.Node | undefined; scope; scope = scope.parent as ts.Node | undefined) {
    const here = scope;
    const found = cached(variablesByScope, here, () => new Map(declarationsIn(here).flatMap(namedIn))).get(name);
    if (found) return found;
  }
  return undefined;
}

/** The element of an object pattern that a variable comes from. */
export function bindingOf(node: ts.Node): (ts.BindingElement & { parent: ts.ObjectBindingPattern }) | undefined {
  const variable = ts.isIdentifier(node) ? variableAt(node, node.text) : undefined;
  const isBound = variable && ts.isBindingElement(variable) && ts.isObjectBindingPattern(variable.parent);
  return isBound && !variable.dotDotDotToken ? (variable as ReturnType<typeof bindingOf>) : undefined;
}
