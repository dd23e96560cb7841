import type { Tracer } from '../calls/tracer.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { directivesOf } from '../../core/directives/directives.js';
import { markedFunctionOf } from '../discover/candidates.js';
import { ELEMENT, keysBetween, rootOf, type Tracked } from '../flow/values.js';
import { matchesGlob } from '../../core/settings/globs.js';
import type { Field } from '../shapes/field.js';
import { loosely, type NameIndex } from '../shapes/namesakes.js';
import {
  isInsideClassOf,
  isNamespaceLike,
  isPartialOf,
  isSameType,
  type Shape,
  takesAnyKey,
} from '../shapes/shapes.js';
import { namesOf } from '../shapes/type-names.js';
import { encloses, spanOf } from '../../core/span.js';
import type ts from '../../core/typescript.cjs';
import type { Contribution } from '../writes/feeds.js';
import { type ConverterMatch, isEarlyExit, matchConverter, writtenTargetType } from './converter.js';
import { sourceFieldsOf, targetFieldsOf } from './field-choice.js';
import { isLookedAfter, isStoreInput } from './field-roles.js';
import { filterKeysOf } from './filter-keys.js';
import { isFactory, isFilterOn, isOperationOn, isPatch, otherUseOf } from './other-uses.js';
import type { Feeder, PairedSource, PlacedTarget } from './pairing.js';
import { resultsOf } from './placement.js';
import type { Refusal } from './refusal.js';
import { nodeOf, sampleReadOf, sourceShapeOf, withNarrowedFields } from './source-type.js';

/** From this similarity on, two type names are about the same thing. */
const CLOSE_NAMES = 0.8;

/** Gives a test for the fields that a directive around a node names, whatever the path before them. */
function excuseTestFor(node: ts.Node): (name: string) => boolean {
  const span = spanOf(node);
  const names = directivesOf(node.getSourceFile())
    .filter(({ reaches: [reach], comment }) => (reach && encloses(reach, span)) || encloses(span, comment))
    .flatMap(({ fields }) => fields.map(({ text }) => text.replace(/.*\./, '')));
  return (name) => names.some((excused) => matchesGlob(excused, name));
}

/** The share of the possible copies that are made or excused. A field written from elsewhere counts neither way. */
function carriedShare(
  { target, fill, type }: PlacedTarget,
  targetFields: NameIndex<Field>,
  sourceFields: NameIndex<Field>,
  contribution: Contribution,
): number {
  const ownKeys = [...fill.writes].filter(([, writes]) => writes.some(({ frame }) => !frame)).map(([key]) => key);
  const written = new Set(ownKeys.map(loosely));
  const read = new Set([...contribution.read].map(loosely));
  const isShared = ({ name }: Field): boolean => sourceFields.items.length === 0 || !!sourceFields.find(name);
  const possible = type.shape.kind === 'dictionary' ? sourceFields.items : targetFields.items.filter(isShared);
  const isExcused = excuseTestFor(nodeOf(target));
  const left = possible.filter(({ name }) => !read.has(loosely(name)) && !isExcused(name));
  const carried = possible.length - left.length;
  const isForStore = isStoreInput(target, namesOf(type.shape, undefined));
  const filterKeys = left.length > 0 ? filterKeysOf(target) : new Set<string>();
  // An update has no use for what picks its row, nor for what creation has set.
  const staysInRow = (name: string): boolean =>
    filterKeys.has(name) || (filterKeys.size > 0 && CONVENTIONS.creationField.test(name));
  const isMissing = (field: Field): boolean =>
    !written.has(loosely(field.name)) &&
    !staysInRow(loosely(field.name)) &&
    field.content !== 'absent' &&
    !isLookedAfter(field, isForStore);
  const missing = left.filter(isMissing).length;
  return missing === 0 ? 1 : carried / (carried + missing);
}

function hasEnoughNamesakes(source: Shape, target: Shape, contribution: Contribution): boolean {
  if (source.kind !== 'object' && target.kind !== 'object') return false;
  const isOnSource = (key: string): boolean =>
    source.kind !== 'object' || !!source.fields.find(key) || takesAnyKey(source);
  const isOnTarget = (key: string): boolean => target.kind !== 'object' || !!dataFieldOf(target, key);
  const count = new Set([...contribution.namesakes].filter((key) => isOnSource(key) && isOnTarget(key)).map(loosely))
    .size;
  return count >= (source.kind === 'object' && target.kind === 'object' ? 2 : 3);
}

