import { cached } from '../../../../core/cached.js';
import { decoratorNamesOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { Declaration, Form } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptDeclaration, ScriptField } from '../forms/list.js';
import { branchNodesOf, documentedTypesIn, type NodeReader, nodesIn, readAll } from '../nodes.js';
import { assignedFieldsOf, isConstructorFunction } from './constructors.js';
import { membersOf } from './members.js';
import { qualifiedNameOf } from './qualified-name.js';
import { schemaKindOf } from './schema-kinds.js';
import { schemaFieldsOf } from './schemas.js';
import { tableNameOf } from './tables.js';
import { isMemberHolder, memberFieldsOf } from './type-fields.js';
import { typedefFieldsOf } from './typedefs.js';

function declare(node: ts.Node, kind: Declaration['kind'], form: Form, entries: ScriptField[]): ScriptDeclaration {
  return {
    name: qualifiedNameOf(node),
    kind,
    filePath: node.getSourceFile().fileName,
    form,
    span: { start: ((node as ts.NamedDeclaration).name ?? node).getStart(), end: node.end },
    spreads: ts.isObjectLiteralExpression(node)
      ? node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression)
      : ts.isArrayLiteralExpression(node)
        ? node.elements.filter(ts.isSpreadElement).map(({ expression }) => expression)
        : [],
    node,
    entries,
    table: kind === 'schema' || kind === 'members' ? undefined : tableNameOf(node),
  };
}

function isValidated(node: ts.ClassLikeDeclaration): boolean {
  return node.members.flatMap(decoratorNamesOf).some((name) => LIBRARY_SYNTAX.validatorDecorator.test(name));
}

function read(node: ts.Node): ScriptDeclaration | undefined {
  if (ts.isObjectLiteralExpression(node)) {
    const kind = schemaKindOf(node);
    const isTable = kind === 'table' || kind === 'document';
    return kind && declare(node, isTable ? 'table' : 'schema', 'schema', schemaFieldsOf(node, kind));
  }
  if (ts.isClassLike(node)) return declare(node, 'class', isValidated(node) ? 'schema' : 'type', memberFieldsOf(node));
  if (isMemberHolder(node)) return declare(node, 'type', 'type', memberFieldsOf(node));
  if (ts.isJSDocTypeLiteral(node)) return declare(node, 'type', 'type', typedefFieldsOf(node));
  const fields = isConstructorFunction(node) ? assignedFieldsOf(node) : [];
  return fields.length > 0 ? declare(node, 'class', 'type', fields) : undefined;
}

const declarations = new WeakMap<ts.Node, ScriptDeclaration | undefined>();

/** The declaration of fields that a node is, if it is one. */
export function declarationAt(node: ts.Node): ScriptDeclaration | undefined {
  const mayDeclare =
    isMemberHolder(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isJSDocTypeLiteral(node) ||
    isConstructorFunction(node);
  return mayDeclare ? cached(declarations, node, () => read(node)) : undefined;
}

const enums = new WeakMap<ts.Node, ScriptDeclaration>();

/** The declaration of members that a node is, if it is one. An array, a union or an object is a list as well. */
export function membersAt(node: ts.Node): ScriptDeclaration | undefined {
  const known = enums.get(node);
  const members = known ? [] : membersOf(node);
  return members.length > 0 ? cached(enums, node, () => declare(node, 'members', 'members', members)) : known;
}

const asList = (found: ScriptDeclaration | undefined): ScriptDeclaration[] => (found ? [found] : []);

const READERS: readonly NodeReader<ScriptDeclaration>[] = [
  [
    (node) => asList(declarationAt(node)),
    'InterfaceDeclaration',
    'TypeLiteral',
    'JSDocTypeLiteral',
    'ClassDeclaration',
    'ClassExpression',
    'FunctionDeclaration',
    'FunctionExpression',
    'ObjectLiteralExpression',
  ],
  [
    (node) => asList(membersAt(node)),
    'EnumDeclaration',
    'UnionType',
    'ArrayLiteralExpression',
    'ObjectLiteralExpression',
    'CallExpression',
  ],
];

const declarationsByFile = new WeakMap<ts.SourceFile, ScriptDeclaration[]>();

/** Every declaration of fields or members in a file, in the order of their starts. */
export function declarationsIn(file: ts.SourceFile): readonly ScriptDeclaration[] {
  return cached(declarationsByFile, file, () =>
    [nodesIn(file), documentedTypesIn(file).flatMap(branchNodesOf)]
      .flatMap((nodes) => readAll(nodes, READERS))
      .sort((a, b) => a.span.start - b.span.start),
  );
}
