import { cached } from '../../../core/cached.js';
import { keyOf } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';

/**
 * What a change is measured in: a statement of a file or a namespace, a member of a class or an object type, or a name
 * that is imported or exported. A class or a type is a section too, less its members. A file that is not TypeScript
 * is one section, since its comments and assignments declare things.
 */
export interface Section {
  readonly node: ts.Node;
  /** Its kind and name, after those of what it lies in. Overloads share theirs. */
  readonly key: string;
  /** What other code calls it. */
  readonly names: readonly string[];
  /** The class or type that it is a member of. */
  readonly owner: Section | undefined;
  readonly members: Section[];
}

export const DEFAULT = 'default';

const byFile = new WeakMap<ts.SourceFile, ReadonlyMap<ts.Node, Section>>();

export function isOpaque({ fileName }: ts.SourceFile): boolean {
  return !/\.[cm]?tsx?$/.test(fileName);
}

export function hasModifier(node: ts.Node, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as ts.Declaration) & flags) !== 0;
}

function boundNamesOf(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNamesOf(element.name) : []));
}

function namesOf(node: ts.Node): string[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(({ name }) => boundNamesOf(name));
  if (ts.isExportAssignment(node)) return [DEFAULT];
  const { name } = node as ts.NamedDeclaration;
  const isDefault = (ts.isClassLike(node) || ts.isStatement(node)) && hasModifier(node, ts.ModifierFlags.Default);
  return [...(isDefault ? [DEFAULT] : []), ...(name ? [keyOf(name) ?? []].flat() : [])];
}

function membersOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return node.members;
  return ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type) ? node.type.members : [];
}

/** The sections that stand in for a statement. */
function partsOf(node: ts.Node): readonly ts.Node[] | undefined {
  if (ts.isModuleDeclaration(node) && node.body)
    return ts.isModuleBlock(node.body) ? node.body.statements : [node.body];
  if (ts.isExportDeclaration(node) && node.exportClause)
    return ts.isNamedExports(node.exportClause) ? node.exportClause.elements : [node.exportClause];
  if (!ts.isImportDeclaration(node) || !node.importClause) return undefined;
  const { name, namedBindings: bindings } = node.importClause;
  return [
    ...(name ? [node.importClause] : []),
    ...(bindings && ts.isNamedImports(bindings) ? bindings.elements : [bindings ?? []].flat()),
  ];
}

function split(file: ts.SourceFile): Map<ts.Node, Section> {
  const sections = new Map<ts.Node, Section>();
  const add = (node: ts.Node, prefix: string, owner?: Section): void => {
    const names = namesOf(node);
    const key = `${prefix}${String(node.kind)} ${names.join()}.`;
    const parts = partsOf(node);
    if (parts) {
      for (const part of parts) add(part, ts.isModuleDeclaration(node) ? key : prefix);
      return;
    }
    const section = { node, key, names, owner, members: [] };
    sections.set(node, section);
    owner?.members.push(section);
    for (const member of membersOf(node)) add(member, key, section);
  };
  if (isOpaque(file)) sections.set(file, { node: file, key: '', names: [], owner: undefined, members: [] });
  else for (const statement of file.statements) add(statement, '');
  return sections;
}

/** In the order of the file, by their nodes. */
export function sectionsOf(file: ts.SourceFile): ReadonlyMap<ts.Node, Section> {
  return cached(byFile, file, () => split(file));
}

export function sectionAround(node: ts.Node): Section | undefined {
  const sections = sectionsOf(node.getSourceFile());
  const found = ts.findAncestor(node, (each) => sections.has(each));
  return found && sections.get(found);
}

/** Where an imported or re-exported name comes from. */
export function specifierOf(node: ts.Node): ts.Expression | undefined {
  return ts.findAncestor(node, (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each))?.moduleSpecifier;
}

/** A section's nodes, less those of the sections inside it. */
export function nodesOf({ node: root, members }: Section): ts.Node[] {
  const inner = new Set(members.map(({ node }) => node));
  const nodes = [root];
  for (const node of nodes)
    ts.forEachChild(node, (child) => {
      if (!inner.has(child)) nodes.push(child);
    });
  return nodes;
}

/** It only gives another name to something that is declared elsewhere. */
export function isAlias({ node }: Section): boolean {
  if (ts.isExportAssignment(node)) return ts.isIdentifier(node.expression);
  return ts.isExportSpecifier(node) || ts.isImportEqualsDeclaration(node) || specifierOf(node) !== undefined;
}
