import { cached } from '../cached.js';
import { ELEMENT, keysBetween, type Tracked } from '../flow/values.js';
import { isValueType, alternativesOf } from '../shapes/containers.js';
import type { Unknown } from './conversion.js';
import { feedsOf } from './feeds.js';
import { fillOf, unseenCompanyText } from './fill.js';
import { type Origin, originsOf } from './origins.js';
import type { Pairing } from './pairing.js';
import { rootLevelOf } from './placement.js';
import { memoised, type Tracer } from './tracer.js';
import { usageThrough } from './usage.js';
import { ownTypesOf } from './value-type.js';

/** Which fields of one source get into a conversion's target. */
export interface SourceReach {
  readonly keys: ReadonlySet<string>;
  readonly isKeptWhole: boolean;
  readonly unknown: Unknown | undefined;
}

interface Inflow {
  /** For each object, the keys read from it on the way into the target. */
  readonly keysByOwner: ReadonlyMap<Tracked, ReadonlySet<string>>;
  /** For each object, the ways in which it is used whole. */
  readonly wholes: ReadonlyMap<Tracked, readonly (Origin & { readonly unseenText?: string })[]>;
}

const inflowOf = memoised(
  (tracer: Tracer, target: Tracked): Inflow => {
    const fill = fillOf(tracer, target);
    const beside = fill.company.flatMap((company) =>
      originsOf([company], { role: 'argument', handoff: company.handoff, isRemote: false }).places.map((origin) => {
        const isHandedOver = origin.handoff === company.handoff || (origin.role === 'argument' && !origin.handoff);
        return { ...origin, unseenText: company.isUnseen && isHandedOver ? unseenCompanyText(company) : undefined };
      }),
    );
    const written = [...feedsOf(tracer, target).originsByWrite.values()].flatMap(({ places }) => places);
    const keysByOwner = new Map<Tracked, Set<string>>();
    const wholes = new Map<Tracked, Origin[]>();
    for (const origin of [...written, ...originsOf(fill.contents).places, ...beside]) {
      for (let member = origin.place; member.kind === 'member'; member = member.owner) {
        cached(keysByOwner, member.owner, () => new Set()).add(member.key);
      }
      if (!origin.isRemote && origin.role !== 'operand') cached(wholes, origin.place, () => []).push(origin);
    }
    return { keysByOwner, wholes };
  },
  { keysByOwner: new Map(), wholes: new Map() },
);

/** A string or a number made from the whole source does not stand in for the source's fields. */
function mayHoldFields(tracer: Tracer, { handoff }: Origin): boolean {
  return (
    !handoff ||
    ownTypesOf(tracer, handoff.call).some((type) => !alternativesOf(tracer.checker, type).every(isValueType))
  );
}

function holdersOf(source: Tracked): Tracked[] {
  const holders = [source];
  for (let inner = source; inner.kind === 'member' && inner.key !== ELEMENT; inner = inner.owner)
    holders.push(inner.owner);
  return holders;
}

/** What of a source gets into the target, or into the objects around it. */
export function reachOf(tracer: Tracer, { target, levels }: Pairing, source: Tracked): SourceReach {
  const root = rootLevelOf(levels)?.value ?? target;
  const keys = new Set<string>();
  let unknown: Unknown | undefined;
  for (const { keysByOwner, wholes } of [...new Set([target, root])].map((value) => inflowOf(tracer, value))) {
    for (const key of keysByOwner.get(source) ?? []) keys.add(key);
    for (const origin of holdersOf(source).flatMap((holder) => wholes.get(holder) ?? [])) {
      if (origin.role !== 'argument') return { keys, isKeptWhole: true, unknown };
      const usage = origin.handoff
        ? usageThrough(tracer, origin.handoff)
        : { keys: [], whole: 'it is handed on inside another object' };
      const [step] = keysBetween(origin.place, source) ?? [];
      if (step === undefined) for (const key of usage.keys) keys.add(key);
      const whole =
        usage.whole ??
        (step !== undefined && new Set(usage.keys).has(step) ? 'the object that holds it is handed on' : undefined);
      if (origin.unseenText !== undefined) unknown ??= { reason: origin.unseenText, isLimit: false };
      else if (whole !== undefined && mayHoldFields(tracer, origin))
        unknown ??= { reason: `a value is made from the whole source: ${whole}`, isLimit: false };
    }
  }
  return { keys, isKeptWhole: false, unknown };
}
