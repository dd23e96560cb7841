import ts from '../../../core/typescript.cjs';
import { createCall, mention, readMember, recordWrite } from '../events.js';
import type { Handlers, Reader } from '../reader.js';
import { keyOf, keyReadBy, keyWrittenBy, literalKeyOf, unwrap } from '../../../core/syntax.js';
import { type CallValue, chainStartOf, choiceOf, ELEMENT, isTracked, NOTHING, type Value } from '../values.js';
import { readBuiltInFunction, readBuiltInMethod } from './built-ins.js';
import { readCallback } from './functions.js';

function fillsKey(node: ts.Node, key: string): boolean {
  const around = ts.findAncestor(node, (outer) => ts.isPropertyAssignment(outer) || ts.isStatement(outer));
  return !!around && ts.isPropertyAssignment(around) && keyOf(around.name) === key;
}

/** Accessor methods and the methods of collections read and write like plain members. */
function recordAccess(reader: Reader, call: CallValue, receiver: Value, method: string): void {
  const { node, args } = call;
  const [first = NOTHING, second] = args;
  const literalKey = first.kind === 'constant' && first.node ? literalKeyOf(first.node) : undefined;
  if (args.length === 0) {
    call.gets = readMember(reader, receiver, keyReadBy(method), node);
  } else if (method === 'get' && literalKey !== undefined) {
    call.gets = readMember(reader, receiver, literalKey, node);
  } else if (second && (method === 'set' || method === 'append')) {
    const [keyNode] = node.arguments ?? [];
    const computedKey = keyNode && literalKey === undefined ? { value: first, node: keyNode } : undefined;
    recordWrite(reader, receiver, { key: literalKey ?? ELEMENT, computedKey, value: second, node });
  } else if (method === 'push' || method === 'unshift' || method === 'add') {
    recordWrite(reader, receiver, { key: ELEMENT, value: choiceOf(args), node });
  } else {
    const key = keyWrittenBy(method);
    if (key !== undefined)
      recordWrite(reader, chainStartOf(receiver), { key, value: choiceOf(args), node, bySetter: true });
    // A callback stored in a field is read by calling it.
    const member = readMember(reader, receiver, method, node);
    if (fillsKey(node, method)) call.runs = member;
  }
}

function readPlainCall(
  reader: Reader,
  node: ts.CallExpression | ts.NewExpression,
  receiver: Value | undefined,
): CallValue {
  const calleeNode = unwrap(node.expression);
  const argumentNodes: readonly ts.Expression[] = node.arguments ?? [];
  const spreadAt = argumentNodes.findIndex(ts.isSpreadElement);
  const call = createCall(reader, {
    node,
    calleeNode,
    callee: receiver ? undefined : reader.read(calleeNode),
    receiver,
    args: argumentNodes.map((argument) =>
      ts.isSpreadElement(argument)
        ? readMember(reader, reader.read(argument.expression), ELEMENT)
        : reader.read(argument),
    ),
    spreadFrom: spreadAt < 0 ? Infinity : spreadAt,
  });
  if (receiver && call.method !== undefined) recordAccess(reader, call, receiver, call.method);
  else if (call.callee && !call.isNew && call.args.length === 0 && isTracked(call.callee))
    call.gets = readMember(reader, call.callee, '()', node);
  return call;
}

function readCall(reader: Reader, node: ts.CallExpression): Value {
  const callee = unwrap(node.expression);
  if (callee.kind === ts.SyntaxKind.SuperKeyword) return readPlainCall(reader, node, reader.self);
  if ((ts.isArrowFunction(callee) || ts.isFunctionExpression(callee)) && node.arguments.length === 0) {
    return mention(readCallback(reader, callee, []), node);
  }
  const builtIn = readBuiltInFunction(reader, node, callee);
  if (builtIn) return mention(builtIn, node);
  if (!ts.isPropertyAccessExpression(callee)) return readPlainCall(reader, node, undefined);
  const receiver = reader.read(callee.expression);
  const result = readBuiltInMethod(reader, node, receiver, callee.name.text);
  return result ? mention(result, node) : readPlainCall(reader, node, receiver);
}

function readNew(reader: Reader, node: ts.NewExpression): Value {
  reader.current?.typeHints.push(node.expression);
  return readPlainCall(reader, node, undefined);
}

export const callHandlers: Handlers = { CallExpression: readCall, NewExpression: readNew };
