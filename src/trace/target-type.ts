import { isWrapper } from '../flow/syntax.js';
import { ELEMENT, type FunctionValue, type Tracked } from '../flow/values.js';
import { LIMITS } from '../limits.js';
import { alternativesOf, typeArgumentsOf, typesInside } from '../shapes/containers.js';
import { constraintOnArgument, isInferredFrom } from '../shapes/contextual-type.js';
import { emptyShape, type Shape } from '../shapes/shapes.js';
import { memberInPlay, type WrittenKeys } from '../shapes/union-member.js';
import ts from '../typescript.cjs';
import { localCallersOf } from './callees.js';
import { type Fill, fillOf } from './fill.js';
import { memoised, type Tracer } from './tracer.js';
import { ownerNodeOf, ownTypesOf, typeBehindAssertions } from './value-type.js';

/** A type that the code expects a value to have. */
interface Expectation {
  readonly types: readonly ts.Type[];
  /** It only says what some user of the value needs, so the value may hold more. */
  readonly isOpen: boolean;
}

export interface TargetType {
  readonly shape: Shape;
  /** Every member of the declared union, in play or not. */
  readonly alternatives: readonly Shape[];
  readonly isOpen: boolean;
}

function isUsedWhole(node: ts.Node): boolean {
  const { parent } = node;
  if (isWrapper(parent)) return true;
  return (
    !ts.isPropertyAccessExpression(parent) &&
    !ts.isElementAccessExpression(parent) &&
    !ts.isSpreadAssignment(parent) &&
    !ts.isExpressionStatement(parent)
  );
}

function* expectedInPlace(tracer: Tracer, value: Tracked): Generator<Expectation> {
  const ownNode =
    value.kind === 'member' || value.kind === 'input' || value.kind === 'rest' ? [] : [value.node as ts.Expression];
  for (const node of [...ownNode, ...(value.mentions ?? [])].filter(isUsedWhole)) {
    const type = tracer.checker.getContextualType(node);
    // A double assertion claims a type that the value does not have.
    const isOpen = ts.isIdentifier(node)
      ? ts.isCallOrNewExpression(node.parent)
      : ts.isAsExpression(node) && ts.isAsExpression(node.parent);
    if (type) yield { types: [type], isOpen };
    const constraint = value.kind === 'object' ? constraintOnArgument(tracer.checker, node) : undefined;
    if (constraint) yield { types: [constraint.type], isOpen: isOpen || constraint.isOpen };
  }
}

/** What becomes of the result of a function that does not declare one. */
function* expectedOfResult(tracer: Tracer, from: FunctionValue, depth: number): Generator<Expectation> {
  for (const { call } of from.handoffs ?? []) {
    for (const { types, isOpen } of expectationsOf(tracer, call, depth)) {
      const inner = typesInside(tracer.checker, types, ELEMENT);
      const generic = types
        .flatMap((type) => alternativesOf(tracer.checker, type))
        .flatMap((type) => typeArgumentsOf(tracer.checker, type).slice(0, 1));
      yield { types: inner.length > 0 ? inner : [...types, ...generic], isOpen };
    }
  }
  if (from.node.type) return;
  for (const call of localCallersOf(tracer, from)) if (!call.copiedInto) yield* expectationsOf(tracer, call, depth);
}

/** Each type that a value is given on its way, nearest first, worked out only as far as it is asked for. */
function* expectationsOf(
  tracer: Tracer,
  value: Tracked,
  depth: number,
  seen = new Set<Tracked>(),
): Generator<Expectation> {
  if (depth > LIMITS.objectDepth || seen.has(value)) return;
  seen.add(value);
  yield* expectedInPlace(tracer, value);
  for (const { holder, key } of value.storedIn ?? []) {
    for (const { types, isOpen } of expectationsOf(tracer, holder, depth + 1, seen))
      yield { types: typesInside(tracer.checker, types, key), isOpen };
  }
  for (const outer of value.copiedInto ?? []) yield* expectationsOf(tracer, outer, depth + 1, seen);
  // Going through a function is dearer than going through an object, and rarely needed twice.
  for (const { from } of value.returns ?? [])
    if (!from.given) yield* expectedOfResult(tracer, from, depth + LIMITS.objectDepth / 3);
}

function writtenKeysOf(fill: Fill): WrittenKeys {
  return new Map(
    [...fill.writes].map(([key, [write, ...others]]) => {
      const node = write && others.length === 0 && write.by === 'name' ? write.node : undefined;
      const expression =
        node && ts.isPropertyAssignment(node)
          ? node.initializer
          : node && ts.isShorthandPropertyAssignment(node)
            ? node.name
            : undefined;
      return [key, expression];
    }),
  );
}

function toTargetType(tracer: Tracer, { types, isOpen }: Expectation, fill: Fill): TargetType {
  const shape = memberInPlay(tracer.shapes, types, writtenKeysOf(fill));
  const alternatives = tracer.shapes.alternatives(types);
  return { shape, alternatives, isOpen: isOpen || alternatives.some((alternative) => alternative.isOpen) };
}

function expectedTypeOf(tracer: Tracer, literal: Tracked & { node: ts.Node }, fill: Fill): TargetType | undefined {
  let undeclared: TargetType | undefined;
  for (const expectation of expectationsOf(tracer, literal, 0)) {
    if (
      tracer.shapes.alternatives(expectation.types).length === 0 ||
      expectation.types.some((type) => isInferredFrom(tracer.checker, type, literal.node))
    )
      continue;
    const found = toTargetType(tracer, expectation, fill);
    const { kind, fields } = found.shape;
    const fits = fill.writes.size === 0 || [...fill.writes.keys()].some((key) => fields.get(key));
    if (kind === 'oversized' || (kind === 'object' && fits)) return found;
    if (kind === 'unresolved' || kind === 'dictionary')
      undeclared = undeclared?.shape.kind === 'unresolved' ? undeclared : found;
  }
  return undeclared;
}

const UNDECLARED: TargetType = { shape: emptyShape('dictionary'), alternatives: [], isOpen: true };

/** The type that a target is judged against. A literal that nothing types is a dictionary. */
export const targetTypeOf = memoised((tracer: Tracer, target: Tracked): TargetType => {
  const fill = fillOf(tracer, target);
  if (target.kind === 'object') return expectedTypeOf(tracer, target, fill) ?? UNDECLARED;
  const write = target.writes?.find(({ node }) => ts.isBinaryExpression(node));
  const owner = write && ownerNodeOf(write.node);
  const types = owner ? [typeBehindAssertions(tracer, owner)] : ownTypesOf(tracer, target);
  const shape = tracer.shapes.commonTo(tracer.shapes.alternatives(types));
  return { shape, alternatives: [shape], isOpen: shape.isOpen };
}, UNDECLARED);
