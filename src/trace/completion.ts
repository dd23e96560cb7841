import { isBuilt } from '../discover/candidates.js';
import {
  type CallValue,
  type FunctionValue,
  isTracked,
  optionsOf,
  RECEIVER,
  rootOf,
  keysBetween,
  type Tracked,
} from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { aliasesOf } from './aliases.js';
import { callersOf } from './callees.js';
import { fillOf } from './fill.js';
import { argumentFor, type Frame } from './frames.js';
import { type PairedSource, type Pairing, pairingOf } from './pairing.js';
import { levelsOf } from './placement.js';
import type { Tracer } from './tracer.js';
import { usageOf } from './usage.js';
import { stateOf, writesByField } from './write-state.js';

/** How many levels of callers may share the work on one target. */
const MAX_CALLER_DEPTH = 4;

/** The helpers of a target that are conversions themselves, and report what they miss. */
export function helpersOf(tracer: Tracer, target: Tracked): Pairing[] {
  return [...fillOf(tracer, target).parts].flatMap((part) => (part === target ? [] : (pairingOf(tracer, part) ?? [])));
}

/**
 * Whether one helper answers for a field of its caller's target. Where several could, the caller does, so that the
 * field is reported once. A helper of a helper does not count beside it.
 */
export function isLeftToHelper(tracer: Tracer, target: Tracked, name: string, isInSource: boolean): boolean {
  const answering = helpersOf(tracer, target).filter(
    ({ fields, sources, fill }) =>
      fields.find(name) && (isInSource ? sources.some((source) => source.fields.find(name)) : !fill.isExisting),
  );
  const outermost = answering.filter(
    (helper) => !answering.some((other) => other !== helper && other.fill.parts.has(helper.target)),
  );
  // A constructor answers for its options; the literal that it is given answers for the source.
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

/** What `call` itself writes does not count: that is the helper again, on its other branches. */
function completes(
  tracer: Tracer,
  value: Tracked | undefined,
  field: Field,
  depth: number,
  call: CallValue | undefined,
): boolean {
  if (!value) return false;
  const fill = fillOf(tracer, value);
  const writes = (writesByField(fill, [field]).get(field) ?? []).filter(
    ({ frame, spreadFrame }) => !isWithin(call, spreadFrame ?? frame),
  );
  const state = stateOf(tracer, value, writes);
  if (state === 'written' || state === 'placeholder' || fill.unknowns.some(({ frame }) => !frame)) return true;
  const isReportedThere =
    helpersOf(tracer, value).length > 1 &&
    pairingOf(tracer, value)?.fields.find(field.name) &&
    !isLeftToHelper(tracer, value, field.name, true);
  return !!isReportedThere || isCompletedLater(tracer, value, field, depth + 1, call);
}

/** Whether the code that gets a target, by a spread, as a result or as its own argument, goes on to write the field. */
export function isCompletedLater(
  tracer: Tracer,
  target: Tracked,
  field: Field,
  depth = 0,
  madeBy?: CallValue,
): boolean {
  if (depth > MAX_CALLER_DEPTH) return false;
  const outers = [target, ...aliasesOf(target)].flatMap(({ copiedInto }) => copiedInto ?? []);
  if (outers.some((outer) => completes(tracer, outer, field, depth, madeBy))) return true;
  const root = rootOf(target);
  if (root.kind === 'input' && root.scope && root.position !== undefined) {
    const keys = keysBetween(root, target) ?? [];
    return everyCaller(tracer, root.scope, (call) => {
      const given = optionsOf(argumentFor(root, call) ?? root).filter(isTracked);
      return given.some(
        (argument) => argument !== root && completes(tracer, below(argument, keys), field, depth, call),
      );
    });
  }
  return levelsOf(tracer, target).some(({ value, keys }) =>
    value.returns?.some(
      ({ from }) =>
        !from.given && everyCaller(tracer, from, (call) => completes(tracer, below(call, keys), field, depth, call)),
    ),
  );
}

/** Whether every caller adds to the target and reads the source's field itself. */
export function isReadByCallers(tracer: Tracer, { target }: Pairing, { place }: PairedSource, name: string): boolean {
  if (place.kind !== 'input' || !place.scope || place.position === undefined) return false;
  return everyCaller(tracer, place.scope, (call) => {
    const addsToTarget =
      !isBuilt(target) ||
      !!(
        call.writes ??
        call.copiedInto ??
        call.handoffs?.some(({ position }) => position !== RECEIVER && call.mentions)
      );
    const argument = argumentFor(place, call);
    if (!addsToTarget || !argument || !isTracked(argument)) return false;
    const { keys, whole } = usageOf(tracer, argument);
    return keys.has(name) || whole !== undefined;
  });
}
