import { contains, outermostWrapperOf } from '../../core/syntax.js';
import {
  type CallValue,
  type Handoff,
  isPassedByName,
  isStatement,
  RECEIVER,
  rootOf,
  type Tracked,
  trackedOptionsOf,
} from '../flow/values.js';
import ts from '../../core/typescript.cjs';
import { memoised, type Tracer } from './tracer.js';

/** Asking about more calls than this costs more than the checker's own narrowing, which gives the same type. */
const MAX_TESTS = 8;
const MAX_HOLDERS = 2;

/** Whether an expression may decide what runs next, by itself or as the argument of an assertion. */
function mayDecide(node: ts.Node): boolean {
  const { parent } = outermostWrapperOf(node);
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken;
  if (ts.isCallExpression(parent)) return ts.isExpressionStatement(parent.parent);
  return (
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isCaseClause(parent) ||
    ts.isIterationStatement(parent, false)
  );
}

/**
 * Syntax rules out most calls. Otherwise the checker would be asked about every method that a class calls on `this`.
 */
function mayBeTest({ call, position }: Handoff): boolean {
  // In `every(isValid)` the guard's result is not the value that the code goes on to test.
  if (isPassedByName(call)) return true;
  return isStatement(call) ? position !== RECEIVER : mayDecide(call.node) || !!call.mentions?.some(mayDecide);
}

function mayBeGuard({ declared, checker }: Tracer, { node }: CallValue): boolean {
  if (ts.isNewExpression(node)) return false;
  const signatures = declared.signaturesOf(node);
  return signatures.length === 0 || signatures.some((signature) => checker.getTypePredicateOfSignature(signature));
}

function holdersOf(value: Tracked): Tracked[] {
  if (value.kind === 'member') return [value.owner];
  return value.kind === 'call' && value.receiver ? trackedOptionsOf(value.receiver) : [];
}

/** Whether the code before `node` may have narrowed a value, or one that holds it, to a subtype. */
export function mayBeNarrowed(tracer: Tracer, value: Tracked, node: ts.Node, depth = 0): boolean {
  const tests = (value.handoffs ?? []).filter((handoff) => handoff.call.node.end <= node.pos && mayBeTest(handoff));
  const holders = holdersOf(value);
  return (
    value.isTested === true ||
    holders.length > MAX_HOLDERS ||
    tests.length + depth > MAX_TESTS ||
    tests.some(({ call }) => mayBeGuard(tracer, call)) ||
    holders.some((holder) => mayBeNarrowed(tracer, holder, node, depth + 1))
  );
}

/** Whether the object of a call may be narrowed to a subclass, whose method would then be the one that runs. */
export function hasNarrowedReceiver(tracer: Tracer, { receiver, calleeNode }: CallValue): boolean {
  return (receiver ? trackedOptionsOf(receiver) : []).some((value) => mayBeNarrowed(tracer, value, calleeNode));
}

function isAround(holder: Tracked, value: Tracked): boolean {
  return holder.kind === 'object' && contains(holder.node, rootOf(value).node);
}

/** Whether a value is given to such a method, by itself or inside a literal. */
export const goesToNarrowedReceiver = memoised(
  (tracer: Tracer, value: Tracked): boolean =>
    !!value.handoffs?.some(({ call, position }) => position !== RECEIVER && hasNarrowedReceiver(tracer, call)) ||
    !!value.storedIn?.some(({ holder }) => isAround(holder, value) && goesToNarrowedReceiver(tracer, holder)),
  false,
);
