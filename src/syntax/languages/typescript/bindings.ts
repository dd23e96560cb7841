import { cached } from '../../../core/cached.js';
import ts from '../../../core/typescript.cjs';
import { documentedTypesIn } from './nodes.js';

type Scope = Map<string, ts.Node[]>;

function declare(scope: Scope, node: ts.Node): void {
  const { name } = node as { name?: ts.Node };
  if (!name) return;
  if (ts.isIdentifier(name)) cached(scope, name.text, () => []).push(node);
  else if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))
    for (const element of name.elements) declare(scope, element);
}

function declaredBy(node: ts.Node): readonly ts.Node[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations;
  if (ts.isVariableDeclarationList(node)) return node.declarations;
  if (!ts.isImportDeclaration(node)) return [node];
  const { importClause: clause } = node;
  const bindings = clause?.namedBindings;
  if (!clause || !bindings) return clause ? [clause] : [];
  return [clause, ...(ts.isNamedImports(bindings) ? bindings.elements : [bindings])];
}

function declaredIn(node: ts.Node): readonly ts.Node[] {
  if (ts.isFunctionLike(node)) return [...node.parameters, ...(node.typeParameters ?? [])];
  if (ts.isForOfStatement(node)) return declaredBy(node.initializer);
  const isGeneric = ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  if (isGeneric) return node.typeParameters ?? [];
  if (ts.isSourceFile(node))
    return [...node.statements.flatMap(declaredBy), ...documentedTypesIn(node).filter(ts.isJSDocTypedefTag)];
  return (node as Partial<ts.Block>).statements?.flatMap(declaredBy) ?? [];
}

const scopes = new WeakMap<ts.Node, Scope>();

function scopeOf(node: ts.Node): Scope {
  return cached(scopes, node, () => {
    const scope: Scope = new Map();
    for (const each of declaredIn(node)) declare(scope, each);
    return scope;
  });
}

/** What declares or imports a name, as seen from a node. A type and a value may share it. */
export function bindingsOf(name: string, from: ts.Node): readonly ts.Node[] {
  const scope = ts.findAncestor(from, (node) => scopeOf(node).has(name));
  return (scope && scopeOf(scope).get(name)) ?? [];
}