function dataFieldOf(shape: Shape, name: string): Field | undefined {
  const field = shape.fields.find(name);
  return field?.access === 'method' ? undefined : field;
}

/** How a place relates to the sources of the object that holds the target. */
export function relationToParent({ parent, levels }: PlacedTarget, place: Tracked): 'namesake' | 'inside' | undefined {
  const slot = levels.find(({ value }) => value === parent?.target)?.keys.findLast((key) => key !== ELEMENT);
  const paths = (parent?.sources ?? [])
    .map((source) => keysBetween(source.place, place))
    .filter((keys) => keys !== undefined);
  if (paths.length === 0) return undefined;
  const isNamesake = (keys: readonly string[]): boolean => {
    const [key, ...more] = keys.filter((step) => step !== ELEMENT);
    return key !== undefined && more.length === 0 && loosely(key) === loosely(slot ?? '');
  };
  return paths.some(isNamesake) ? 'namesake' : 'inside';
}

/** Overlapping names are not enough: the types must share a field, or the source must feed two. */
function convertsAnything(source: Shape, target: Shape, contribution: Contribution): boolean {
  if (source.fields.items.some(({ name, access }) => access !== 'method' && dataFieldOf(target, name))) return true;
  return (
    [...contribution.fed].filter((key) => target.kind !== 'object' || target.fields.find(key)?.content === 'data')
      .length >= 2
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

function findConverter(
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
    (type.shape.kind === 'object' || contribution.namesakes.size >= 2);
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

/** An object that feeds a target, with the type and the fields that the code sees at the target. */
export function describeFeeder(
  tracer: Tracer,
  { target, fill, type }: PlacedTarget,
  place: Tracked,
  contribution: Contribution,
): Omit<PairedSource, 'basis' | 'match'> {
  const sampleRead = sampleReadOf(place, contribution.read, target, fill);
  const shape = withNarrowedFields(
    tracer,
    sourceShapeOf(tracer, place, sampleRead, target, fill),
    place,
    contribution.read,
  );
  const isSelfCopy = isSameType(shape, type.shape) && isInsideClassOf(shape, nodeOf(target));
  const access = { settings: tracer.settings, isSelfCopy, copiedKeys: contribution.namesakes };
  return { place, shape, fields: sourceFieldsOf(place, shape, access), contribution, sampleRead, isSelfCopy };
}

/** Whether an object that feeds a target counts as its source, and on what grounds. */
export function asSource(
  tracer: Tracer,
  placed: PlacedTarget,
  place: Tracked,
  contribution: Contribution,
  mayBeInput: boolean,
): PairedSource | Refusal {
  const { target, type, parent } = placed;
  const relation = relationToParent(placed, place);
  const hasNamesake = contribution.namesakes.size > 0 || contribution.isSpread;
  const isNested =
    relation === 'namesake' ? contribution.read.size > 0 : relation === 'inside' && hasNamesake && !!parent?.match;
  if (!mayBeInput && !isNested && contribution.namesakes.size < 2) return 'fewNamesakes';

  const source = describeFeeder(tracer, placed, place, contribution);
  const { shape, isSelfCopy } = source;
  if (shape.kind === 'other' || isNamespaceLike(shape)) return 'noData';
  const access = { settings: tracer.settings, isSelfCopy, copiedKeys: contribution.namesakes };
  const carriesEnough = (): boolean =>
    carriedShare(placed, targetFieldsOf(placed, access), source.fields, contribution) >=
    tracer.settings.minCarriedShare;
  const match = mayBeInput ? findConverter(tracer, placed, source, carriesEnough) : undefined;
  if (match) return { ...source, basis: 'converter', match };
  const otherUse = otherUseOf(tracer, placed, source);
  if (otherUse) return otherUse;

  const nested: PairedSource = { ...source, basis: 'nested', match: parent?.match };
  // Among several results, an inner object that takes one field may be part of a failure value.
  const mayBeFailure = contribution.read.size < 2 && (parent?.match?.converter.returns.length ?? 0) > 2;
  if (isNested && parent?.match && relation === 'namesake' && !mayBeFailure) return nested;
  if (!(isNested && type.shape.kind === 'object') && !hasEnoughNamesakes(shape, type.shape, contribution))
    return 'fewNamesakes';
  if (!markedFunctionOf(target) && !carriesEnough()) return 'lowShare';
  return isNested ? nested : { ...source, basis: 'data', match: undefined };
}
