import { once } from '../../core/cached.js';
import { LIMITS, pastLimit, type Unknown, unseen } from '../../core/limits.js';
import { spanOf } from '../../core/span.js';
import { contains, namedFunctionAround } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { Tracer } from '../calls/tracer.js';
import { markedFunctionOf } from '../discover/candidates.js';
import { takesFieldsByPosition } from '../discover/signs.js';
import type { Tracked } from '../flow/values.js';
import { writtenTargetType } from '../pair/converter.js';
import type { Pairing } from '../pair/pairing.js';
import { type Enclosure, levelsOf, rootLevelOf, toPath } from '../pair/placement.js';
import { nodeOf } from '../pair/source-type.js';
import { targetTypeOf } from '../pair/target-type.js';
import { displayNameOf } from '../shapes/display-name.js';
import { isErrorShape, type Shape } from '../shapes/shapes.js';
import { namesOf } from '../shapes/type-names.js';
import { isStoreInput } from '../stores/store-calls.js';
import { fillOf } from '../writes/fill.js';
import type { TargetObject } from './conversion.js';
import { describeTargetByUse } from './description.js';
import { mapSpreads } from './map-spreads.js';
import { arrivalsOf } from './source/arrivals.js';
import { mapSource } from './source/map-source.js';
import { surroundingsOf } from './surroundings/surroundings.js';
import { mapSlots } from './target/map-slots.js';
import { openingOf, underlineOf } from './underline.js';

/** From the conversion's root; a wrapper around a converter's declared output is not part of the path. */
function pathOf(
  levels: readonly Enclosure[],
  pairing: Pairing | undefined,
): Pick<TargetObject, 'path' | 'wrapperDepth'> {
  let top = pairing;
  while (top?.parent) top = top.parent;
  const topLevel = levels.find(({ value }) => value === top?.target);
  const isWrapped = top?.match?.isOutput && top.sources.some(({ basis }) => basis === 'converter');
  const path = toPath((isWrapped ? topLevel : rootLevelOf(levels))?.keys ?? []);
  return { path, wrapperDepth: Math.max(0, path.length - toPath(topLevel?.keys ?? []).length) };
}

function basisOf({ match, sources }: Pairing): string {
  if (match && sources.some(({ basis }) => basis === 'converter')) {
    return match.names
      ? `the type names \`${match.names[0]}\` and \`${match.names[1]}\` overlap`
      : 'a `lost-fields-check` comment says so';
  }
  if (sources.some(({ evidence }) => evidence))
    return 'other code, a directive or a new field shows that a field belongs here';
  const most = Math.max(
    0,
    ...sources.filter(({ basis }) => basis === 'data').map(({ contribution }) => contribution.namesakes.size),
  );
  return most > 0 ? `${String(most)} fields are filled from their namesakes` : 'it is nested in a conversion';
}

function unknownsOfShape(shape: Shape, side: string): Unknown[] {
  if (shape.kind === 'unresolved') return [unseen(`the ${side}'s type does not resolve`)];
  const limits = `${String(LIMITS.fields)} fields or ${String(LIMITS.unionMembers)} union members`;
  return shape.kind === 'oversized' ? [{ reason: `the ${side}'s type has more than ${limits}`, isLimit: true }] : [];
}

/** `{ ...shop, name }` is an update of `shop`, without the mutation. */
function startsWithSpread(target: Tracked): boolean {
  const [first] = target.copies ?? [];
  return target.kind === 'object' && first?.from.kind !== 'call' && !!first && first.node === target.node.properties[0];
}

/** The facts that depend on whether the target is a conversion. */
type OwnFacts =
  | 'path'
  | 'wrapperDepth'
  | 'span'
  | 'basis'
  | 'inConverter'
  | 'isMarked'
  | 'isSingleFields'
  | 'mayBePrefilled'
  | 'sources'
  | 'slots'
  | 'unknowns';

export function siteNodeOf(target: Tracked): ts.Node {
  return target.kind === 'object' || target.kind === 'call' ? target.node : nodeOf(target);
}

