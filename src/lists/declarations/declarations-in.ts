import { cached } from '../../core/cached.js';
import { keyOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { LIBRARIES } from '../libraries.js';
import { branchNodesOf } from '../nodes.js';
import type { Declaration, Field } from './declaration.js';
import { isMemberHolder, memberFieldsOf } from './members.js';
import { schemaFieldsOf, schemaKindOf } from './schemas.js';

/** The names of what a node stands in, from the outermost: `Order.shipping`, `OrderStore.find.filter`. */
function qualifiedNameOf(node: ts.Node): string {
  const names: string[] = [];
  for (let around = node; !ts.isSourceFile(around); around = around.parent) {
    const name = ts.isConstructorDeclaration(around) ? undefined : (around as ts.NamedDeclaration).name;
    const key = name && !ts.isPropertyAccessExpression(around) ? keyOf(name) : undefined;
    const isSchemaKey = key === LIBRARIES.schemaProperties && ts.isPropertyAssignment(around);
    if (key !== undefined && !isSchemaKey) names.unshift(key);
    if (ts.isInterfaceDeclaration(around) || ts.isTypeAliasDeclaration(around) || ts.isClassDeclaration(around)) break;
  }
  return names.join('.') || 'default';
}

function read(node: ts.Node): Declaration | undefined {
  const declare = (kind: Declaration['kind'], fields: Field[]): Declaration => ({
    name: qualifiedNameOf(node),
    kind,
    filePath: node.getSourceFile().fileName,
    start: ((node as ts.NamedDeclaration).name ?? node).getStart(),
    node,
    fields,
  });
  if (isMemberHolder(node)) return declare(ts.isClassLike(node) ? 'class' : 'type', memberFieldsOf(node));
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const kind = schemaKindOf(node);
  return kind && declare(kind, schemaFieldsOf(node, kind));
}

const declarations = new WeakMap<ts.Node, Declaration | undefined>();

/** The declaration that a node is, if it is one. */
export function declarationAt(node: ts.Node): Declaration | undefined {
  const mayDeclare = isMemberHolder(node) || ts.isObjectLiteralExpression(node);
  return mayDeclare ? cached(declarations, node, () => read(node)) : undefined;
}

export function declarationsIn(file: ts.SourceFile): Declaration[] {
  const found = branchNodesOf(file).flatMap((node) => declarationAt(node) ?? []);
  return found.sort((a, b) => a.start - b.start);
}
