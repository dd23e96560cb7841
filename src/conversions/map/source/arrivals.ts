import { cached } from '../../../core/cached.js';
import { type Unknown, unseen } from '../../../core/limits.js';
import type ts from '../../../core/typescript.cjs';
import { calleeTextOf } from '../../calls/callees.js';
import type { Bound } from '../../calls/frames.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { ownTypesOf } from '../../calls/value-type.js';
import { ELEMENT, keysBetween, RECEIVER, type Tracked } from '../../flow/values.js';
import { similarCopiesOf } from '../../pair/evidence/similar-copies.js';
import type { Pairing } from '../../pair/pairing.js';
import { rootLevelOf } from '../../pair/placement.js';
import { targetTypeOf } from '../../pair/target-type.js';
import { mayHoldField, takesAnyKey } from '../../shapes/shapes.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import { feedsOf, inputsOfWrite } from '../../writes/feeds.js';
import { type CoArgument, fillOf } from '../../writes/fill.js';
import { DIRECT, type Origin, originsOf } from '../../writes/origins.js';
import { usageThrough } from '../../writes/usage.js';
import { isLeftToOtherMethod } from '../other-branches.js';

/** Which fields of one source get into a conversion's target. */
export interface Arrivals {
  readonly keys: ReadonlySet<string>;
  readonly isKeptWhole: boolean;
  /** Whether a field is there only because the target holds the whole source too, as in `{ id: x.id, raw: x }`. */
  readonly isKeptAside: (name: string) => boolean;
  /** Whether one of the keys is only used, beside others, to work out fields that cannot hold it. */
  readonly onlyHelps: (key: string) => boolean;
  /** Why a field may get there unseen. */
  readonly unknownFor: (name: string) => Unknown | undefined;
}

/** One way in which a value gets into a target: under a key, or as another argument of a call that fills it. */
interface Entry extends Origin {
  readonly key?: string;
  readonly coArgument?: CoArgument;
}

