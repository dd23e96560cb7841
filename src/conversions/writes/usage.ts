import { calleeOf, calleeTextOf } from '../calls/callees.js';
import { parameterFor } from '../calls/frames.js';
import { constantKeysOf } from '../calls/keys.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { ELEMENT, type Handoff, isGetterCall, RECEIVER, type Tracked } from '../flow/values.js';
import { type Unknown, unseen } from '../../core/limits.js';
import { callsCallback, isTypeGuard } from '../shapes/declarations.js';
import ts from '../../core/typescript.cjs';

/** Which fields of an object are read. */
export interface Usage {
  readonly keys: ReadonlySet<string>;
  /** Why any field may be read. */
  readonly whole: Unknown | undefined;
}

const UNUSED: Usage = { keys: new Set(), whole: undefined };

function receiverOf(tracer: Tracer, { call, position }: Handoff): Tracked | string | undefined {
  const callee = calleeOf(tracer, call);
  if (callee === 'implicit') return undefined;
  if (callee === 'unseen') {
    const readsNothing =
      position === RECEIVER
        ? isGetterCall(call) || callsCallback(tracer.declared, call.calleeNode)
        : isTypeGuard(tracer.declared, call.node);
    return readsNothing ? undefined : `it is handed to ${calleeTextOf(call)}, whose code is not visible`;
  }
  const parameter = parameterFor(callee, call, position);
  if (parameter ?? position === RECEIVER) return parameter;
  return callee.parameters.length > position ||
    callee.parameters.some(({ node }) => ts.isParameter(node) && node.dotDotDotToken)
    ? `it is handed to ${calleeTextOf(call)} among other arguments`
    : undefined;
}

function wholeUseOf(value: Tracked): Unknown | undefined {
  if (value.copiedInto) return unseen('it is spread');
  return value.storedIn ? unseen('it is kept whole') : value.scope?.limit;
}

/**
 * With `skipsOwnReads`, reads in the object's own function are left out, since only the caller knows which branch
 * counts.
 */
function collect(tracer: Tracer, start: Tracked, skipsOwnReads: boolean): Usage {
  const keys = new Set<string>();
  const pending = new Set([start]);
  for (const value of pending) {
    const whole = wholeUseOf(value);
    if (whole !== undefined) return { keys, whole };
    if (value.returns && (value !== start || !skipsOwnReads)) return { keys, whole: unseen('it is returned whole') };
    for (const member of value === start && skipsOwnReads ? [] : (value.members?.values() ?? [])) {
      if (member.reads.length > 0) keys.add(member.key);
    }
    for (const lookup of value.lookups ?? []) {
      const known = constantKeysOf(tracer, { value: lookup, frame: undefined });
      if (!known) return { keys, whole: unseen('a key is computed at run time') };
      for (const key of known) keys.add(key);
    }
    for (const rest of value.rests ?? []) pending.add(rest);
    for (const handoff of value.handoffs ?? []) {
      const receiver = receiverOf(tracer, handoff);
      if (typeof receiver === 'string') return { keys, whole: unseen(receiver) };
      if (receiver) pending.add(receiver);
    }
  }
  return { keys, whole: undefined };
}

/** A helper's summary for one parameter: what it and its own helpers read. */
export const usageOf = memoised((tracer: Tracer, value: Tracked) => collect(tracer, value, false), UNUSED);

export const indirectUsageOf = memoised((tracer: Tracer, value: Tracked): Usage => {
  // Code that gets the object around it can reach this one too.
  for (let inner = value; inner.kind === 'member' && inner.key !== ELEMENT; inner = inner.owner) {
    const { storedIn, handoffs = [] } = inner.owner;
    if (storedIn !== undefined || handoffs.some(({ position }) => position !== RECEIVER)) {
      return { keys: new Set(), whole: unseen('the object that holds it is handed on') };
    }
  }
  return collect(tracer, value, true);
}, UNUSED);

export function usageThrough(tracer: Tracer, handoff: Handoff): Usage {
  const receiver = receiverOf(tracer, handoff);
  if (typeof receiver === 'string') return { keys: new Set(), whole: unseen(receiver) };
  return receiver ? usageOf(tracer, receiver) : UNUSED;
}
