import { isMarkedConverter } from '../../core/directives/directives.js';
import { LIMITS } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import { localCallersOf } from '../calls/callers.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { isBuilt } from '../discover/candidates.js';
import { hasOwnSigns, takesFieldsByPosition } from '../discover/signs.js';
import { rootOf, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import type { NameIndex } from '../shapes/namesakes.js';
import type { Shape } from '../shapes/shapes.js';
import { MIN_COPIED_FIELDS } from '../thresholds.js';
import { type Contribution, emptyContribution, feedsOf } from '../writes/feeds.js';
import { type Fill, fillOf } from '../writes/fill.js';
import { asSource } from './admission/sources.js';
import { candidatesOf, mayConvertByPosition } from './candidates.js';
import { type ConverterMatch, inputsOf } from './converter.js';
import type { Evidence } from './evidence/evidence.js';
import { relationToParent } from './feeders.js';
import { targetFieldsOf } from './field-choice.js';
import { type Enclosure, levelsOf, resultsOf } from './placement.js';
import { isAccepted, type Refusal } from './refusal.js';
import { hasObjectType, type TargetType, targetTypeOf } from './target-type.js';

export interface PairedSource {
  readonly place: Tracked;
  readonly shape: Shape;
  readonly fields: NameIndex<Field>;
  readonly contribution: Contribution;
  readonly sampleRead: ts.Node | undefined;
  readonly isSelfCopy: boolean;
  /** `nested`: an inner object of the parent conversion's source. `fields`: only single fields of it count. */
  readonly basis: 'converter' | 'nested' | 'data' | 'fields';
  readonly match: ConverterMatch | undefined;
  /** By the field's name, where the basis is `fields`. */
  readonly evidence?: ReadonlyMap<string, Evidence | undefined>;
}

/** An object that feeds a target, and may be its source. */
export type Feeder = Pick<PairedSource, 'place' | 'shape' | 'contribution'>;

/** A target, with its type and its place among other objects. */
export interface PlacedTarget {
  readonly target: Tracked;
  readonly fill: Fill;
  readonly type: TargetType;
  readonly levels: readonly Enclosure[];
  readonly parent: Pairing | undefined;
}

/** A target that counts as a conversion, with its sources. */
export interface Pairing extends PlacedTarget {
  readonly fields: NameIndex<Field>;
  readonly sources: readonly PairedSource[];
  readonly match: ConverterMatch | undefined;
}

/** A literal that is spread into another object is judged there, unless it alone has a type or is also used by itself. */
export function isOnlyAPart(tracer: Tracer, target: Tracked): boolean {
  if (target.kind !== 'object') return false;
  const isTyped = (value: Tracked): boolean => hasObjectType(tracer, value);
  if (target.copiedInto)
    return !target.mentions || (!target.handoffs && target.copiedInto.some(isTyped)) || !isTyped(target);
  const from = target.returns?.find((returned) => !returned.from.given)?.from;
  if (!from || from.node.type || isTyped(target)) return false;
  return [...localCallersOf(tracer, from)].some((call) => call.copiedInto ?? call.writes);
}

/** A helper that copies less than two fields itself is judged with its callers, whatever its own helpers copy. */
function isJudgedWithCallers(tracer: Tracer, target: Tracked): boolean {
  const from = target.kind === 'input' ? target.scope : target.copies && target.returns?.[0]?.from;
  if (
    !from ||
    ts.isConstructorDeclaration(from.node) ||
    isMarkedConverter(from.node) ||
    (target.writes?.length ?? 0) >= MIN_COPIED_FIELDS ||
    hasOwnSigns(target)
  )
    return false;
  const callers = [...localCallersOf(tracer, from)];
  return callers.length > 0 && (target.kind === 'input' || callers.every(({ copiedInto }) => copiedInto));
}

/** `new Dto(order)` and `new Dto({ … })` convert nothing themselves. */
function onlyDelegates(tracer: Tracer, { target, fill }: PlacedTarget): boolean {
  const isCall = target.kind === 'call';
  if (target.writes || (isCall && takesFieldsByPosition(target))) return false;
  const helperCount = (target.handoffs?.length ?? 0) + (target.copies?.length ?? 0) - Number(isCall);
  return helperCount <= 1 && [...fill.parts].some((part) => part !== target && pairingOf(tracer, part));
}

export function parentPairingOf(tracer: Tracer, levels: readonly Enclosure[]): Pairing | undefined {
  for (const { value, keys } of levels) {
    const pairing = keys.length > 0 ? pairingOf(tracer, value) : undefined;
    if (pairing) return pairing;
  }
  return undefined;
}

/** The inputs of the functions that may be converters to this target. */
function possibleInputsOf(target: Tracked, levels: readonly Enclosure[]): Tracked[] {
  const marked = target.scope && isMarkedConverter(target.scope.node) ? [target.scope] : [];
  return [...resultsOf(levels).map(({ from }) => from), ...marked]
    .flatMap(inputsOf)
    .filter((input) => input !== target);
}

/** Of several inputs whose type names overlap the output's, only the closest makes the function a converter. */
function keepClosestInputs(tracer: Tracer, placed: PlacedTarget, found: readonly PairedSource[]): PairedSource[] {
  // An input that gives nothing is the source only where no other does.
  const giving = found.filter(({ contribution }) => contribution.fed.size > 0);
  const sources = giving.length > 0 ? giving : found.slice(0, 1);
  const best = Math.max(...sources.map(({ match, basis }) => (basis === 'converter' ? (match?.similarity ?? 0) : 0)));
  return sources.flatMap((source) => {
    const isOutdone = source.basis === 'converter' && (source.match?.similarity ?? 0) < best;
    return isOutdone ? [asSource(tracer, placed, source.place, source.contribution, false)].filter(isAccepted) : source;
  });
}

export function placeTarget(tracer: Tracer, target: Tracked): PlacedTarget {
  const levels = levelsOf(tracer, target);
  return {
    target,
    fill: fillOf(tracer, target),
    type: targetTypeOf(tracer, target),
    levels,
    parent: parentPairingOf(tracer, levels),
  };
}

/** Why an object is judged in another place, if it is. */
export function otherPlaceOf(tracer: Tracer, target: Tracked): Refusal | undefined {
  if (isOnlyAPart(tracer, target)) return 'part';
  return isJudgedWithCallers(tracer, target) ? 'helper' : undefined;
}

/** A target with its sources, or why it is no conversion. Its callers play no part in that. */
export const pairOrRefuse = memoised((tracer: Tracer, target: Tracked): Pairing | Refusal => {
  if (target.kind === 'object' && target.copiedInto && !target.mentions) return 'part';
  const grounds = candidatesOf(tracer, rootOf(target).node.getSourceFile()).get(target);
  if (!grounds) return 'fewNamesakes';
  if (grounds === 'position' && target.kind === 'call' && !mayConvertByPosition(tracer, target)) return 'byPosition';
  if (isJudgedWithCallers(tracer, target)) return 'helper';
  const levels = levelsOf(tracer, target);
  if (levels.length > LIMITS.objectDepth) return 'tooDeep';
  const parent = parentPairingOf(tracer, levels);
  if (grounds === 'nested' && !parent) return 'fewNamesakes';

  const contributions = new Map(feedsOf(tracer, target).contributions);
  const inputs = possibleInputsOf(target, levels);
  // Without annotations to go by, a function is taken for a converter only when two fields show it.
  const mayBeInput = (contribution: Contribution): boolean =>
    inputs.length > 0 && (grounds === 'converter' || contribution.fed.size >= MIN_COPIED_FIELDS);
  for (const input of inputs)
    if (!contributions.has(input) && isBuilt(target)) contributions.set(input, emptyContribution());
  const hasNamesakes = [...contributions.values()].some(({ namesakes }) => namesakes.size >= MIN_COPIED_FIELDS);
  if (!parent && inputs.length === 0 && !hasNamesakes) return 'fewNamesakes';
  if (isOnlyAPart(tracer, target)) return 'part';

  const placed = placeTarget(tracer, target);
  if (placed.type.shape.kind === 'other') return 'noFields';
  const outcomes = [...contributions].map(([place, contribution]) =>
    asSource(tracer, placed, place, contribution, mayBeInput(contribution)),
  );
  const sources = keepClosestInputs(tracer, placed, outcomes.filter(isAccepted));
  const isFedByParent =
    !!parent?.match && [...contributions].some(([place, { fed }]) => fed.size > 0 && relationToParent(placed, place));
  if (sources.length === 0 && !isFedByParent)
    return (
      outcomes
        .filter((outcome) => typeof outcome === 'string')
        .find((refusal) => refusal !== 'fewNamesakes' && refusal !== 'noData') ?? 'fewNamesakes'
    );
  if (onlyDelegates(tracer, placed)) return 'delegates';

  const isSelfCopy = sources.some((source) => source.isSelfCopy);
  const copiedKeys = new Set(sources.flatMap(({ contribution }) => [...contribution.namesakes]));
  const fields = targetFieldsOf(placed, { settings: tracer.settings, isSelfCopy, copiedKeys });
  return { ...placed, sources, fields, match: sources.find((source) => source.match)?.match };
}, 'helper');

export function pairingOf(tracer: Tracer, target: Tracked): Pairing | undefined {
  const outcome = pairOrRefuse(tracer, target);
  return isAccepted(outcome) ? outcome : undefined;
}
