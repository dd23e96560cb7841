import { cached } from '../../core/cached.js';
import { LIMITS } from '../../core/limits.js';
import { aliasesOf } from '../calls/aliases.js';
import { callersOf } from '../calls/callers.js';
import { argumentFor, type Frame } from '../calls/frames.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { isBuilt } from '../discover/candidates.js';
import {
  type CallValue,
  type FunctionValue,
  isTracked,
  keysBetween,
  RECEIVER,
  rootOf,
  type Tracked,
  trackedOptionsOf,
} from '../flow/values.js';
import { type PairedSource, type Pairing, pairingOf } from '../pair/pairing.js';
import { levelsOf } from '../pair/placement.js';
import type { Field } from '../shapes/field.js';
import { fillOf } from '../writes/fill.js';
import { usageOf } from '../writes/usage.js';
import { stateOf, writesOfField } from '../writes/write-state.js';

/** The helpers of a target that are conversions themselves, and report what they miss. */
export const helpersOf = memoised(
  (tracer: Tracer, target: Tracked): Pairing[] =>
    [...fillOf(tracer, target).parts].flatMap((part) => (part === target ? [] : (pairingOf(tracer, part) ?? []))),
  [],
);

/**
 * Whether a missing field is reported in a helper rather than in its caller. If several helpers could have set it, the
 * caller gets the one report. A helper's own helpers do not count as further ones.
 */
export function isLeftToHelper(tracer: Tracer, target: Tracked, name: string, isInSource: boolean): boolean {
  const answering = helpersOf(tracer, target).filter(
    ({ fields, sources, fill }) =>
      fields.find(name) && (isInSource ? sources.some((source) => source.fields.find(name)) : !fill.isExisting),
  );
  const outermost = answering.filter(
    (helper) => !answering.some((other) => other !== helper && other.fill.parts.has(helper.target)),
  );
  // In `new Dto({ … })`, the constructor is checked against its parameter, and the literal against the source.
  return outermost.length === 1 || outermost.some((helper) => helper.target.scope === target.scope);
}

function everyCaller(tracer: Tracer, callee: FunctionValue, test: (call: CallValue) => boolean): boolean {
  let hasCaller = false;
  for (const call of callersOf(tracer, callee)) {
    if (call.scope === callee) continue;
    if (!test(call)) return false;
    hasCaller = true;
  }
  return hasCaller;
}

function below(value: Tracked, keys: readonly string[]): Tracked | undefined {
  return keys.reduce<Tracked | undefined>((current, key) => current?.members?.get(key), value);
}

function isWithin(call: CallValue | undefined, frame: Frame | undefined): boolean {
  for (let current = frame; current; current = current.outer) if (current.call === call) return true;
  return false;
}

/** Looks for code that goes on to write one field of a target. */
class WriteSearch {
  private readonly known = new Map<Tracked, boolean>();

  constructor(
    private readonly tracer: Tracer,
    private readonly field: Field,
  ) {}

  isLater(target: Tracked, depth: number): boolean {
    // Past the limit the answer is unknown, and so the field is not reported.
    if (depth > LIMITS.callDepth) return true;
    return cached(this.known, target, () => {
      this.known.set(target, false);
      return this.isInOuterObject(target, depth) || this.isInEveryCaller(target, depth);
    });
  }

  private isInOuterObject(target: Tracked, depth: number): boolean {
    const outers = [target, ...aliasesOf(target)].flatMap(({ copiedInto }) => copiedInto ?? []);
    return outers.some((outer) => this.isWrittenIn(outer, target.kind === 'call' ? target : undefined, depth));
  }

  private isInEveryCaller(target: Tracked, depth: number): boolean {
    const { tracer } = this;
    const root = rootOf(target);
    if (root.kind === 'input' && root.scope && root.position !== undefined) {
      const keys = keysBetween(root, target) ?? [];
      const completes = (call: CallValue): boolean =>
        trackedOptionsOf(argumentFor(root, call) ?? root).some(
          (given) => given !== root && this.isWrittenIn(below(given, keys), call, depth),
        );
      // A function in an array of steps has no callers to find, and another step may write the field.
      return root.scope.isListed === true || everyCaller(tracer, root.scope, completes);
    }
    return levelsOf(tracer, target).some(({ value, keys }) =>
      value.returns?.some(
        ({ from }) =>
          !from.given && everyCaller(tracer, from, (call) => this.isWrittenIn(below(call, keys), call, depth)),
      ),
    );
  }

  /** What `call` itself writes does not count: that is the helper again, on its other branches. */
  private isWrittenIn(value: Tracked | undefined, call: CallValue | undefined, depth: number): boolean {
    if (!value) return false;
    const { tracer, field } = this;
    const fill = fillOf(tracer, value);
    const writes = writesOfField(fill, field).filter(({ frame, spreadFrame }) => !isWithin(call, spreadFrame ?? frame));
    const state = stateOf(tracer, value, writes);
    if (state === 'written' || state === 'placeholder' || fill.unknowns.some(({ frame }) => !frame)) return true;
    const isReportedThere =
      helpersOf(tracer, value).length > 1 &&
      pairingOf(tracer, value)?.fields.find(field.name) &&
      !isLeftToHelper(tracer, value, field.name, true);
    return !!isReportedThere || this.isLater(value, depth + 1);
  }
}

/** Whether the code that gets a target, by a spread, as a result or as its own argument, goes on to write the field. */
export function isCompletedLater(tracer: Tracer, target: Tracked, field: Field): boolean {
  return new WriteSearch(tracer, field).isLater(target, 0);
}

/** Whether every caller adds to the target and reads the source's field itself. */
export function isReadByCallers(tracer: Tracer, { target }: Pairing, { place }: PairedSource, name: string): boolean {
  if (place.kind !== 'input' || !place.scope || place.position === undefined) return false;
  return everyCaller(tracer, place.scope, (call) => {
    const isHandedOn = call.mentions !== undefined && call.handoffs?.some(({ position }) => position !== RECEIVER);
    const addsToTarget = !isBuilt(target) || !!(call.writes ?? call.copiedInto ?? isHandedOn);
    const argument = argumentFor(place, call);
    if (!addsToTarget || !argument || !isTracked(argument)) return false;
    const { keys, whole } = usageOf(tracer, argument);
    return keys.has(name) || whole !== undefined;
  });
}
