// Where the entries of a list go.
import { wordsOf } from '../../core/name-words.js';
import { descendantsOf, keyOf, lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Codebase } from '../../syntax/codebase.js';
import { looseName } from '../../syntax/names.js';
import { variableAt } from '../neighbour/variables.js';

type Holder = ts.VariableDeclaration | ts.PropertyDeclaration | ts.TypeAliasDeclaration;

function isBoundary(node: ts.Node): boolean {
  return ts.isStatement(node) || ts.isSourceFile(node) || ts.isFunctionLike(node) || ts.isClassLike(node);
}

/** A node and those around it, inside its statement. */
function enclosing(node: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (let outer = node; !isBoundary(outer); outer = outer.parent) nodes.push(outer);
  return nodes;
}

/** The variable, the property of a class or the type that holds the list itself, or a `Set` of it. */
function declarationHolding(list: ts.Node): Holder | undefined {
  const { parent } = outermostWrapperOf(list);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isTypeAliasDeclaration(parent))
    return parent;
  const isKept = ts.isCallOrNewExpression(parent) && /^(?:Set|Object\.freeze)$/.test(parent.expression.getText());
  return isKept ? declarationHolding(parent) : undefined;
}

function isMemberName(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
}

function namesIn(file: ts.SourceFile, name: string): ts.Node[] {
  return [...descendantsOf(file)].filter((node) => ts.isMemberName(node) && node.text === name);
}

function mentionsInOwnFile(holder: Holder, name: string): ts.Node[] {
  return namesIn(holder.getSourceFile(), name).filter((node) => {
    if (ts.isTypeAliasDeclaration(holder)) return ts.isTypeReferenceNode(node.parent);
    if (node === holder.name) return false;
    return isMemberName(node) ? ts.isPropertyDeclaration(holder) : variableAt(node, name) === holder;
  });
}

/** A name is followed by its spelling alone: one mention too many costs an edit, and one too few may do harm. */
function mentionsInImporters(holder: Holder, name: string, project: Codebase): ts.Node[] {
  if (!(ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export)) return [];
  const imported = new RegExp(String.raw`\bimport\b[^;{}]*\{[^}]*\b${name.replaceAll('$', '\\$')}\b(?: as (\w+))?`);
  return project.mentioning(looseName(name)).flatMap((source) => {
    const [found, local = name] = imported.exec(source.text) ?? [];
    const file = found === undefined ? undefined : source.syntax();
    const names = file ? namesIn(file, local) : [];
    return names.filter((node) => !isMemberName(node) && !ts.isImportSpecifier(node.parent));
  });
}

/** The list's own expression, and each mention of what holds it: also in other files, if `project` is given. */
export function mentionsOfList(list: ts.Node, project?: Codebase): ts.Node[] {
  const found = new Set(ts.isSourceFile(list) ? [] : [outermostWrapperOf(list)]);
  for (const node of found) {
    const holder = declarationHolding(node);
    const name = holder && keyOf(holder.name);
    if (!holder || name === undefined) continue;
    const mentions = [
      ...mentionsInOwnFile(holder, name),
      ...(project ? mentionsInImporters(holder, name, project) : []),
    ];
    for (const each of mentions) found.add(outermostWrapperOf(isMemberName(each) ? each.parent : each));
  }
  return [...found];
}

function labelOf(node: ts.Node, inner: ts.Node | undefined): string | undefined {
  // In `a(list).b()` the list is not given to `b`.
  if (ts.isCallOrNewExpression(node)) return inner === node.expression ? undefined : lastNameOf(node.expression);
  if (ts.isTypeReferenceNode(node)) return node.typeName.getText();
  if (ts.isBinaryExpression(node) && inner === node.right && node.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return lastNameOf(node.left);
  const { name } = node as ts.NamedDeclaration;
  return name && !ts.isPropertyAccessExpression(node) ? keyOf(name) : undefined;
}

/** The words of a name with a space between them, which is what the patterns of this folder are tried on. */
export function spaced(name: string): string {
  return wordsOf(name).join(' ');
}

/** The words of the keys, calls and variables that a node is given to, the nearest first: `omit`, then `find many`. */
export function labelsAround(node: ts.Node): string[] {
  const nodes = enclosing(node);
  const holder = nodes.at(-1)?.parent ?? node;
  const isType = ts.isTypeAliasDeclaration(holder) || ts.isInterfaceDeclaration(holder) || ts.isClassLike(holder);
  const labels = nodes.flatMap((outer, index) => labelOf(outer, nodes[index - 1]) ?? []);
  return [...labels, ...(isType && holder.name ? [holder.name.text] : [])].map(spaced);
}

/** The same of the whole code of each call that takes a node: `logger info`, `create hash sha update`. */
export function calleesAround(node: ts.Node): string[] {
  return enclosing(node)
    .filter(ts.isCallOrNewExpression)
    .filter(({ expression }) => expression.end <= node.pos)
    .map(({ expression }) => spaced(expression.getText()));
}
