import { cached } from '../core/cached.js';
import { keyOf, unwrap } from '../core/syntax.js';
import ts from '../core/typescript.cjs';
import type { FileRecord } from './file-record.js';
import { importsOf } from './imports/resolver.js';
import { documentedTypesIn, nodesIn } from './languages/typescript/nodes.js';

/** What other code can use by a name: a type, a function, a constant, or a member of one. */
export interface Definition {
  readonly name: string;
  /** For a member, the name of what it is a member of. */
  readonly owner: string | undefined;
  readonly node: ts.Node;
  readonly source: FileRecord;
  /** No other file can name it. */
  readonly isLocal: boolean;
}

export function isTopLevel(node: ts.Node): boolean {
  const own = ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
  const { parent } = ts.isVariableDeclaration(own) ? own.parent.parent : own;
  return ts.isSourceFile(parent) || ts.isModuleBlock(parent);
}

function wholeValueOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isExportAssignment(node)) return node.expression;
  if (isCommonJsExport(node)) return node.right;
  return ts.isVariableDeclaration(node) && !node.type && !ts.getJSDocType(node) ? node.initializer : undefined;
}

/** The literals that a constant or an export is made from: `{ … }`, `define({ … }).with({ … })`. */
export function literalsOf(node: ts.Node): ts.ObjectLiteralExpression[] {
  const value = wholeValueOf(node);
  const pending = value ? [unwrap(value)] : [];
  for (const each of pending) {
    if (ts.isPropertyAccessExpression(each)) pending.push(unwrap(each.expression));
    else if (ts.isCallOrNewExpression(each)) pending.push(...[each.expression, ...(each.arguments ?? [])].map(unwrap));
  }
  return pending.filter(ts.isObjectLiteralExpression);
}

/** Such a key of one of those literals is a definition of its own. */
export function isNamedKey({ name }: ts.ObjectLiteralElementLike): boolean {
  return !!name && keyOf(name) !== undefined;
}

function isNamedType(node: ts.Node): boolean {
  const isObjectType = ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);
  return isObjectType || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node);
}

function isCommonJsExport(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node) || !ts.isExpressionStatement(node.parent) || !isTopLevel(node.parent)) return false;
  return /^(?:module\.)?exports\b/.test(node.left.getText());
}

function isDefinition(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node))
    return ts.isIdentifier(node.name) && isTopLevel(node);
  if (ts.isFunctionDeclaration(node)) return isTopLevel(node);
  if (ts.isParameter(node)) return ts.isParameterPropertyDeclaration(node, node.parent);
  if (ts.isClassElement(node) || ts.isTypeElement(node))
    return (!!node.name || ts.isConstructorDeclaration(node)) && !ts.isObjectLiteralExpression(node.parent);
  const isExport = ts.isExportAssignment(node) || ts.isImportEqualsDeclaration(node) || isCommonJsExport(node);
  return isExport || isNamedType(node) || ts.isJSDocTypedefTag(node);
}

function nameOf(node: ts.Node): string {
  if (isCommonJsExport(node)) return /exports\.(.+)/.exec(node.left.getText())?.[1] ?? 'default';
  const { name } = (ts.isConstructorDeclaration(node) ? node.parent : node) as ts.NamedDeclaration;
  return (name && keyOf(name)) ?? 'default';
}

function ownerOf(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return ownerOf(node.parent);
  if (ts.isJSDocTypedefTag(node)) return undefined;
  const around = ts.findAncestor(node.parent, (each) => isDefinition(each) || ts.isModuleDeclaration(each));
  // What `declare global`, `declare module '…'` and `module.exports` hold is imported by its own name.
  const isAugmentation = around && ts.isModuleDeclaration(around) && !/^(?!global$)[\w$]+$/.test(around.name.getText());
  const isModule = around && isCommonJsExport(around) && nameOf(around) === 'default';
  return around && !isAugmentation && !isModule ? nameOf(around) : undefined;
}

function isLocal(node: ts.Node, source: FileRecord): boolean {
  if (ts.isJSDocTypedefTag(node)) return false;
  const flags = ts.getCombinedModifierFlags(node as ts.Declaration);
  if (flags & ts.ModifierFlags.Private || nameOf(node).startsWith('#')) return true;
  if (ts.isConstructorDeclaration(node)) return isLocal(node.parent, source);
  if (isNamedType(node) && !isTopLevel(node)) return true;
  const { isModule, exports } = importsOf(source);
  if (!isModule || !isTopLevel(node) || ts.findAncestor(node, ts.isModuleBlock)) return false;
  // A declaration file exports all that it declares.
  const isExported = !!(flags & ts.ModifierFlags.Export) || node.getSourceFile().isDeclarationFile;
  return !isExported && ![...exports.values()].includes(nameOf(node));
}

const definitionsByFile = new WeakMap<FileRecord, ReadonlyMap<ts.Node, Definition>>();

function definitionsByNodeIn(source: FileRecord): ReadonlyMap<ts.Node, Definition> {
  return cached(definitionsByFile, source, () => {
    const file = source.syntax();
    const nodes = file ? [...nodesIn(file), ...documentedTypesIn(file)].filter(isDefinition) : [];
    const keys = nodes.flatMap(literalsOf).flatMap(({ properties }) => properties.filter(isNamedKey));
    const all = [...nodes, ...keys];
    return new Map(
      all.map((node) => [
        node,
        { name: nameOf(node), owner: ownerOf(node), node, source, isLocal: isLocal(node, source) },
      ]),
    );
  });
}

export function definitionsIn(source: FileRecord): Definition[] {
  return [...definitionsByNodeIn(source).values()];
}

/** The definition by which other code reaches a node of the file: the node, or what it lies in. Keys do not count. */
export function definitionAround(node: ts.Node, source: FileRecord): Definition | undefined {
  const holder = ts.findAncestor(node, isDefinition);
  return holder && definitionsByNodeIn(source).get(holder);
}

/** The definitions that hold an offset, from the outermost. */
export function definitionsAt(offset: number, source: FileRecord): Definition[] {
  const around = definitionsIn(source).filter(({ node }) => node.pos <= offset && offset < node.end);
  return around.sort((a, b) => a.node.pos - b.node.pos || b.node.end - a.node.end);
}
