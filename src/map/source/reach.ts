import { cached } from '../../cached.js';
import { calleeTextOf } from '../../calls/callees.js';
import type { Bound } from '../../calls/frames.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { ownTypesOf } from '../../calls/value-type.js';
import { ELEMENT, keysBetween, type Tracked } from '../../flow/values.js';
import { type Unknown, unseen } from '../../limits.js';
import type { Pairing } from '../../pair/pairing.js';
import { rootLevelOf } from '../../pair/placement.js';
import { targetTypeOf } from '../../pair/target-type.js';
import { mayHoldField } from '../../shapes/shapes.js';
import type ts from '../../typescript.cjs';
import { inputsOfWrite } from '../../writes/feeds.js';
import { type CoArgument, fillOf } from '../../writes/fill.js';
import { DIRECT, type Origin, originsOf } from '../../writes/origins.js';
import { usageThrough } from '../../writes/usage.js';
import { isLeftToOtherMethod } from '../other-branches.js';

/** Which fields of one source get into a conversion's target. */
export interface SourceReach {
  readonly keys: ReadonlySet<string>;
  readonly isKeptWhole: boolean;
  /** Why a field may get there unseen. */
  readonly unknownFor: (name: string) => Unknown | undefined;
}

/** A place on its way into a target: under a key, or beside the target in a call. */
interface Entry extends Origin {
  readonly key?: string;
  readonly coArgument?: CoArgument;
}

interface Inflow {
  /** For each object, the keys read from it on the way into the target. */
  readonly keysByOwner: ReadonlyMap<Tracked, ReadonlySet<string>>;
  /** For each object, the ways in which it is used whole. */
  readonly wholes: ReadonlyMap<Tracked, readonly Entry[]>;
}

/** A callback beside the target may give it whatever the callback returns. */
function inputsOfCoArgument({ value, frame, isUnseen }: CoArgument): Bound[] {
  return value.kind === 'function' && isUnseen
    ? value.returns.map((returned) => ({ value: returned.value, frame }))
    : [{ value, frame }];
}

function entriesOf(tracer: Tracer, target: Tracked): Entry[] {
  const { writes, coArguments: beside, contents } = fillOf(tracer, target);
  return [
    ...[...writes].flatMap(([key, all]) =>
      originsOf(all.flatMap(inputsOfWrite), true).places.map((origin) => ({ ...origin, key })),
    ),
    ...originsOf(contents, true).places,
    ...beside.flatMap((coArgument) => {
      const { places } = originsOf(inputsOfCoArgument(coArgument), true, {
        ...DIRECT,
        role: 'argument',
        handoff: coArgument.handoff,
        isSideArgument: true,
      });
      return places.map((origin) =>
        (origin.handoff ?? coArgument.handoff) === coArgument.handoff ? { ...origin, coArgument } : origin,
      );
    }),
  ];
}

const inflowOf = memoised(
  (tracer: Tracer, target: Tracked): Inflow => {
    const keysByOwner = new Map<Tracked, Set<string>>();
    const wholes = new Map<Tracked, Entry[]>();
    for (const entry of entriesOf(tracer, target)) {
      for (let member = entry.place; member.kind === 'member'; member = member.owner) {
        const keys = cached(keysByOwner, member.owner, () => new Set());
        if (keys.has(member.key)) break;
        keys.add(member.key);
      }
      if (!entry.isRemote && entry.role !== 'operand') cached(wholes, entry.place, () => []).push(entry);
    }
    return { keysByOwner, wholes };
  },
  { keysByOwner: new Map(), wholes: new Map() },
);

function holdersOf(source: Tracked): Tracked[] {
  const holders = [source];
  for (let inner = source; inner.kind === 'member' && inner.key !== ELEMENT; inner = inner.owner)
    holders.push(inner.owner);
  return holders;
}

/** The types of what is made from the whole source, as the target or else the call declares them. */
function resultTypesOf(
  tracer: Tracer,
  holder: Tracked,
  { key, handoff, coArgument }: Entry,
): readonly ts.Type[] | undefined {
  if (coArgument) return undefined;
  const field = key === undefined ? undefined : targetTypeOf(tracer, holder).shape.fields.find(key);
  return field ? [field.type] : handoff && ownTypesOf(tracer, handoff.call);
}

/** What of a source gets into the target, or into the objects around it. */
export function reachOf(tracer: Tracer, pairing: Pairing, source: Tracked): SourceReach {
  const { target, levels } = pairing;
  const keys = new Set<string>();
  const blindSpots: { cause: Unknown; types: () => readonly ts.Type[] | undefined }[] = [];
  const unknownFor = (name: string): Unknown | undefined => {
    // A string or a link made from the whole source does not stand in for the source's fields.
    const spot = blindSpots.find(
      ({ types }) => types()?.some((type) => mayHoldField(tracer.shapes, type, name)) ?? true,
    );
    return spot?.cause;
  };
  if (isLeftToOtherMethod(pairing, source)) {
    blindSpots.push({
      cause: unseen('the source is handed on, and other methods can reach the target'),
      types: () => undefined,
    });
  }
  for (const holder of new Set([target, rootLevelOf(levels)?.value ?? target])) {
    const { keysByOwner, wholes } = inflowOf(tracer, holder);
    for (const key of keysByOwner.get(source) ?? []) keys.add(key);
    for (const entry of holdersOf(source).flatMap((place) => wholes.get(place) ?? [])) {
      if (entry.role !== 'argument') return { keys, isKeptWhole: true, unknownFor };
      const usage = entry.handoff
        ? usageThrough(tracer, entry.handoff)
        : { keys: new Set<string>(), whole: unseen('it is handed on inside another object') };
      const [step] = keysBetween(entry.place, source) ?? [];
      if (step === undefined) for (const key of usage.keys) keys.add(key);
      const whole =
        usage.whole ??
        (step !== undefined && usage.keys.has(step) ? unseen('the object that holds it is handed on') : undefined);
      const cause = entry.coArgument?.isUnseen
        ? unseen(`the source is handed to ${calleeTextOf(entry.coArgument.handoff.call)}, whose code is not visible`)
        : whole && { ...whole, reason: `the whole source goes into a call, and ${whole.reason}` };
      if (cause) blindSpots.push({ cause, types: () => resultTypesOf(tracer, holder, entry) });
    }
  }
  return { keys, isKeptWhole: false, unknownFor };
}
