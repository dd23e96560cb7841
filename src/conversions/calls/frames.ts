// A helper is read once, with its parameters left open. To follow one call of it, a frame ties those parameters to the
// call's arguments, as a stack frame does at run time.
import { cached } from '../../core/cached.js';
import {
  type CallValue,
  derivedFrom,
  ELEMENT,
  type FunctionValue,
  type InputValue,
  isTracked,
  memberOf,
  type MemberValue,
  type ObjectValue,
  RECEIVER,
  rootOf,
  type Tracked,
  type Value,
} from '../flow/values.js';
import ts from '../../core/typescript.cjs';
import { constructs } from './callees.js';

/** One call of a helper. `outer` is the frame that the call is made in. */
export interface Frame {
  readonly callee: FunctionValue;
  readonly call: CallValue;
  readonly outer: Frame | undefined;
  readonly depth: number;
  /** It is a constructor, or is called by one. A constant that it writes is then a default, not the conversion's choice. */
  readonly setsDefaults: boolean;
  readonly resolved: Map<Value, Bound[]>;
}

/** A value inside a helper, with the frame of the call. A value in the conversion's own code has no frame. */
export interface Bound<Held extends Value = Value> {
  readonly value: Held;
  readonly frame: Frame | undefined;
}

export function enter(callee: FunctionValue, call: CallValue, outer: Frame | undefined): Frame {
  return {
    callee,
    call,
    outer,
    depth: (outer?.depth ?? 0) + 1,
    setsDefaults: constructs(call) || !!outer?.setsDefaults,
    resolved: new Map(),
  };
}

export function frameOf(callee: FunctionValue | undefined, frame: Frame | undefined): Frame | undefined {
  let current = frame;
  while (current && current.callee !== callee) current = current.outer;
  return current;
}

/** Whether a value belongs to the conversion's own code, as one that a helper captures from there does. */
export function isOwn({ value, frame }: Bound<Tracked>): boolean {
  if (!frame) return true;
  const { scope } = rootOf(value);
  for (let around = scope; around; around = around.outer) if (frameOf(around, frame)) return false;
  return scope !== undefined;
}

function isRest(input: InputValue): boolean {
  return ts.isParameter(input.node) && input.node.dotDotDotToken !== undefined;
}

/** The parameter that receives an argument, unless it is lost among rest parameters or spread arguments. */
export function parameterFor(callee: FunctionValue, call: CallValue, position: number): InputValue | undefined {
  if (position === RECEIVER) return callee.self;
  const parameter = callee.parameters[position];
  return parameter && position < call.spreadFrom && !isRest(parameter) ? parameter : undefined;
}

export function argumentFor(input: InputValue, call: CallValue): Value | undefined {
  const { position } = input;
  if (position === undefined) return undefined;
  if (position === RECEIVER) return call.isNew ? call : call.receiver;
  if (position >= call.spreadFrom) return derivedFrom(call.args.slice(call.spreadFrom));
  if (!isRest(input)) return call.args[position];
  const writes = call.args.slice(position).map((value) => ({ key: ELEMENT, value, node: call.node, guard: undefined }));
  return { kind: 'list', node: input.node, scope: call.scope, writes };
}

/** What a literal holds under a key, by its own properties and by what it spreads. */
export function valuesInLiteral({ value, frame }: Bound<ObjectValue>, key: string, seen = new Set<Value>()): Bound[] {
  if (seen.has(value)) return [];
  seen.add(value);
  const writes = (value.writes ?? []).filter((write) => write.key === key || write.key === ELEMENT || key === ELEMENT);
  const copied = (value.copies ?? []).flatMap((copy) => resolve({ value: copy.from, frame }));
  return [
    ...writes.flatMap((write) => resolve({ value: write.value, frame })),
    ...copied.flatMap((owner) => membersOf(owner, key, seen)),
  ];
}

function membersOf({ value, frame }: Bound, key: string, seen?: Set<Value>): Bound[] {
  if (value.kind === 'object') return valuesInLiteral({ value, frame }, key, seen);
  if (value.kind === 'rest')
    return resolve({ value: value.whole, frame }).flatMap((whole) => membersOf(whole, key, seen));
  if (value.kind === 'list' && ts.isParameter(value.node))
    return (value.writes ?? []).flatMap((write) => resolve({ value: write.value, frame }));
  if (value.kind === 'constant') return [];
  return [{ value: isTracked(value) ? memberOf(value, key) : value, frame }];
}

function resolveInFrame(value: InputValue | MemberValue, frame: Frame): Bound[] {
  if (value.kind === 'member')
    return resolve({ value: value.owner, frame }).flatMap((owner) => membersOf(owner, value.key));
  const home = value.position === undefined ? undefined : frameOf(value.scope, frame);
  if (!home) return [{ value, frame }];
  const argument = argumentFor(value, home.call);
  return argument ? resolve({ value: argument, frame: home.outer }) : [];
}

function distinct(bounds: readonly Bound[]): Bound[] {
  return [...new Map(bounds.map((bound) => [bound.value, bound])).values()];
}

/** Everything a value may be, with parameters replaced by arguments. Empty for an argument that was not given. */
export function resolve(bound: Bound): Bound[] {
  const { value, frame } = bound;
  if (value.kind === 'choice') return distinct(value.options.flatMap((option) => resolve({ value: option, frame })));
  if (!frame || (value.kind !== 'input' && value.kind !== 'member')) return [bound];
  return cached(frame.resolved, value, () => {
    frame.resolved.set(value, []);
    return distinct(resolveInFrame(value, frame));
  });
}

/** Remembers which values a walk has met, frame by frame. */
export class Visited {
  private readonly byFrame = new Map<Frame | undefined, Set<Value>>();

  /** False when the value has been met before. */
  add({ value, frame }: Bound): boolean {
    const values = cached(this.byFrame, frame, () => new Set());
    return !values.has(value) && !!values.add(value);
  }
}
