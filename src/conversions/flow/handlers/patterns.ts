import ts from '../../../core/typescript.cjs';
import { readComputedKey, readComputedMember, readMember, recordWrite } from '../events.js';
import type { Reader } from '../reader.js';
import type { Scope } from '../scope.js';
import { keyOf, literalKeyOf, unwrap } from '../../../core/syntax.js';
import {
  choiceOf,
  ELEMENT,
  type Guard,
  NOTHING,
  optionsOf,
  type RestValue,
  trackedOptionsOf,
  type Value,
} from '../values.js';

/** One part of a destructuring, whether it declares variables or assigns to existing places. */
interface Part {
  readonly node: ts.Node;
  readonly name: ts.Node | undefined;
  readonly fallback: ts.Expression | undefined;
  readonly isRest: boolean;
  readonly receive: (value: Value) => void;
}

function withFallback(reader: Reader, value: Value, fallback: ts.Expression | undefined): Value {
  return fallback ? choiceOf([value, reader.read(fallback)]) : value;
}

function takeKey(reader: Reader, whole: Value, { name, node }: Part): Value {
  if (!name) return NOTHING;
  const key = keyOf(name);
  if (key !== undefined) return readMember(reader, whole, key, node);
  return readComputedMember(reader, whole, reader.read(name), node);
}

function destructureObject(reader: Reader, whole: Value, parts: readonly Part[]): void {
  const restPart = parts.find((part) => part.isRest);
  const rest: RestValue | undefined = restPart && {
    kind: 'rest',
    node: restPart.node,
    keysRead: new Set(),
    whole,
    scope: reader.current,
  };
  for (const part of parts.filter(({ isRest }) => !isRest)) {
    const taken = takeKey(reader, whole, part);
    for (const member of optionsOf(taken)) if (rest && member.kind === 'member') (member.namedBeside ??= []).push(rest);
    part.receive(withFallback(reader, taken, part.fallback));
  }
  if (!rest) return;
  for (const tracked of trackedOptionsOf(whole)) (tracked.rests ??= []).push(rest);
  restPart?.receive(rest);
}

function itemAt(reader: Reader, whole: Value, index: number, node: ts.Node): Value {
  const isTuple =
    whole.kind === 'list' && ts.isArrayLiteralExpression(whole.node) && !whole.node.elements.some(ts.isSpreadElement);
  if (isTuple) return whole.writes?.[index]?.value ?? NOTHING;
  return readMember(reader, whole, String(index), node);
}

function destructureArray(reader: Reader, whole: Value, parts: readonly (Part | undefined)[]): void {
  parts.forEach((part, index) => {
    part?.receive(part.isRest ? whole : withFallback(reader, itemAt(reader, whole, index, part.node), part.fallback));
  });
}

/** Declares the names of a variable or parameter in `scope`. */
export function bind(reader: Reader, name: ts.BindingName, value: Value | undefined, scope: Scope): void {
  if (ts.isIdentifier(name)) {
    scope.declare(name.text, { value, guard: reader.guard });
    return;
  }
  const toPart = (element: ts.BindingElement): Part => ({
    node: element,
    name: element.propertyName ?? element.name,
    fallback: element.initializer,
    isRest: element.dotDotDotToken !== undefined,
    receive: (part) => {
      // The native compiler leaves a hole in an array pattern without a name.
      if ((element.name as ts.Node | undefined) !== undefined) bind(reader, element.name, part, scope);
    },
  });
  if (ts.isObjectBindingPattern(name)) destructureObject(reader, value ?? NOTHING, name.elements.map(toPart));
  else
    destructureArray(
      reader,
      value ?? NOTHING,
      name.elements.map((item) => (ts.isBindingElement(item) ? toPart(item) : undefined)),
    );
}

function conditionsSince(guard: Guard | undefined, start: Guard | undefined): Value[] {
  const conditions: Value[] = [];
  for (let current = guard; current && current !== start; current = current.outer) conditions.push(current.condition);
  return conditions;
}

/** Whether an assignment is a statement of an `if` block, so that it has run for all the statements after it. */
function isStepOfBranch(node: ts.Node): boolean {
  const block = node.parent.parent;
  const isPlain = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isPlain && ts.isExpressionStatement(node.parent) && ts.isBlock(block) && ts.isIfStatement(block.parent);
}

function assignVariable(reader: Reader, name: string, value: Value, node: ts.Node): void {
  const found = reader.scope.find(name);
  for (let variable = found; variable; variable = variable.outside) {
    // `if (x.flag) mode = 'on'` makes `mode` depend on `x.flag`.
    const conditions = value.kind === 'constant' ? conditionsSince(reader.guard, variable.guard) : [];
    variable.value = choiceOf(variable.value ? [variable.value, value] : [value], conditions);
  }
  const isNewObject = value.kind === 'object' || value.kind === 'call';
  if (found && isNewObject && !reader.scope.declares(name) && isStepOfBranch(node))
    reader.scope.declare(name, { value, guard: reader.guard, outside: found });
}

function toAssignedPart(reader: Reader, node: ts.Node, name: ts.Node | undefined, place: ts.Expression): Part {
  const hasFallback = ts.isBinaryExpression(place) && place.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return {
    node,
    name,
    fallback: hasFallback ? place.right : undefined,
    isRest: ts.isSpreadAssignment(node) || ts.isSpreadElement(node),
    receive: (value) => {
      assign(reader, hasFallback ? place.left : place, value, node);
    },
  };
}

function assignedPartsOf(reader: Reader, pattern: ts.ObjectLiteralExpression): Part[] {
  return pattern.properties.flatMap((property) => {
    if (ts.isSpreadAssignment(property)) return toAssignedPart(reader, property, undefined, property.expression);
    if (ts.isPropertyAssignment(property)) return toAssignedPart(reader, property, property.name, property.initializer);
    return ts.isShorthandPropertyAssignment(property)
      ? toAssignedPart(reader, property, property.name, property.name)
      : [];
  });
}

/** Stores `value` in the left side of an assignment. */
export function assign(reader: Reader, left: ts.Expression, value: Value, node: ts.Node): void {
  const place = unwrap(left);
  if (ts.isIdentifier(place)) {
    assignVariable(reader, place.text, value, node);
  } else if (ts.isPropertyAccessExpression(place)) {
    recordWrite(reader, reader.read(place.expression), { key: place.name.text, value, node });
  } else if (ts.isElementAccessExpression(place)) {
    const target = reader.read(place.expression);
    const key = literalKeyOf(place.argumentExpression);
    const computedKey = key === undefined ? readComputedKey(reader, place.argumentExpression) : undefined;
    recordWrite(reader, target, { key: key ?? ELEMENT, computedKey, value, node });
  } else if (ts.isObjectLiteralExpression(place)) {
    destructureObject(reader, value, assignedPartsOf(reader, place));
  } else if (ts.isArrayLiteralExpression(place)) {
    const parts = place.elements.map((item) =>
      toAssignedPart(reader, item, undefined, ts.isSpreadElement(item) ? item.expression : item),
    );
    destructureArray(reader, value, parts);
  }
}
