import { annotationOf } from '../../conversions/shapes/annotations.js';
import { once } from '../../core/cached.js';
import { keyOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { FileRecord } from '../../syntax/file-record.js';
import { importsOf } from '../../syntax/imports/resolver.js';
import { declarationAt } from '../../syntax/languages/typescript/declarations/declarations-in.js';
import { branchNodesOf, documentedTypesIn, nodesIn } from '../../syntax/languages/typescript/nodes.js';
import { looseName } from '../../syntax/names.js';
import { Code, type Parts } from './code.js';
import { isTopLevel, typePartsOf } from './type-parts.js';

/** Something that other code gets a type from, by a name: a type, a function, a constant, or a member of one. */
export interface Definition {
  readonly name: string;
  /** For a member, the name of what it is a member of. */
  readonly owner: string | undefined;
  readonly node: ts.Node;
  /** No other file can name it. */
  readonly isLocal: boolean;
  /** The code that decides its type or its result, less its members. */
  readonly gives: () => Code;
  /** The types of its parameters. */
  readonly takes: () => Code;
}

/** The literals that a constant or a default export is made from: `{ … }`, `define({ … }).with({ … })`. */
function literalsOf(node: ts.Node): ts.ObjectLiteralExpression[] {
  const value = ts.isExportAssignment(node) ? node.expression : (node as ts.VariableDeclaration).initializer;
  const isWhole = ts.isExportAssignment(node) || (ts.isVariableDeclaration(node) && !annotationOf(node));
  const pending = value && isWhole ? [unwrap(value)] : [];
  for (const each of pending) {
    if (ts.isPropertyAccessExpression(each)) pending.push(unwrap(each.expression));
    else if (ts.isCallOrNewExpression(each)) pending.push(...[each.expression, ...(each.arguments ?? [])].map(unwrap));
  }
  return pending.filter(ts.isObjectLiteralExpression);
}

function isNamedKey({ name }: ts.ObjectLiteralElementLike): boolean {
  return !!name && keyOf(name) !== undefined;
}

function isDefinition(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node))
    return ts.isIdentifier(node.name) && isTopLevel(node);
  if (ts.isFunctionDeclaration(node)) return isTopLevel(node);
  if (ts.isParameter(node)) return ts.isParameterPropertyDeclaration(node, node.parent);
  if (ts.isClassElement(node) || ts.isTypeElement(node))
    return (!!node.name || ts.isConstructorDeclaration(node)) && !ts.isObjectLiteralExpression(node.parent);
  return (
    isNamedType(node) || ts.isExportAssignment(node) || ts.isImportEqualsDeclaration(node) || isCommonJsExport(node)
  );
}

function isNamedType(node: ts.Node): boolean {
  const isObjectType = ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);
  return isObjectType || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node);
}

function isCommonJsExport(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node) || !ts.isExpressionStatement(node.parent) || !isTopLevel(node.parent)) return false;
  return /^(?:module\.)?exports\b/.test(node.left.getText());
}

function nameOf(node: ts.Node): string {
  if (isCommonJsExport(node)) return /exports\.(.+)/.exec(node.left.getText())?.[1] ?? 'default';
  const { name } = (ts.isConstructorDeclaration(node) ? node.parent : node) as ts.NamedDeclaration;
  return (name && keyOf(name)) ?? 'default';
}

/** The definition that a node is, or lies in. */
function holderOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (each) => isDefinition(each) || ts.isJSDocTypedefTag(each));
}

function ownerOf(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return ownerOf(node.parent);
  if (ts.isJSDocTypedefTag(node)) return undefined;
  const around = ts.findAncestor(node.parent, (each) => isDefinition(each) || ts.isModuleDeclaration(each));
  const isAugmentation = around && ts.isModuleDeclaration(around) && !/^(?!global$)[\w$]+$/.test(around.name.getText());
  return around && !isAugmentation ? nameOf(around) : undefined;
}

function isLocal(node: ts.Node, source: FileRecord): boolean {
  if (ts.isJSDocTypedefTag(node)) return false;
  const flags = ts.getCombinedModifierFlags(node as ts.Declaration);
  if (flags & ts.ModifierFlags.Private || nameOf(node).startsWith('#')) return true;
  if (ts.isConstructorDeclaration(node)) return isLocal(node.parent, source);
  if (isNamedType(node) && !isTopLevel(node)) return true;
  const { isModule, exports } = importsOf(source);
  if (!isModule || !isTopLevel(node) || ts.findAncestor(node, ts.isModuleBlock)) return false;
  return !(flags & ts.ModifierFlags.Export) && ![...exports.values()].includes(nameOf(node));
}

