import { type CallValue, isStatement, RECEIVER, rootOf, type Tracked, trackedOptionsOf } from '../flow/values.js';
import ts from '../typescript.cjs';
import type { Tracer } from './tracer.js';

/** Asking about more calls than this costs more than the checker's own narrowing. */
const MAX_TESTS = 8;

function mayBeGuard({ declared, checker }: Tracer, { node }: CallValue): boolean {
  if (ts.isNewExpression(node)) return false;
  const signatures = declared.signaturesOf(node);
  return signatures.length === 0 || signatures.some((signature) => checker.getTypePredicateOfSignature(signature));
}

function holdersOf(value: Tracked): Tracked[] {
  if (value.kind === 'member') return [value.owner];
  return value.kind === 'call' && value.receiver ? trackedOptionsOf(value.receiver).slice(0, 2) : [];
}

/** Whether the code before `node` may have narrowed a value, or one that holds it, to a subtype. */
export function mayBeNarrowed(tracer: Tracer, value: Tracked, node: ts.Node, depth = 0): boolean {
  const tests = (value.handoffs ?? []).filter(
    ({ call, position }) => call.node.end <= node.pos && (position !== RECEIVER || !isStatement(call)),
  );
  return (
    value.isTested === true ||
    tests.length + depth > MAX_TESTS ||
    tests.some(({ call }) => mayBeGuard(tracer, call)) ||
    holdersOf(value).some((holder) => mayBeNarrowed(tracer, holder, node, depth + 1))
  );
}

/** Whether a method may be a subclass's own. A class rarely guards `this`, and makes too many calls on it to ask. */
export function hasNarrowedReceiver(tracer: Tracer, { receiver, calleeNode }: CallValue): boolean {
  return (receiver ? trackedOptionsOf(receiver) : []).some((value) => {
    const root = rootOf(value);
    const isOwn = root.kind === 'input' && root.position === RECEIVER;
    return isOwn ? value.isTested : mayBeNarrowed(tracer, value, calleeNode);
  });
}
