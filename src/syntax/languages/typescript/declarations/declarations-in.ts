import { cached } from '../../../../core/cached.js';
import { decoratorNamesOf, keyOf, lastNameOf } from '../../../../core/syntax.js';
import ts from '../../../../core/typescript.cjs';
import type { Declaration, Form } from '../../../group.js';
import { LIBRARY_SYNTAX } from '../../../libraries.js';
import type { ScriptDeclaration, ScriptField } from '../forms/list.js';
import { branchNodesOf, type NodeReader, nodesIn, readAll, typedefsIn } from '../nodes.js';
import { membersOf } from './members.js';
import { callTaking, entityAround, schemaKindOf } from './schema-kinds.js';
import { schemaFieldsOf } from './schemas.js';
import { tableNameOf } from './tables.js';
import { assignedFieldsOf, isMemberHolder, memberFieldsOf } from './type-fields.js';
import { typedefFieldsOf } from './typedefs.js';

/** Outer names than these tell nothing more, and gathering them at each depth would be quadratic. */
const MAX_NAME_PARTS = 12;

function ownNameOf(node: ts.Node): string | undefined {
  const { name } = node as ts.NamedDeclaration;
  if (!name || ts.isConstructorDeclaration(node) || ts.isPropertyAccessExpression(node)) return undefined;
  const key = keyOf(ts.isQualifiedName(name as ts.Node) ? (name as ts.Node as ts.QualifiedName).right : name);
  if (!ts.isPropertyAssignment(node)) return key;
  const isSyntax = key === LIBRARY_SYNTAX.schemaProperties || key === LIBRARY_SYNTAX.enumOption;
  return isSyntax || entityAround(node.initializer) ? undefined : key;
}

/** `Order` for the columns in the statement `Order.init({ … })`. */
function receiverNameOf(node: ts.Node): string | undefined {
  const call = callTaking(node);
  const isStatement = call && ts.isExpressionStatement(call.parent) && lastNameOf(call.expression) === 'init';
  return isStatement && ts.isPropertyAccessExpression(call.expression)
    ? lastNameOf(call.expression.expression)
    : undefined;
}

/** The names of what a node stands in, from the outermost: `Order.shipping`, `OrderStore.find.filter`. */
function qualifiedNameOf(node: ts.Node): string {
  const names: string[] = [];
  for (let around = node; !ts.isSourceFile(around) && names.length < MAX_NAME_PARTS; around = around.parent) {
    const name = ownNameOf(around);
    if (name !== undefined) names.unshift(name);
    const isType =
      ts.isInterfaceDeclaration(around) || ts.isTypeAliasDeclaration(around) || ts.isJSDocTypedefTag(around);
    if (isType || ts.isClassDeclaration(around) || ts.isEnumDeclaration(around)) break;
  }
  return receiverNameOf(node) ?? (names.join('.') || 'default');
}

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
    return kind && declare(node, kind === 'schema' ? kind : 'table', 'schema', schemaFieldsOf(node, kind));
  }
  if (ts.isClassLike(node)) return declare(node, 'class', isValidated(node) ? 'schema' : 'type', memberFieldsOf(node));
  if (isMemberHolder(node)) return declare(node, 'type', 'type', memberFieldsOf(node));
  if (ts.isJSDocTypeLiteral(node)) return declare(node, 'type', 'type', typedefFieldsOf(node));
  const fields = ts.isFunctionDeclaration(node) && /^[A-Z]/.test(node.name?.text ?? '') ? assignedFieldsOf(node) : [];
  return fields.length > 0 ? declare(node, 'class', 'type', fields) : undefined;
}

const declarations = new WeakMap<ts.Node, ScriptDeclaration | undefined>();

/** The declaration of fields that a node is, if it is one. */
export function declarationAt(node: ts.Node): ScriptDeclaration | undefined {
  const mayDeclare =
    isMemberHolder(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isJSDocTypeLiteral(node) ||
    ts.isFunctionDeclaration(node);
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
    [nodesIn(file), typedefsIn(file).flatMap(branchNodesOf)]
      .flatMap((nodes) => readAll(nodes, READERS))
      .sort((a, b) => a.span.start - b.span.start),
  );
}