/** The function that a definition is, or wraps as in `memo((props) => …)`. */
export function functionOf(node: ts.Node): ts.SignatureDeclaration | undefined {
  let value = ts.isExportAssignment(node) ? node.expression : ((node as ts.VariableDeclaration).initializer ?? node);
  while (ts.isCallExpression(value) && value.arguments[0]) value = unwrap(value.arguments[0]);
  return ts.isFunctionLike(value) ? value : undefined;
}

/** A primitive has no fields, and what a class keeps private is no field of it. */
function parameterTypesOf(node: ts.Node): Parts {
  const kept = (functionOf(node)?.parameters ?? []).filter(
    (each) => !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );
  return kept.map(annotationOf).filter((type) => type && !ts.isToken(type));
}

function definitionOf(node: ts.Node, source: FileRecord): Definition {
  const literals = new Set<ts.Node>(literalsOf(node));
  // The diff tells of the members of an enum or a union, and each key of a literal has a definition of its own.
  const partsOf = (part: ts.Node): Parts | undefined => {
    if (literals.has(part)) return (part as ts.ObjectLiteralExpression).properties.filter((each) => !isNamedKey(each));
    const declaration = declarationAt(part);
    if (declaration?.kind !== 'members' || ts.findAncestor(part, ts.isFunctionLike)) return typePartsOf(part);
    const members = new Set(declaration.entries.map((entry) => entry.node));
    const others: ts.Node[] = [];
    ts.forEachChild(part, (child) => void (members.has(child) || others.push(child)));
    return others;
  };
  const given = ts.isJSDocTypedefTag(node) ? node.typeExpression : node;
  return {
    name: nameOf(node),
    owner: ownerOf(node),
    node,
    isLocal: isLocal(node, source),
    gives: once(() => new Code(source).add(ts.isConstructorDeclaration(node) ? [] : [given], partsOf)),
    takes: once(() => new Code(source).add(parameterTypesOf(node), typePartsOf)),
  };
}

export function definitionsIn(file: ts.SourceFile, source: FileRecord): Definition[] {
  const nodes = [...nodesIn(file).filter(isDefinition), ...documentedTypesIn(file).filter(ts.isJSDocTypedefTag)];
  const keys = nodes.flatMap(literalsOf).flatMap(({ properties }) => properties.filter(isNamedKey));
  return [...nodes, ...keys].map((node) => definitionOf(node, source));
}

/** The name by which other code reaches a declaration: its own, or that of what it lies in. */
export function holderAmong(definitions: readonly Definition[], node: ts.Node): Definition | undefined {
  const holder = holderOf(node);
  return definitions.find((each) => each.node === holder);
}

/** The fields that a definition has, though no declaration does: getters, and the keys of plain literals. */
export function undeclaredFieldsOf({ node }: Definition): string[] {
  const holdsFunction = (key: ts.Node): boolean => branchNodesOf(key).some(ts.isFunctionLike);
  const keys = literalsOf(node)
    .filter((literal) => !declarationAt(literal))
    .flatMap(({ properties }) => properties.filter((key) => ts.isGetAccessor(key) || !holdsFunction(key)));
  const getters = ts.isClassLike(node) ? node.members.filter(ts.isGetAccessor) : [];
  return [...keys, ...getters].flatMap(({ name }) => (name && keyOf(name)) ?? []).map(looseName);
}

/** Its own fields, in the loose spelling. */
export function fieldsOf(definition: Definition): string[] {
  const { node } = definition;
  const holders = ts.isTypeAliasDeclaration(node)
    ? branchNodesOf(node).filter((each) => holderOf(each) === node)
    : [node];
  const declared = [...holders, ...literalsOf(node)].flatMap((each) => declarationAt(each) ?? []);
  const fields = declared.flatMap(({ kind, entries }) => (kind === 'members' ? [] : entries));
  return [
    ...fields.flatMap(({ name, isPrivate }) => (isPrivate ? [] : looseName(name))),
    ...undeclaredFieldsOf(definition),
  ];
}
