import { LIMITS } from '../../core/limits.js';
import { isWrapper, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { localCallersOf } from '../calls/callers.js';
import { goesToNarrowedReceiver } from '../calls/narrowing.js';
import type { Tracer } from '../calls/tracer.js';
import { ownerNodeOf, ownTypesOf } from '../calls/value-type.js';
import { soleOverloadOf } from '../discover/signatures.js';
import { type CallValue, type FunctionValue, isPassedByName, RECEIVER, type Tracked } from '../flow/values.js';
import { isLibraryName, namesOfKind } from '../libraries/libraries.js';
import { findInside, typesInside } from '../shapes/containers.js';
import {
  constraintOnArgument,
  contextualTypeOf,
  inheritedResultsOf,
  isInferredFrom,
  parameterTypeFor,
} from '../shapes/contextual-type.js';
import { isGeneric } from '../shapes/declared-types.js';

/** A type that the code expects a value to have. */
export interface Expectation {
  readonly types: readonly ts.Type[];
  /** It only says what some user of the value needs, so the value may hold more. */
  readonly isOpen: boolean;
  /** It is the type of something that holds the value at an unknown place, after a generic call. */
  readonly isAround?: boolean;
  /** It is the bound of a type parameter, which leaves room for more fields only at its top level. */
  readonly isConstraint?: boolean;
}

/**
 * How much of the depth limit one function uses up. It is slower to follow than an object, and one is nearly always
 * enough.
 */
const FUNCTION_COST = LIMITS.objectDepth / 5;

function isUsedWhole({ parent }: ts.Node): boolean {
  if (isWrapper(parent)) return true;
  const isOwner = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return !isOwner && !ts.isSpreadAssignment(parent) && !ts.isExpressionStatement(parent);
}

/** Whether a generic call gives the literal back unchanged, alone or inside its result, as `ok(value)` does. */
export function passesThrough(tracer: Tracer, call: CallValue, literal: ts.Node): boolean {
  const { checker, declared } = tracer;
  const signatures = isPassedByName(call) ? [] : declared.signaturesOf(call.node);
  if (signatures.length > 0 && !signatures.some(isGeneric)) return false;
  if (parameterTypeFor(declared, call.node, outermostWrapperOf(literal))) return false;
  const isLiteral = (type: ts.Type): boolean =>
    isInferredFrom(checker, type, literal) &&
    type.getProperties().length === checker.getTypeAtLocation(literal).getProperties().length;
  return !!findInside(checker, ownTypesOf(tracer, call), isLiteral);
}

/** Finds the types that one literal is given on its way, nearest first, only as far as they are asked for. */
export class Expectations {
  private readonly seen = new Set<Tracked>();

  constructor(
    private readonly tracer: Tracer,
    private readonly literal: ts.Node,
  ) {}

  *of(value: Tracked, depth = 0): Generator<Expectation> {
    if (depth > LIMITS.objectDepth || this.seen.has(value)) return;
    this.seen.add(value);
    yield* this.inPlace(value);
    for (const { holder, key } of value.storedIn ?? []) {
      for (const outer of this.of(holder, depth + 1)) {
        yield outer.isAround
          ? outer
          : { types: typesInside(this.tracer.checker, outer.types, key), isOpen: outer.isOpen && !outer.isConstraint };
      }
      const alias = holder.members?.get(key);
      if (alias) yield* this.of(alias, depth + 1);
    }
    for (const outer of value.copiedInto ?? []) yield* this.of(outer, depth + 1);
    for (const { call, position } of value.handoffs ?? [])
      if (position !== RECEIVER) yield* this.asArgument(call, position, depth);
    for (const { from } of value.returns ?? []) if (!from.given) yield* this.asResult(from, depth + FUNCTION_COST);
  }

  private *inPlace(value: Tracked): Generator<Expectation> {
    const { declared } = this.tracer;
    const ownNode =
      value.kind === 'object' || value.kind === 'list' || value.kind === 'call' ? [value.node as ts.Expression] : [];
    for (const node of [...ownNode, ...(value.mentions ?? [])].filter(isUsedWhole)) {
      const type = contextualTypeOf(declared, node, goesToNarrowedReceiver(this.tracer, value));
      // A double assertion claims a type that the value does not have.
      const isOpen = ts.isIdentifier(node)
        ? ts.isCallOrNewExpression(node.parent)
        : ts.isAsExpression(node) && ts.isAsExpression(node.parent);
      if (type) yield { types: [type], isOpen };
      const constraint = value.kind === 'object' ? constraintOnArgument(declared, node) : undefined;
      if (constraint) yield { types: [constraint.type], isOpen: isOpen || constraint.isOpen, isConstraint: !isOpen };
    }
  }

  private *asArgument(call: CallValue, position: number, depth: number): Generator<Expectation> {
    const { checker } = this.tracer;
    if (!isPassedByName(call)) {
      yield* this.ofSchema(call);
      yield* this.through(call, depth + FUNCTION_COST);
      return;
    }
    // A function passed by name, as in `then(save)`, has no argument expression to ask about.
    const parameter = checker.getTypeAtLocation(call.calleeNode).getCallSignatures()[0]?.getParameters()[position];
    if (parameter) yield { types: [checker.getTypeOfSymbol(parameter)], isOpen: true };
  }

  /** `schema.parse(value)` takes `unknown`, but expects what the schema describes, and drops what it does not. */
  private *ofSchema({ method, calleeNode }: CallValue): Generator<Expectation> {
    const schema = isLibraryName('parsingCalls', method) ? ownerNodeOf(calleeNode) : undefined;
    const type = schema && this.tracer.declared.typeAt(schema);
    for (const input of namesOfKind('schemaInputKeys').flatMap((key) => type?.getProperty(key) ?? []))
      yield { types: [this.tracer.checker.getTypeOfSymbol(input)], isOpen: true };
  }

  /** What becomes of the result of a callback, or of a function that does not declare one. */
  private *asResult(from: FunctionValue, depth: number): Generator<Expectation> {
    for (const { call } of from.handoffs ?? []) yield* this.through(call, depth);
    const declared = soleOverloadOf(from)?.type;
    if (declared) yield { types: [this.tracer.checker.getTypeFromTypeNode(declared)], isOpen: false };
    if (from.node.type) return;
    const inherited = inheritedResultsOf(this.tracer.checker, from.node);
    if (inherited.length > 0) yield { types: inherited, isOpen: false };
    for (const call of localCallersOf(this.tracer, from)) if (!call.copiedInto) yield* this.of(call, depth);
  }

  private *through(call: CallValue, depth: number): Generator<Expectation> {
    const isUsed = call.returns ?? call.storedIn ?? call.handoffs ?? call.mentions ?? isUsedWhole(call.node);
    if (!isUsed || !passesThrough(this.tracer, call, this.literal)) return;
    for (const outer of this.of(call, depth)) yield { ...outer, isAround: true };
  }
}
