import { CONVENTIONS } from '../../../core/conventions.js';
import type { Tracer } from '../../calls/tracer.js';
import { markedFunctionOf } from '../../discover/candidates.js';
import { optionsOf, rootOf } from '../../flow/values.js';
import type { Field } from '../../shapes/field.js';
import { isPartialOf, isSameType, type Shape } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import type { Contribution } from '../../writes/feeds.js';
import { type ConverterMatch, matchConverter, writtenTargetType } from '../converter.js';
import type { Feeder, PlacedTarget } from '../pairing.js';
import { resultsOf } from '../placement.js';
import { isFactory, isFilterOn, isOperationOn, isPatch } from './other-uses.js';

/** From this similarity on, two type names are about the same thing. */
const CLOSE_NAMES = 0.8;

export function dataFieldOf(shape: Shape, name: string): Field | undefined {
  const field = shape.fields.find(name);
  return field?.access === 'method' ? undefined : field;
}

/** Overlapping names are not enough: the types must share a field, or the source must feed two. */
function convertsAnything(source: Shape, target: Shape, contribution: Contribution): boolean {
  if (source.fields.items.some(({ name, access }) => access !== 'method' && dataFieldOf(target, name))) return true;
  return (
    [...contribution.fed].filter((key) => target.kind !== 'object' || target.fields.find(key)?.content === 'data')
      .length >= MIN_COPIED_FIELDS
  );
}

/** `Partial<Song>` and `SongPatch` are the source's own type, cut down; `SongDto` is another, however it is defined. */
function isSourcesOwnType(tracer: Tracer, placed: PlacedTarget, source: Shape): boolean {
  const target = placed.type.shape;
  if (placed.type.alternatives.some((member) => isSameType(source, member))) return true;
  if (!isPartialOf(target, source)) return false;
  const [name] = namesOf(target, writtenTargetType(tracer, placed.target, target));
  return name === undefined || namesOf(source, undefined).includes(name) || CONVENTIONS.patchType.test(name);
}

/** Whether a target that takes next to nothing from the source is a way out, like `{}` or a failure value. */
function isEarlyExit({ converter, level }: ConverterMatch, fieldsRead: number, carriesEnough: () => boolean): boolean {
  if (fieldsRead >= MIN_COPIED_FIELDS) return false;
  const results = converter.returns.flatMap(({ value }) => optionsOf(value));
  const hasOtherResult = results.some(
    (value) => value !== level.value && value.kind !== 'constant' && results.includes(level.value),
  );
  if (hasOtherResult) return fieldsRead === 0 || !carriesEnough();
  const last = converter.returns.at(-1);
  const isOnMainPath =
    last?.value === level.value && (last.node === converter.node.body || last.node.parent === converter.node.body);
  return fieldsRead === 0 && !isOnMainPath;
}

export function findConverter(
  tracer: Tracer,
  placed: PlacedTarget,
  feeder: Feeder,
  carriesEnough: () => boolean,
): ConverterMatch | undefined {
  const { place, shape, contribution } = feeder;
  const { target, fill, levels, type } = placed;
  const marked = markedFunctionOf(target) === target.scope ? target.scope : undefined;
  if (!marked && (fill.isExisting || isSourcesOwnType(tracer, placed, shape) || isPatch(placed, feeder)))
    return undefined;
  if (!marked && isFactory(tracer, placed, feeder)) return undefined;
  if (!convertsAnything(shape, type.shape, contribution) && !(marked && contribution.fed.size > 0)) return undefined;
  const [level] = levels;
  // A directive can also mark a function that fills its target in place, or only passes it on.
  const isPassedOn =
    !placed.parent &&
    resultsOf(levels).length === 0 &&
    (type.shape.kind === 'object' || contribution.namesakes.size >= MIN_COPIED_FIELDS);
  const inPlace = marked && level && (rootOf(target).kind === 'input' || isPassedOn) ? [{ from: marked, level }] : [];
  for (const result of [...resultsOf(levels), ...inPlace]) {
    const match = matchConverter(tracer, result, {
      source: place,
      sourceShape: shape,
      targetShape: type.shape,
      levels,
    });
    if (!match) continue;
    if (inPlace.length > 0) return match;
    if (!marked && (isOperationOn(tracer, match.converter, feeder) || isFilterOn(tracer, placed, feeder)))
      return undefined;
    // Names that only share a last word, like `CallValue` and `ListValue`, need the data to agree.
    if (match.similarity < CLOSE_NAMES && !carriesEnough()) return undefined;
    return isEarlyExit(match, contribution.read.size, () => contribution.namesakes.size > 0 && carriesEnough())
      ? undefined
      : match;
  }
  return undefined;
}
