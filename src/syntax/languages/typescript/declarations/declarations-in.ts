import { cached } from '../../../../core/cached.js';
import { decoratorNamesOf, keyOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { Declaration } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptDeclaration, ScriptField } from '../forms/list.js';
import { branchNodesOf } from '../nodes.js';
import { isMemberHolder, memberFieldsOf } from './members.js';
import { schemaFieldsOf, schemaKindOf } from './schemas.js';

/** The names of what a node stands in, from the outermost: `Order.shipping`, `OrderStore.find.filter`. */
function qualifiedNameOf(node: ts.Node): string {
  const names: string[] = [];
  for (let around = node; !ts.isSourceFile(around); around = around.parent) {
    const name = ts.isConstructorDeclaration(around) ? undefined : (around as ts.NamedDeclaration).name;
    const key = name && !ts.isPropertyAccessExpression(around) ? keyOf(name) : undefined;
    const isSchemaKey = key === LIBRARY_SYNTAX.schemaProperties && ts.isPropertyAssignment(around);
    if (key !== undefined && !isSchemaKey) names.unshift(key);
    if (ts.isInterfaceDeclaration(around) || ts.isTypeAliasDeclaration(around) || ts.isClassDeclaration(around)) break;
  }
  return names.join('.') || 'default';
}

function isValidated(node: ts.Node): boolean {
  const decorators = ts.isClassLike(node) ? node.members.flatMap(decoratorNamesOf) : [];
  return decorators.some((name) => LIBRARY_SYNTAX.validatorDecorator.test(name));
}

function read(node: ts.Node): ScriptDeclaration | undefined {
  const declare = (kind: Declaration['kind'], fields: ScriptField[]): ScriptDeclaration => ({
    name: qualifiedNameOf(node),
    kind,
    filePath: node.getSourceFile().fileName,
    form: kind === 'schema' || kind === 'table' || isValidated(node) ? 'schema' : 'type',
    span: { start: ((node as ts.NamedDeclaration).name ?? node).getStart(), end: node.end },
    spreads: ts.isObjectLiteralExpression(node)
      ? node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression)
      : [],
    node,
    entries: fields,
  });
  if (isMemberHolder(node)) return declare(ts.isClassLike(node) ? 'class' : 'type', memberFieldsOf(node));
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const kind = schemaKindOf(node);
  return kind && declare(kind, schemaFieldsOf(node, kind));
}

const declarations = new WeakMap<ts.Node, ScriptDeclaration | undefined>();

/** The declaration that a node is, if it is one. */
export function declarationAt(node: ts.Node): ScriptDeclaration | undefined {
  const mayDeclare = isMemberHolder(node) || ts.isObjectLiteralExpression(node);
  return mayDeclare ? cached(declarations, node, () => read(node)) : undefined;
}

export function declarationsIn(file: ts.SourceFile): ScriptDeclaration[] {
  const found = branchNodesOf(file).flatMap((node) => declarationAt(node) ?? []);
  return found.sort((a, b) => a.span.start - b.span.start);
}
