import ts from '../../../core/typescript.cjs';
import { recordReturn, recordWrite } from '../events.js';
import type { Handlers, Reader } from '../reader.js';
import { Scope } from '../scope.js';
import { choiceOf, type FunctionValue, type InputValue, NOTHING, RECEIVER, type Value } from '../values.js';
import { bind } from './patterns.js';

function createFunction(reader: Reader, node: ts.FunctionLikeDeclaration): FunctionValue {
  const created: FunctionValue = {
    kind: 'function',
    node,
    outer: reader.current,
    parameters: [],
    self: undefined,
    returns: [],
    reads: [],
    typeHints: [],
  };
  if (!ts.isArrowFunction(node) || ts.isPropertyDeclaration(node.parent)) {
    created.self = { kind: 'input', node, position: RECEIVER, scope: created };
  }
  reader.flow.functions.set(node, created);
  return created;
}

function bindParameters(reader: Reader, owner: FunctionValue, given: readonly (Value | undefined)[]): void {
  for (const parameter of owner.node.parameters) {
    const { name } = parameter;
    if (ts.isIdentifier(name) && name.text === 'this') continue;
    const position = owner.parameters.length;
    const input: InputValue = { kind: 'input', node: parameter, position, scope: owner };
    owner.parameters.push(input);
    const argument = given[position] ?? input;
    const value = parameter.initializer ? choiceOf([argument, reader.read(parameter.initializer)]) : argument;
    bind(reader, name, value, reader.scope);
    if (owner.self && ts.isIdentifier(name) && ts.isParameterPropertyDeclaration(parameter, owner.node)) {
      recordWrite(reader, owner.self, { key: name.text, value, node: parameter });
    }
  }
}

function readBody(reader: Reader, owner: FunctionValue, given: readonly (Value | undefined)[]): void {
  // lost-fields-ignore guard -- what is not named stays as it is
  const position = { scope: new Scope(reader.scope, true), current: owner, self: owner.self ?? reader.self };
  reader.at(position, () => {
    bindParameters(reader, owner, given);
    const { body } = owner.node;
    const value = reader.read(body);
    if (body && !ts.isBlock(body)) recordReturn(reader, value, body);
  });
}

/** Reads a callback in place, with its parameters bound to `given`, and gives what it returns. */
export function readCallback(
  reader: Reader,
  node: ts.ArrowFunction | ts.FunctionExpression,
  given: readonly (Value | undefined)[],
): Value {
  const callback = createFunction(reader, node);
  callback.given = given;
  readBody(reader, callback, given);
  return choiceOf(callback.returns.map((returned) => returned.value));
}

function readFunction(reader: Reader, node: ts.FunctionLikeDeclaration): Value {
  if (!node.body) return NOTHING;
  const created = createFunction(reader, node);
  reader.postpone(() => {
    readBody(reader, created, []);
  });
  return created;
}

function readClass(reader: Reader, node: ts.ClassLikeDeclaration): Value {
  const self: InputValue = { kind: 'input', node, position: undefined, scope: reader.current };
  for (const member of node.members) {
    if (ts.isPropertyDeclaration(member) || ts.isClassStaticBlockDeclaration(member)) {
      reader.postpone(() => {
        const value = reader.at({ self }, () =>
          reader.read(ts.isPropertyDeclaration(member) ? member.initializer : member.body),
        );
        reader.flow.constants.set(member, value);
      });
    } else if (!ts.isIndexSignatureDeclaration(member)) {
      reader.read(member);
    }
  }
  return NOTHING;
}

export const functionHandlers: Handlers = {
  FunctionDeclaration: readFunction,
  FunctionExpression: readFunction,
  ArrowFunction: readFunction,
  MethodDeclaration: readFunction,
  Constructor: readFunction,
  GetAccessor: readFunction,
  SetAccessor: readFunction,
  ClassDeclaration: readClass,
  ClassExpression: readClass,
};
