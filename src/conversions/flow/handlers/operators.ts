import ts from '../../../core/typescript.cjs';
import { listOf, recordReturn, unlessEmpty, waive } from '../events.js';
import type { Handlers, Reader } from '../reader.js';
import { choiceOf, derivedFrom, NOTHING, trackedOptionsOf, type Value } from '../values.js';
import { assign } from './patterns.js';

function readAssignment(reader: Reader, node: ts.BinaryExpression): Value {
  const operator = node.operatorToken.kind;
  const previous = operator === ts.SyntaxKind.EqualsToken ? undefined : reader.read(node.left);
  const right = reader.read(node.right);
  const keepsOperand =
    operator === ts.SyntaxKind.QuestionQuestionEqualsToken ||
    operator === ts.SyntaxKind.BarBarEqualsToken ||
    operator === ts.SyntaxKind.AmpersandAmpersandEqualsToken;
  const value: Value = !previous || keepsOperand ? right : { ...derivedFrom([right]), isAccumulated: true };
  assign(reader, node.left, value, node);
  return previous ? choiceOf([previous, value]) : value;
}

function readBinary(reader: Reader, node: ts.BinaryExpression): Value {
  const { SyntaxKind } = ts;
  const operator = node.operatorToken.kind;
  if (operator >= SyntaxKind.FirstAssignment && operator <= SyntaxKind.LastAssignment)
    return readAssignment(reader, node);
  const left = reader.read(node.left);
  if (operator === SyntaxKind.AmpersandAmpersandToken)
    return choiceOf([reader.readGuarded(node.right, left, node)], [left]);
  const right = reader.read(node.right);
  if (operator === SyntaxKind.BarBarToken || operator === SyntaxKind.QuestionQuestionToken)
    return choiceOf([left, right]);
  if (operator === SyntaxKind.InstanceOfKeyword || operator === SyntaxKind.InKeyword)
    for (const tested of trackedOptionsOf(operator === SyntaxKind.InKeyword ? right : left)) tested.isTested = true;
  return operator === SyntaxKind.CommaToken ? right : derivedFrom([left, right]);
}

function readConditional(reader: Reader, node: ts.ConditionalExpression): Value {
  const condition = reader.read(node.condition);
  const branches = [node.whenTrue, node.whenFalse].map((branch) =>
    unlessEmpty(reader.readGuarded(branch, condition, node), branch, node),
  );
  return choiceOf(branches, [condition]);
}

function readVoid(reader: Reader, node: ts.VoidExpression): Value {
  const operand = reader.read(node.expression);
  waive(operand);
  // `void [source.a, source.b]` waives several at once.
  if (ts.isArrayLiteralExpression(node.expression) && operand.kind === 'list') {
    for (const item of operand.writes ?? []) waive(item.value);
  }
  return NOTHING;
}

/** Deleting a field is a decision about it, like writing `undefined`. */
function readDelete(reader: Reader, node: ts.DeleteExpression): Value {
  assign(reader, node.expression, NOTHING, node);
  return NOTHING;
}

function readUnary(reader: Reader, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Value {
  const operand = reader.read(node.operand);
  const isUpdate = node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
  if (isUpdate) assign(reader, node.operand, derivedFrom([]), node);
  return operand.kind === 'constant' && !isUpdate ? { kind: 'constant', node } : derivedFrom([operand]);
}

function readYield(reader: Reader, node: ts.YieldExpression): Value {
  const value = reader.read(node.expression);
  recordReturn(reader, node.asteriskToken ? value : listOf(reader, node, [value]), node);
  return derivedFrom([]);
}

export const operatorHandlers: Handlers = {
  BinaryExpression: readBinary,
  ConditionalExpression: readConditional,
  VoidExpression: readVoid,
  DeleteExpression: readDelete,
  PrefixUnaryExpression: readUnary,
  PostfixUnaryExpression: readUnary,
  YieldExpression: readYield,
};
