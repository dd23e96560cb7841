import { LIMITS } from '../../core/limits.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { ownTypesOf } from '../calls/value-type.js';
import { isBuilt } from '../discover/candidates.js';
import {
  type CallValue,
  ELEMENT,
  type FunctionValue,
  isIndex,
  isInlineArgument,
  RECEIVER,
  rootOf,
  type Tracked,
  trackedOptionsOf,
} from '../flow/values.js';
import { isSameType } from '../shapes/shapes.js';
import { candidatesOf } from './candidates.js';
import { passesThrough } from './expectations.js';

/** One step from a value to what holds it. Without a key, the holder is the same object in another form. */
export interface Step {
  readonly holder: Tracked;
  readonly key: string | undefined;
}

/** A value that a target lies in, and the keys that lead from it to the target. */
export interface Enclosure {
  readonly value: Tracked;
  readonly keys: readonly string[];
}

/** Whether a call turns the literal it is given into its result, as a constructor, a factory or a wrapper does. */
function buildsFrom(tracer: Tracer, call: CallValue, literal: Tracked): boolean {
  if (!isInlineArgument(literal, call) || !literal.writes) return false;
  if (!call.isNew && !call.returns && !call.storedIn && !call.writes) return false;
  // The call's type is costly to get, and only a converter or an object around the call has a use for the answer.
  if (!call.isNew && !call.storedIn && candidatesOf(tracer, call.node.getSourceFile()).get(literal) !== 'converter')
    return false;
  const [result] = tracer.shapes.alternatives(ownTypesOf(tracer, call));
  // `uri.with({ path })` changes an object that is already whole.
  const isOfResultType = (receiver: Tracked): boolean =>
    !!result && tracer.shapes.alternatives(ownTypesOf(tracer, receiver)).some((shape) => isSameType(shape, result));
  if (call.receiver && trackedOptionsOf(call.receiver).some(isOfResultType)) return false;
  if (result && literal.writes.every((write) => result.fields.find(write.key))) return true;
  return literal.kind === 'object' && passesThrough(tracer, call, literal.node);
}

export const stepOf = memoised((tracer: Tracer, value: Tracked): Step | undefined => {
  const storage = value.storedIn?.find(({ holder }) => rootOf(holder).kind !== 'input');
  if (storage) return storage;
  if (value.kind === 'member')
    return rootOf(value).kind !== 'input' || value.owner.writes ? { holder: value.owner, key: value.key } : undefined;
  const [outer] = value.kind === 'object' ? (value.copiedInto ?? []) : [];
  if (outer) return { holder: outer, key: undefined };
  const handoff = value.handoffs?.find(
    ({ call, position }) => position !== RECEIVER && buildsFrom(tracer, call, value),
  );
  return handoff && { holder: handoff.call, key: undefined };
}, undefined);

/** A target, then each value around it, outwards. It ends early where objects are nested too deeply. */
export function levelsOf(tracer: Tracer, target: Tracked): Enclosure[] {
  let level: Enclosure = { value: target, keys: [] };
  const levels = [level];
  const seen = new Set([target]);
  for (
    let step = stepOf(tracer, target);
    step && !seen.has(step.holder) && levels.length <= LIMITS.objectDepth;
    step = stepOf(tracer, step.holder)
  ) {
    level = { value: step.holder, keys: step.key === undefined ? level.keys : [step.key, ...level.keys] };
    seen.add(step.holder);
    levels.push(level);
  }
  return levels;
}

function isObjectLevel({ value, keys }: Enclosure): boolean {
  return value.kind !== 'list' && keys[0] !== ELEMENT && (isBuilt(value) || keys.length > 0 || value.kind === 'call');
}

/** The outermost object that a target is part of. Collections around it do not count. */
export function rootLevelOf(levels: readonly Enclosure[]): Enclosure | undefined {
  return levels.findLast(isObjectLevel) ?? levels[0];
}

export interface Result {
  readonly from: FunctionValue;
  readonly level: Enclosure;
}

/** The functions that return a target, alone or inside something else, innermost first. */
export function resultsOf(levels: readonly Enclosure[]): Result[] {
  return levels.flatMap((level) => {
    // `build().verified()` returns what `build()` made.
    const chained = (level.value.handoffs ?? []).filter(
      ({ position }) => position === RECEIVER && isBuilt(level.value) && level.value.kind === 'call',
    );
    return [level.value, ...chainsFrom(chained.map(({ call }) => call))].flatMap((value) =>
      (value.returns ?? []).map(({ from }) => ({ from, level })),
    );
  });
}

function chainsFrom(calls: readonly CallValue[]): CallValue[] {
  const chain = new Set(calls);
  for (const call of chain)
    for (const next of call.handoffs ?? []) if (next.position === RECEIVER) chain.add(next.call);
  return [...chain];
}

/** `lines[].price` as `['lines[]', 'price']`. */
export function toPath(keys: readonly string[]): string[] {
  const path: string[] = [];
  for (const key of keys) {
    if (!isIndex(key)) path.push(key);
    else if (path.length > 0) path.push(`${String(path.pop())}[]`);
  }
  return path;
}
