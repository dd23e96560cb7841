import ts from '../../core/typescript.cjs';
import { memoised, type Tracer } from '../calls/tracer.js';
import { ownerNodeOf, ownTypesOf, typeBehindAssertions } from '../calls/value-type.js';
import type { ObjectValue, Tracked } from '../flow/values.js';
import { findInside } from '../shapes/containers.js';
import { isInferredFrom } from '../shapes/contextual-type.js';
import { emptyShape, type Shape } from '../shapes/shapes.js';
import { memberInPlay, type WrittenKeys } from '../shapes/union-member.js';
import { type Fill, fillOf } from '../writes/fill.js';
import { type Expectation, Expectations } from './expectations.js';

export interface TargetType {
  readonly shape: Shape;
  /** Every member of the declared union, in play or not. */
  readonly alternatives: readonly Shape[];
  readonly isOpen: boolean;
}

function initializerOf(node: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAssignment(node)) return node.initializer;
  return ts.isShorthandPropertyAssignment(node) ? node.name : undefined;
}

function writtenKeysOf(fill: Fill): WrittenKeys {
  return new Map(
    [...fill.writes].map(([key, writes]) => {
      const [write, ...others] = writes.filter(({ by }) => by !== 'spread');
      return [key, write && others.length === 0 && write.by === 'name' ? initializerOf(write.node) : undefined];
    }),
  );
}

/** The declared types, if any, that an expectation has for the literal itself. */
function typesFor(tracer: Tracer, { types, isAround }: Expectation, literal: ObjectValue): readonly ts.Type[] {
  const { checker, shapes } = tracer;
  const { node } = literal;
  if (!isAround) return types.some((type) => isInferredFrom(checker, type, node)) ? [] : types;
  const takesLiteral = (type: ts.Type): boolean => {
    const { kind, fields } = shapes.of(type);
    const declaresAll = kind === 'object' && [...fillOf(tracer, literal).writes.keys()].every((key) => fields.get(key));
    return (
      declaresAll &&
      !isInferredFrom(checker, type, node) &&
      checker.isTypeAssignableTo(checker.getTypeAtLocation(node), type)
    );
  };
  const found = findInside(checker, types, takesLiteral);
  return found ? [found] : [];
}

function expectedTypeOf(tracer: Tracer, literal: ObjectValue): TargetType | undefined {
  let undeclared: TargetType | undefined;
  for (const expectation of new Expectations(tracer, literal.node).of(literal)) {
    const types = typesFor(tracer, expectation, literal);
    const alternatives = tracer.shapes.alternatives(types);
    if (alternatives.length === 0) continue;
    // What a dictionary is filled with decides nothing, and is costly to find where its keys are computed.
    const written: WrittenKeys = alternatives.some(({ kind }) => kind === 'object')
      ? writtenKeysOf(fillOf(tracer, literal))
      : new Map();
    const shape = memberInPlay(tracer.shapes, types, written);
    const found = { shape, alternatives, isOpen: expectation.isOpen || alternatives.some(({ isOpen }) => isOpen) };
    const fits = written.size === 0 || [...written.keys()].some((key) => shape.fields.get(key));
    if (shape.kind === 'oversized' || (shape.kind === 'object' && fits)) return found;
    if (shape.kind !== 'object' && undeclared?.shape.kind !== 'unresolved') undeclared = found;
  }
  return undeclared;
}

const UNDECLARED: TargetType = { shape: emptyShape('dictionary'), alternatives: [], isOpen: true };

/** The type that a target is judged against. A literal that nothing types is a dictionary. */
export const targetTypeOf = memoised((tracer: Tracer, target: Tracked): TargetType => {
  if (target.kind === 'object') return expectedTypeOf(tracer, target) ?? UNDECLARED;
  const write = target.writes?.find(({ node }) => ts.isBinaryExpression(node));
  const owner = write && ownerNodeOf(write.node);
  const types = owner ? [typeBehindAssertions(tracer, target, owner)] : ownTypesOf(tracer, target);
  const shape = tracer.shapes.commonTo(tracer.shapes.alternatives(types));
  return { shape, alternatives: [shape], isOpen: shape.isOpen };
}, UNDECLARED);

export function hasObjectType(tracer: Tracer, target: Tracked): boolean {
  return targetTypeOf(tracer, target).shape.kind === 'object';
}