interface Inflow {
  /** For each object, the keys read from it on the way into the target, each with its ways. */
  readonly keysByOwner: ReadonlyMap<Tracked, ReadonlyMap<string, readonly Entry[]>>;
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
    const keysByOwner = new Map<Tracked, Map<string, Entry[]>>();
    const wholes = new Map<Tracked, Entry[]>();
    for (const entry of entriesOf(tracer, target)) {
      for (let member = entry.place; member.kind === 'member'; member = member.owner) {
        const keys = cached(keysByOwner, member.owner, () => new Map());
        if (keys.has(member.key) && member !== entry.place) break;
        cached(keys, member.key, () => []).push(entry);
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

/**
 * The objects whose contents count as the target's: itself and, unless it is also passed on alone, the outermost around
 * it.
 */
function carriersOf({ target, levels }: Pairing): Set<Tracked> {
  const isUsedAlone = !!target.mentions && !!target.handoffs?.some(({ position }) => position !== RECEIVER);
  return new Set([target, isUsedAlone ? target : (rootLevelOf(levels)?.value ?? target)]);
}

/** Undefined when the key has no way into this holder. */
function onlyHelpsIn(tracer: Tracer, holder: Tracked, source: Tracked, key: string): boolean | undefined {
  const ways = inflowOf(tracer, holder).keysByOwner.get(source) ?? new Map<string, Entry[]>();
  const hasCompany = (slot: string): boolean =>
    [...ways].some(([other, entries]) => other !== key && entries.some((entry) => entry.key === slot));
  const helps = ({ key: slot, role, isRemote, depth }: Entry): boolean => {
    const field = slot === undefined ? undefined : targetTypeOf(tracer, holder).shape.fields.find(slot);
    const isComputed =
      (depth === 0 || field?.valueKind !== 'object') && (isRemote || role === 'operand' || role === 'argument');
    // A value that only steers another, or is reduced to a boolean, is not carried even if it is the only input.
    const isSpent = isRemote || field?.valueKind === 'boolean' || hasCompany(slot ?? '');
    return !!field && isComputed && isSpent && !mayHoldField(tracer.shapes, field.type, key);
  };
  return ways.get(key)?.every(helps);
}

/** A helper that gets the whole source: the keys that it reads, and the types of what it makes. */
interface Reader {
  readonly keys: ReadonlySet<string>;
  readonly types: () => readonly ts.Type[] | undefined;
}

/** Undefined when the helper does not read the key. */
function onlyHelpsReader({ shapes }: Tracer, { keys, types }: Reader, key: string): boolean | undefined {
  if (!keys.has(key)) return undefined;
  return keys.size > 1 && !!types()?.every((type) => !mayHoldField(shapes, type, key));
}

/** What of a source gets into the target, or into the objects around it. */
export function arrivalsOf(tracer: Tracer, pairing: Pairing, source: Tracked): Arrivals {
  const { target } = pairing;
  const readers: Reader[] = [];
  const onlyHelps = (key: string): boolean => {
    const answers = [
      ...[...carriersOf(pairing)].map((holder) => onlyHelpsIn(tracer, holder, source, key)),
      ...readers.map((reader) => onlyHelpsReader(tracer, reader, key)),
    ];
    return answers.includes(true) && !answers.includes(false);
  };
  const keepers: { holder: Tracked; entry: Entry }[] = [];
  const keys = new Set<string>();
  const isUnpacked = (feedsOf(tracer, target).contributions.get(source)?.namesakes.size ?? 0) >= MIN_COPIED_FIELDS;
  const blindSpots: { cause: Unknown; isBeside?: boolean; types: () => readonly ts.Type[] | undefined }[] = [];
  const unknownFor = (name: string): Unknown | undefined => {
    // A string or a link made from the whole source does not stand in for the source's fields.
    // Nor does a dictionary of leftovers stand in for a field that has a place of its own beside it.
    const isLeftovers = (types: readonly ts.Type[] = []): boolean =>
      !!pairing.fields.find(name) && types.some((type) => takesAnyKey(tracer.shapes.of(type)));
    const spot = blindSpots
      .filter(({ isBeside, types }) => !isBeside || !isLeftovers(types()))
      .find(({ types }) => types()?.some((type) => mayHoldField(tracer.shapes, type, name)) ?? true);
    return spot?.cause;
  };
  if (isLeftToOtherMethod(pairing, source)) {
    blindSpots.push({
      cause: unseen('the source is handed on, and other methods can reach the target'),
      types: () => undefined,
    });
  }
  for (const holder of carriersOf(pairing)) {
    const { keysByOwner, wholes } = inflowOf(tracer, holder);
    // The create and the update of an upsert are a row each, and neither has what only the other carries.
    const copies =
      holder === target ? [] : similarCopiesOf(tracer, target, source).filter((copy) => copy.source === source);
    for (const key of keysByOwner.get(source)?.keys() ?? [])
      if (!copies.some(({ contribution }) => contribution.read.has(key))) keys.add(key);
    for (const entry of holdersOf(source).flatMap((place) => wholes.get(place) ?? [])) {
      if (entry.role !== 'argument') {
        keepers.push({ holder, entry });
        continue;
      }
      const usage = entry.handoff
        ? usageThrough(tracer, entry.handoff)
        : { keys: new Set<string>(), whole: unseen('it is handed on inside another object') };
      const [step] = keysBetween(entry.place, source) ?? [];
      if (step === undefined) {
        for (const key of usage.keys) keys.add(key);
        readers.push({ keys: usage.keys, types: () => resultTypesOf(tracer, holder, entry) });
      }
      const whole =
        usage.whole ??
        (step !== undefined && usage.keys.has(step) ? unseen('the object that holds it is handed on') : undefined);
      const cause = entry.coArgument?.isUnseen
        ? unseen(`the source is handed to ${calleeTextOf(entry.coArgument.handoff.call)}, whose code is not visible`)
        : whole && { ...whole, reason: `the whole source goes into a call, and ${whole.reason}` };
      if (cause)
        blindSpots.push({
          cause,
          isBeside: isUnpacked && holder === target && entry.key !== undefined,
          types: () => resultTypesOf(tracer, holder, entry),
        });
    }
  }
  const isMadeHere = target.kind === 'object' || (target.kind === 'input' && !pairing.fill.isExisting);
  const isKeptAside = (name: string): boolean =>
    isMadeHere &&
    isUnpacked &&
    blindSpots.length === 0 &&
    keepers.length > 0 &&
    keepers.every(
      ({ holder, entry }) =>
        holder === target &&
        resultTypesOf(tracer, holder, entry)?.some((type) => mayHoldField(tracer.shapes, type, name)),
    );
  return { keys, isKeptWhole: keepers.length > 0, isKeptAside, onlyHelps, unknownFor };
}
