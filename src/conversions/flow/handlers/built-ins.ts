import ts from '../../../core/typescript.cjs';
import { createCall, listOf, readComputedKey, readMember, recordCopy, recordWrite } from '../events.js';
import type { Reader } from '../reader.js';
import { literalKeyOf, unwrap } from '../../../core/syntax.js';
import { choiceOf, derivedFrom, ELEMENT, NOTHING, optionsOf, trackedOptionsOf, type Value } from '../values.js';
import { readCallback } from './functions.js';

/** An array's method takes a callback and at most one more argument. */
const MAX_ARGUMENTS = 2;

type BuiltInMethod = (reader: Reader, node: ts.CallExpression, receiver: Value) => Value;
type BuiltInFunction = (reader: Reader, node: ts.CallExpression, first: Value) => Value;

const elementOf = (reader: Reader, collection: Value): Value => readMember(reader, collection, ELEMENT);

/** Calls a callback argument, inline or named, with `given`. */
function invoke(reader: Reader, node: ts.CallExpression, position: number, given: readonly Value[]): Value {
  const argument = node.arguments[position];
  if (!argument) return NOTHING;
  const calleeNode = unwrap(argument);
  if (ts.isArrowFunction(calleeNode) || ts.isFunctionExpression(calleeNode))
    return readCallback(reader, calleeNode, given);
  const callee = reader.read(calleeNode);
  return createCall(reader, { node, calleeNode, callee, receiver: undefined, args: given, spreadFrom: Infinity });
}

const invokeOnElement: BuiltInMethod = (reader, node, receiver) =>
  invoke(reader, node, 0, [elementOf(reader, receiver)]);

const map: BuiltInMethod = (reader, node, receiver) =>
  listOf(reader, node, [invokeOnElement(reader, node, receiver)], receiver);

const flatMap: BuiltInMethod = (reader, node, receiver) => {
  const results = optionsOf(invokeOnElement(reader, node, receiver));
  const items = results.flatMap((result) =>
    result.kind === 'list' ? (result.writes ?? []).map(({ value }) => value) : result,
  );
  return listOf(reader, node, [choiceOf(items)], receiver);
};

const filter: BuiltInMethod = (reader, node, receiver) => {
  invokeOnElement(reader, node, receiver);
  return receiver;
};

const sort: BuiltInMethod = (reader, node, receiver) => {
  invoke(reader, node, 0, [elementOf(reader, receiver), elementOf(reader, receiver)]);
  return receiver;
};

const find: BuiltInMethod = (reader, node, receiver) => elementOf(reader, filter(reader, node, receiver));

const test: BuiltInMethod = (reader, node, receiver) =>
  derivedFrom([receiver, invokeOnElement(reader, node, receiver)]);

const reduce: BuiltInMethod = (reader, node, receiver) => {
  const initial = reader.read(node.arguments[1]);
  const step = invoke(reader, node, 0, [initial, elementOf(reader, receiver)]);
  return choiceOf([initial, step], [receiver]);
};

const then: BuiltInMethod = (reader, node, receiver) => {
  const result = invoke(reader, node, 0, [receiver]);
  reader.read(node.arguments[1]);
  return choiceOf([result], [receiver]);
};

const CALLBACK_METHODS = new Map<string, BuiltInMethod>([
  ['map', map],
  ['flatMap', flatMap],
  ['filter', filter],
  ['sort', sort],
  ['toSorted', sort],
  ['find', find],
  ['findLast', find],
  ['forEach', test],
  ['some', test],
  ['every', test],
  ['reduce', reduce],
  ['then', then],
]);

/** Methods whose result holds the receiver's own elements. */
const VIEWS = new Set(['values', 'slice', 'sort', 'toSorted', 'reverse', 'toReversed', 'flat', 'toArray']);

function mayBeCallback(node: ts.Expression | undefined): boolean {
  const inner = node && unwrap(node);
  return (
    !!inner &&
    (ts.isFunctionLike(inner) ||
      ts.isIdentifier(inner) ||
      ts.isPropertyAccessExpression(inner) ||
      ts.isCallExpression(inner))
  );
}

export function readBuiltInMethod(
  reader: Reader,
  node: ts.CallExpression,
  receiver: Value,
  method: string,
): Value | undefined {
  if (receiver === reader.self) return undefined;
  const [first] = node.arguments;
  if (first ? method === 'slice' || method === 'flat' : VIEWS.has(method)) {
    for (const argument of node.arguments) reader.read(argument);
    return receiver;
  }
  const handler = CALLBACK_METHODS.get(method);
  if (!handler || !first || node.arguments.length > MAX_ARGUMENTS) return undefined;
  // `find(query)` on a repository is no search of an array, so a name does not count as its callback.
  const isCallback = handler === find ? ts.isFunctionLike(unwrap(first)) : mayBeCallback(first);
  return isCallback ? handler(reader, node, receiver) : undefined;
}

const identity: BuiltInFunction = (_reader, _node, first) => first;

const assign: BuiltInFunction = (reader, node, target) => {
  for (const argument of node.arguments.slice(1)) {
    const from = ts.isSpreadElement(argument)
      ? elementOf(reader, reader.read(argument.expression))
      : reader.read(argument);
    recordCopy(reader, target, from, argument);
  }
  return target;
};

const define: BuiltInFunction = (reader, node, target) => {
  const [, name, descriptor] = node.arguments;
  const key = name && literalKeyOf(name);
  const computedKey = name && key === undefined ? readComputedKey(reader, name) : undefined;
  recordWrite(reader, target, {
    key: key ?? ELEMENT,
    computedKey,
    value: derivedFrom([reader.read(descriptor)]),
    node,
  });
  return target;
};

/** Enumerating an object may read any of its fields. */
const values: BuiltInFunction = (_reader, _node, object) => {
  for (const tracked of trackedOptionsOf(object)) (tracked.lookups ??= []).push(derivedFrom([]));
  return object;
};

const from: BuiltInFunction = (reader, node, collection) =>
  node.arguments.length > 1
    ? listOf(reader, node, [invoke(reader, node, 1, [elementOf(reader, collection)])], collection)
    : collection;

const FUNCTIONS = new Map<string, ReadonlyMap<string, BuiltInFunction>>([
  [
    'Object',
    new Map([
      ['assign', assign],
      ['defineProperties', assign],
      ['defineProperty', define],
      ['freeze', identity],
      ['seal', identity],
      ['values', values],
    ]),
  ],
  ['Reflect', new Map([['set', define]])],
  ['Array', new Map([['from', from]])],
  [
    'Promise',
    new Map([
      ['resolve', identity],
      ['all', identity],
    ]),
  ],
]);

export function readBuiltInFunction(reader: Reader, node: ts.CallExpression, callee: ts.Expression): Value | undefined {
  if (!ts.isPropertyAccessExpression(callee) || !ts.isIdentifier(callee.expression)) return undefined;
  const handler = FUNCTIONS.get(callee.expression.text)?.get(callee.name.text);
  const [first] = node.arguments;
  return handler && first && !ts.isSpreadElement(first) ? handler(reader, node, reader.read(first)) : undefined;
}