function describeTarget(tracer: Tracer, target: Tracked): Omit<TargetObject, OwnFacts> {
  const { shape, isOpen } = targetTypeOf(tracer, target);
  const fill = fillOf(tracer, target);
  const written = writtenTargetType(tracer, target, shape);
  const node = nodeOf(target);
  const file = node.getSourceFile();
  const typeName = displayNameOf(tracer.checker, shape, written);
  const writes = [...fill.writes.values()].flat().filter((write) => write.by !== 'spread');
  const outside = writes.filter(
    (write) => !contains(node, write.node) && write.node.getSourceFile() === file && !write.frame?.setsDefaults,
  );
  return {
    anchors: [node, ...outside.map((write) => write.node)].map(spanOf),
    functionName: namedFunctionAround(node),
    className: ts.findAncestor(node, ts.isClassLike)?.name?.text,
    // A component is better known than the type of its props, unless that has one plain name.
    typeName: ts.isJsxAttributes(node) && /[&<]/.test(typeName ?? '') ? undefined : typeName,
    description: describeTargetByUse(target),
    typeNames: namesOf(shape, written),
    typeKind: shape.kind,
    isStoreInput: once(() => isStoreInput(tracer, target, shape)),
    isError: isErrorShape(shape),
    isOpen,
    isExisting: fill.isExisting || startsWithSpread(target),
    spreads: mapSpreads(tracer, target),
    surroundings: surroundingsOf(tracer, target),
    site: {
      node: siteNodeOf(target),
      writes: writes.filter(({ frame, by }) => !frame && by !== 'mutation').map((write) => write.node),
    },
  };
}

/** `pairedPlaces` are the sources of all objects of the same conversion. */
export function mapObject(tracer: Tracer, pairing: Pairing, pairedPlaces: ReadonlySet<Tracked>): TargetObject {
  const { target, fill, type, levels } = pairing;
  const traced = pairing.sources.map((source) => ({
    source,
    arrivals: once(() => arrivalsOf(tracer, pairing, source.place)),
  }));
  const unknowns = [
    // lost-fields-ignore frame -- the judge gets plain data
    ...fill.unknowns.map(({ reason, isLimit }) => ({ reason, isLimit })),
    ...(levels.length === LIMITS.objectDepth ? [pastLimit('objectDepth')] : []),
    ...unknownsOfShape(type.shape, 'target'),
    ...pairing.sources.flatMap(({ shape }) => unknownsOfShape(shape, 'source')),
  ];
  const sources = traced.map(({ source, arrivals }) => mapSource(tracer, pairing, source, { arrivals, pairedPlaces }));
  // A field that the constructor has no parameter for is the object's own state, and was not left out.
  const isMadeByConstructor = target.kind === 'call' && !target.writes && takesFieldsByPosition(target);
  const mayBePrefilled = once(
    () =>
      fill.isExisting ||
      fill.isExposed ||
      isMadeByConstructor ||
      unknowns.length > 0 ||
      sources.some(({ unknown }) => unknown()) ||
      traced.some(({ arrivals }) => arrivals().isKeptWhole),
  );
  return {
    ...describeTarget(tracer, target),
    ...pathOf(levels, pairing),
    span: underlineOf(pairing),
    basis: basisOf(pairing),
    inConverter: pairing.match !== undefined,
    isMarked: pairing.match ? !pairing.match.names : !!markedFunctionOf(target),
    isSingleFields: pairing.sources.some(({ evidence }) => evidence),
    mayBePrefilled,
    sources,
    slots: mapSlots(tracer, pairing, sources),
    unknowns,
  };
}

/** A typed literal that is no conversion can still leak through a spread. */
export function mapSpreadingLiteral(tracer: Tracer, target: Tracked, parent: Pairing | undefined): TargetObject {
  return {
    ...describeTarget(tracer, target),
    ...pathOf(levelsOf(tracer, target), parent),
    span: openingOf(target),
    basis: 'it spreads an object into a typed target',
    inConverter: parent?.match !== undefined,
    isMarked: false,
    isSingleFields: false,
    mayBePrefilled: () => true,
    sources: [],
    slots: [],
    unknowns: [],
  };
}
