import type ts from '../../../core/typescript.cjs';
import { mention, readComputedMember, readMember } from '../events.js';
import type { Handlers, Reader } from '../reader.js';
import { literalKeyOf } from '../../../core/syntax.js';
import { NOTHING, type Value } from '../values.js';

function readIdentifier(reader: Reader, node: ts.Identifier): Value {
  const name = node.text;
  if (name === 'undefined') return { kind: 'constant', node };
  let variable = reader.scope.find(name);
  if (!variable) {
    variable = { value: undefined, guard: undefined };
    reader.fileScope.declare(name, variable);
  }
  variable.value ??= { kind: 'input', node, position: undefined, scope: undefined };
  return mention(variable.value, node);
}

function readElementAccess(reader: Reader, node: ts.ElementAccessExpression): Value {
  const owner = reader.read(node.expression);
  const key = literalKeyOf(node.argumentExpression);
  if (key !== undefined) return readMember(reader, owner, key, node);
  return readComputedMember(reader, owner, reader.read(node.argumentExpression), node);
}

const readSelf = (reader: Reader): Value => reader.self ?? NOTHING;
const readInner = (reader: Reader, node: { expression: ts.Expression }): Value => reader.read(node.expression);

function readAssertion(reader: Reader, node: ts.AssertionExpression | ts.SatisfiesExpression): Value {
  reader.current?.typeHints.push(node.type);
  return mention(reader.read(node.expression), node);
}

export const referenceHandlers: Handlers = {
  Identifier: readIdentifier,
  ThisKeyword: readSelf,
  SuperKeyword: readSelf,
  PropertyAccessExpression: (reader, node: ts.PropertyAccessExpression) =>
    readMember(reader, reader.read(node.expression), node.name.text, node),
  ElementAccessExpression: readElementAccess,
  ParenthesizedExpression: readInner,
  NonNullExpression: readInner,
  AwaitExpression: readInner,
  ExpressionWithTypeArguments: readInner,
  AsExpression: readAssertion,
  SatisfiesExpression: readAssertion,
  TypeAssertionExpression: readAssertion,
};
