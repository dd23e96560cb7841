// Where the entries of a list go, as far as its own file shows.
import { wordsOf } from '../../core/name-words.js';
import { descendantsOf, keyOf, lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { variableAt } from '../neighbour/variables.js';

function isBoundary(node: ts.Node): boolean {
  return ts.isStatement(node) || ts.isSourceFile(node) || ts.isFunctionLike(node) || ts.isClassLike(node);
}

/** A node and those around it, inside its statement. */
function enclosing(node: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (let outer = node; !isBoundary(outer); outer = outer.parent) nodes.push(outer);
  return nodes;
}

/** The variable or the property of a class that holds the list itself, or a `Set` of it. */
export function variableHolding(list: ts.Node): ts.VariableDeclaration | ts.PropertyDeclaration | undefined {
  if (ts.isSourceFile(list)) return undefined;
  const { parent } = outermostWrapperOf(list);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return parent;
  const isKept = ts.isCallOrNewExpression(parent) && /^(?:Set|Object\.freeze)$/.test(parent.expression.getText());
  return isKept ? variableHolding(parent) : undefined;
}

/** The list's own expression, and each mention of the variable that holds it. */
export function mentionsOfList(list: ts.Node): ts.Node[] {
  const variable = variableHolding(list);
  const name = variable && keyOf(variable.name);
  const isMention = (node: ts.Node): boolean =>
    ts.isMemberName(node) &&
    node.text === name &&
    node !== variable?.name &&
    (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node
      ? variable?.kind === ts.SyntaxKind.PropertyDeclaration
      : variableAt(node, name) === variable);
  const mentions = name === undefined ? [] : [...descendantsOf(list.getSourceFile())].filter(isMention);
  const whole = (node: ts.Node): ts.Node =>
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node;
  return ts.isSourceFile(list) ? [] : [list, ...mentions.map(whole)].map(outermostWrapperOf);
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

/** The words of the keys, calls and variables that a node is given to, the nearest first: `omit`, then `find many`. */
export function labelsAround(node: ts.Node): string[] {
  const nodes = enclosing(node);
  const holder = nodes.at(-1)?.parent;
  const alias = holder && ts.isTypeAliasDeclaration(holder) ? [holder.name.text] : [];
  const labels = nodes.flatMap((outer, index) => labelOf(outer, nodes[index - 1]) ?? []);
  return [...labels, ...alias].map((label) => wordsOf(label).join(' '));
}
