import { isMarkedConverter } from '../directives/directives.js';
import { discoverCandidates, isBuilt } from '../discover/candidates.js';
import { takesFieldsByPosition } from '../discover/evidence.js';
import { flowOf } from '../flow/file-flow.js';
import { ELEMENT, keysBetween, rootOf, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { loosely, type NameIndex } from '../shapes/namesakes.js';
import { isInsideClassOf, isPartialOf, isSameType, type Shape } from '../shapes/shapes.js';
import type ts from '../typescript.cjs';
import { localCallersOf } from './callees.js';
import { type ConverterMatch, inputsOf, isEarlyExit, matchConverter } from './converter.js';
import { emptySupply, feedsOf, type Supply } from './feeds.js';
import { sourceFieldsOf, targetFieldsOf } from './field-choice.js';
import { type Fill, fillOf } from './fill.js';
import { type Level, levelsOf, resultsOf } from './placement.js';
import { nodeOf, sampleReadOf, sourceShapeOf } from './source-type.js';
import { type TargetType, targetTypeOf } from './target-type.js';
import { memoised, type Tracer } from './tracer.js';

export interface PairedSource {
  readonly place: Tracked;
  readonly shape: Shape;
  readonly fields: NameIndex<Field>;
  readonly supply: Supply;
  readonly sampleRead: ts.Node | undefined;
  readonly isSelfCopy: boolean;
  /** `nested`: an inner object of the parent conversion's source. */
  readonly basis: 'converter' | 'nested' | 'data';
  readonly match: ConverterMatch | undefined;
}

/** A target that counts as a conversion, with its sources. */
export interface Pairing {
  readonly target: Tracked;
  readonly fill: Fill;
  readonly type: TargetType;
  readonly fields: NameIndex<Field>;
  readonly sources: readonly PairedSource[];
  readonly levels: readonly Level[];
  readonly parent: Pairing | undefined;
  readonly match: ConverterMatch | undefined;
}

type Setting = Omit<Pairing, 'fields' | 'sources' | 'match'>;

export const candidatesOf = memoised(
  (tracer: Tracer, file: ts.SourceFile): ReadonlySet<Tracked> =>
    new Set(
      discoverCandidates(flowOf(file), {
        nameSimilarity: tracer.settings.nameSimilarity,
        isMarkedConverter: ({ node }) => isMarkedConverter(node),
      }),
    ),
  new Set(),
);

function fieldsOfTarget(tracer: Tracer, { target, type, fill }: Setting, isSelfCopy: boolean): NameIndex<Field> {
  const kind = fill.isExisting ? 'existing' : target.kind === 'object' ? 'literal' : 'instance';
  return targetFieldsOf(type.shape, { settings: tracer.settings, isSelfCopy }, kind);
}

/** The share of the possible copies that are made. A field written from elsewhere counts neither way. */
function carriedShare(
  setting: Setting,
  targetFields: NameIndex<Field>,
  sourceFields: NameIndex<Field>,
  supply: Supply,
): number {
  const written = new Set(
    [...setting.fill.writes].filter(([, writes]) => writes.some(({ frame }) => !frame)).map(([key]) => loosely(key)),
  );
  const read = new Set([...supply.read].map(loosely));
  const isDictionary = setting.type.shape.kind === 'dictionary';
  const possible = isDictionary
    ? sourceFields.items
    : targetFields.items.filter(({ name }) => sourceFields.items.length === 0 || sourceFields.find(name));
  const carried = possible.filter(({ name }) => read.has(loosely(name))).length;
  const missing = possible.filter(
    (field) => !read.has(loosely(field.name)) && !written.has(loosely(field.name)) && field.content !== 'absent',
  ).length;
  return missing === 0 ? 1 : carried / (carried + missing);
}

function countsByData(setting: Setting, shape: Shape, supply: Supply): boolean {
  const target = setting.type.shape;
  if (shape.kind !== 'object' && target.kind !== 'object') return false;
  const isField = (side: Shape, key: string): boolean => {
    const field = side.fields.find(key);
    return side.kind !== 'object' || (!!field && (field.access !== 'method' || side === shape));
  };
  const count = [...supply.namesakes].filter((key) => isField(shape, key) && isField(target, key)).length;
  return count >= (shape.kind === 'object' && target.kind === 'object' ? 2 : 3);
}

/** How a place relates to the sources of the object that holds the target. */
function relationToParent({ parent, levels }: Setting, place: Tracked): 'namesake' | 'inside' | undefined {
  const slot = levels.find(({ value }) => value === parent?.target)?.keys.findLast((key) => key !== ELEMENT);
  const paths = (parent?.sources ?? []).flatMap((source) => {
    const keys = keysBetween(source.place, place);
    return keys ? [keys.filter((key) => key !== ELEMENT)] : [];
  });
  if (paths.length === 0) return undefined;
  return paths.some(([key, ...more]) => key !== undefined && more.length === 0 && loosely(key) === loosely(slot ?? ''))
    ? 'namesake'
    : 'inside';
}

function findConverter(
  tracer: Tracer,
  setting: Setting,
  place: Tracked,
  shape: Shape,
  supply: Supply,
): ConverterMatch | undefined {
  const { target, fill, levels, type } = setting;
  const scope = target.scope;
  const isMarked = !!scope && isMarkedConverter(scope.node);
  if (!isMarked && (fill.isExisting || isSameType(shape, type.shape) || isPartialOf(type.shape, shape)))
    return undefined;
  const [level] = levels;
  // A directive can also mark a function that fills its target in place.
  const results = [
    ...resultsOf(levels),
    ...(isMarked && level && rootOf(target).kind === 'input' ? [{ from: scope, level }] : []),
  ];
  for (const result of results) {
    const match = matchConverter(tracer, result, {
      source: place,
      sourceShape: shape,
      targetShape: type.shape,
      levels,
    });
    if (!match) continue;
    const sharesField = shape.fields.items.some(
      ({ name, access }) => access !== 'method' && (type.shape.fields.find(name)?.access ?? 'method') !== 'method',
    );
    const fedFields = [...supply.fed].filter(
      (key) => type.shape.kind !== 'object' || type.shape.fields.find(key)?.content === 'data',
    );
    const isConversion = sharesField || fedFields.length >= 2 || (isMarked && supply.fed.size > 0);
    return isConversion && (supply.read.size >= 2 || !isEarlyExit(match, supply.read.size)) ? match : undefined;
  }
  return undefined;
}

function pairWith(
  tracer: Tracer,
  setting: Setting,
  place: Tracked,
  supply: Supply,
  mayBeInput: boolean,
): PairedSource | undefined {
  const { target, fill, type, parent } = setting;
  const relation = relationToParent(setting, place);
  const hasNamesake = supply.namesakes.size > 0 || supply.isSpread;
  const isNested =
    (relation === 'namesake' && supply.read.size > 0) || (relation === 'inside' && hasNamesake && !!parent?.match);
  if (!mayBeInput && !isNested && supply.namesakes.size < 2) return undefined;

  const sampleRead = sampleReadOf(place, supply.read, target, fill);
  const shape = sourceShapeOf(tracer, place, sampleRead, target, fill);
  if (shape.kind === 'other') return undefined;
  const isSelfCopy = isSameType(shape, type.shape) && isInsideClassOf(shape, nodeOf(target));
  const fields = sourceFieldsOf(shape, { settings: tracer.settings, isSelfCopy });
  const source = { place, shape, fields, supply, sampleRead, isSelfCopy };

  const match = mayBeInput ? findConverter(tracer, setting, place, shape, supply) : undefined;
  if (match) return { ...source, basis: 'converter', match };
  if (supply.copied.size === 0 && isPartialOf(type.shape, shape) && !isSameType(shape, type.shape)) return undefined;
  if (isNested && parent?.match && relation === 'namesake') return { ...source, basis: 'nested', match: parent.match };
  if (!(isNested && type.shape.kind === 'object') && !countsByData(setting, shape, supply)) return undefined;
  if (
    carriedShare(setting, fieldsOfTarget(tracer, setting, isSelfCopy), fields, supply) < tracer.settings.minCarriedShare
  )
    return undefined;
  return isNested
    ? { ...source, basis: 'nested', match: parent?.match }
    : { ...source, basis: 'data', match: undefined };
}

/** A literal that is spread into another object is judged there, unless it alone has a type. */
export function isOnlyAPart(tracer: Tracer, target: Tracked): boolean {
  if (target.kind !== 'object') return false;
  const isTyped = (value: Tracked): boolean => targetTypeOf(tracer, value).shape.kind === 'object';
  if (target.copiedInto) return !target.mentions || target.copiedInto.some(isTyped) || !isTyped(target);
  const from = target.returns?.find((returned) => !returned.from.given)?.from;
  return (
    !!from &&
    !from.node.type &&
    !isTyped(target) &&
    [...localCallersOf(tracer, from)].some((call) => call.copiedInto ?? call.writes)
  );
}

/** `new Dto(order)` and `new Dto({ … })` convert nothing themselves. */
function onlyDelegates(tracer: Tracer, target: Tracked, fill: Fill): boolean {
  const hasOwnWork = target.writes !== undefined || (target.kind === 'call' && takesFieldsByPosition(target));
  if (hasOwnWork || (target.handoffs?.length ?? 0) + (target.copies?.length ?? 0) > 1 + Number(target.kind === 'call'))
    return false;
  return [...fill.parts].some((part) => part !== target && pairingOf(tracer, part));
}

export function parentPairingOf(tracer: Tracer, levels: readonly Level[]): Pairing | undefined {
  for (const { value, keys } of levels) {
    const pairing = keys.length > 0 ? pairingOf(tracer, value) : undefined;
    if (pairing) return pairing;
  }
  return undefined;
}

/** A target with its sources, or undefined when it is no conversion. Its callers play no part in that. */
export const pairingOf = memoised((tracer: Tracer, target: Tracked): Pairing | undefined => {
  if (!candidatesOf(tracer, rootOf(target).node.getSourceFile()).has(target)) return undefined;
  if (target.kind === 'object' && target.copiedInto && !target.mentions) return undefined;
  const levels = levelsOf(tracer, target);
  const supplies = new Map(feedsOf(tracer, target).supplies);
  const owners = [
    ...resultsOf(levels).map(({ from }) => from),
    ...(target.scope && isMarkedConverter(target.scope.node) ? [target.scope] : []),
  ];
  const inputs = owners.flatMap(inputsOf).filter((input) => input !== target);
  for (const input of inputs) if (!supplies.has(input) && isBuilt(target)) supplies.set(input, emptySupply());
  const parent = parentPairingOf(tracer, levels);
  if (!parent && inputs.length === 0 && ![...supplies.values()].some(({ namesakes }) => namesakes.size >= 2))
    return undefined;
  if (isOnlyAPart(tracer, target)) return undefined;

  const setting: Setting = { target, fill: fillOf(tracer, target), type: targetTypeOf(tracer, target), levels, parent };
  if (setting.type.shape.kind === 'other') return undefined;
  const found = [...supplies].flatMap(
    ([place, supply]) => pairWith(tracer, setting, place, supply, inputs.length > 0) ?? [],
  );
  // An input that gives nothing is the source only where no other does.
  const giving = found.filter(({ supply }) => supply.fed.size > 0);
  const sources = giving.length > 0 ? giving : found.slice(0, 1);
  const isFedByParent =
    !!parent?.match && [...supplies].some(([place, { fed }]) => fed.size > 0 && relationToParent(setting, place));
  if ((sources.length === 0 && !isFedByParent) || onlyDelegates(tracer, target, setting.fill)) return undefined;
  const match = sources.find((source) => source.match)?.match ?? (isFedByParent ? parent.match : undefined);
  return {
    ...setting,
    sources,
    match,
    fields: fieldsOfTarget(
      tracer,
      setting,
      sources.some(({ isSelfCopy }) => isSelfCopy),
    ),
  };
}, undefined);
