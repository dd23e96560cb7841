import { descendantsOf, outermostWrapperOf, unwrap } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { isStatementList } from '../nodes.js';
import { isChainLink, isLogical } from './extent.js';
import { isWrite, ownerOf } from './mentions.js';
import type { Template } from './template.js';
import { variableAt } from './variables.js';

/** The object that a statement writes its field to. */
function targetOf({ mentions }: Template): ts.Expression | undefined {
  const write = mentions.find(isWrite);
  return write && ownerOf(write);
}

/** Whether what comes after a statement may not run, or comes too late: it returns, or it saves the target. */
function isBarrier(statement: ts.Node, target: string | undefined): boolean {
  for (const node of descendantsOf(statement)) {
    if (ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node)) {
      const owner = ts.findAncestor(node, ts.isFunctionLike);
      if (!owner || owner.pos < statement.pos) return true;
    }
    if (!ts.isCallOrNewExpression(node) && !ts.isSpreadAssignment(node)) continue;
    const callee = node.expression;
    const given = ts.isSpreadAssignment(node) ? [callee] : (node.arguments ?? []);
    if (given.some((argument) => unwrap(argument).getText() === target)) return true;
    const isMethod = ts.isPropertyAccessExpression(callee) && callee.expression.getText() === target;
    if (isMethod && !/^(?:get|set|add)[A-Z]/.test(callee.name.text)) return true;
  }
  return false;
}

function holderOf(entry: ts.Node): ts.Node {
  let holder = entry.parent;
  if (isChainLink(entry))
    while (ts.isPropertyAccessExpression(holder) || ts.isCallExpression(holder)) holder = holder.parent;
  const operator = isLogical(holder) && holder.operatorToken.kind;
  while (operator && isLogical(holder.parent) && holder.parent.operatorToken.kind === operator) holder = holder.parent;
  return holder;
}

/**
 * For each entry, something that it shares with those that take effect together with it: in one literal or chain, or in
 * one block with no barrier between them. The entries come in the order of the code.
 */
export function insertionPointsOf<Entry extends Template>(entries: readonly Entry[]): Map<Entry, object> {
  const places = new Map<Entry, object>();
  const latest = new Map<ts.Node, { place: object; index: number }>();
  for (const entry of entries) {
    const holder = holderOf(entry.node);
    const statements: readonly ts.Node[] = isStatementList(holder) ? (holder as ts.Block).statements : [];
    const before = latest.get(holder);
    const index = statements.indexOf(entry.node, before?.index);
    const target = targetOf(entry)?.getText();
    const isParted = before && statements.slice(before.index + 1, index).some((node) => isBarrier(node, target));
    const place = before && !isParted ? before.place : {};
    latest.set(holder, { place, index });
    places.set(entry, place);
  }
  return places;
}

function isNew(target: ts.Expression): boolean {
  if (target.kind === ts.SyntaxKind.ThisKeyword)
    return ts.findAncestor(target, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor;
  if (ts.isCallOrNewExpression(target))
    return ts.isNewExpression(target) || (isChainLink(target) && isNew(target.expression.expression));
  if (ts.isObjectLiteralExpression(target)) return !target.properties.some(ts.isSpreadAssignment);
  const variable = ts.isIdentifier(target) ? variableAt(target, target.text) : undefined;
  const value = variable && ts.isVariableDeclaration(variable) && variable.initializer;
  return !!value && !ts.isIdentifier(unwrap(value)) && isNew(unwrap(value));
}

/** Whether the entry may write over a value that is there already, as one that follows `...stored` does. */
export function mayOverwrite(template: Template): boolean {
  const target = targetOf(template);
  if (target) return !isNew(unwrap(target));
  const { node } = template;
  if (!ts.isObjectLiteralExpression(node.parent)) return false;
  const isWholeSpread = (other: ts.Node): boolean =>
    ts.isSpreadAssignment(other) && !isLogical(unwrap(other.expression)) && other.pos < node.pos;
  const user = outermostWrapperOf(node.parent).parent;
  const [onto] = ts.isCallExpression(user) && user.expression.getText() === 'Object.assign' ? user.arguments : [];
  return node.parent.properties.some(isWholeSpread) || (!!onto && !isNew(unwrap(onto)));
}
