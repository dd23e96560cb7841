import { cached } from '../../../core/cached.js';
import { CONVENTIONS } from '../../../core/conventions.js';
import { SEARCH_LIMITS } from '../../../core/limits.js';
import { lastNameOf } from '../../../core/syntax.js';
import type ts from '../../../core/typescript.cjs';
import { looseName } from '../../../syntax/names.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { closestNames } from '../../discover/name-overlap.js';
import { type Handoff, isIndex, keysBetween, type Tracked } from '../../flow/values.js';
import type { Shape } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import { feedsOf } from '../../writes/feeds.js';
import { fillOf } from '../../writes/fill.js';
import { filledObjectsOf } from '../candidates.js';
import { levelsOf, resultsOf } from '../placement.js';
import { nodeOf, sampleReadOf, sourceShapeOf } from '../source-type.js';
import { targetTypeOf } from '../target-type.js';

/** A `writer` turns a typed object into keys, and a `reader` turns keys back into one. */
export type Direction = 'writer' | 'reader';

/** A field of the typed side, and the key that stands for it on the other. */
export interface Link {
  readonly field: string;
  readonly key: string;
  readonly node: ts.Node;
  /** The value is copied as it is, or with a fallback. */
  readonly isPlain: boolean;
  /** No other field of the source has a part in it. */
  readonly isSole: boolean;
}

/** One direction of a round trip: which field goes with which key. */
export interface Mapping {
  readonly direction: Direction;
  readonly target: Tracked;
  readonly place: Tracked;
  readonly links: readonly Link[];
}

/** Type names from this similarity on contain each other, or end in the same word. */
const AKIN_NAMES = 0.75;

export const textOf = ({ field, key }: Link): string => `${field}\0${key}`;

export function mappingOf(tracer: Tracer, direction: Direction, target: Tracked, place: Tracked): Mapping {
  const links = [...feedsOf(tracer, target).originsByWrite].flatMap(([write, { places }]) => {
    if (write.by === 'spread') return [];
    const reads = places.flatMap((origin) => {
      const [read, ...deeper] = keysBetween(place, origin.place) ?? [];
      return read === undefined || isIndex(read)
        ? []
        : { read, isPlain: origin.role === 'exact' && deeper.length === 0 };
    });
    const isSole = reads.every(({ read }) => read === reads[0]?.read);
    return reads.map(({ read, isPlain }) => {
      const [field, key] = direction === 'writer' ? [read, write.key] : [write.key, read];
      const node = direction === 'reader' || write.frame ? place.members?.get(read)?.reads[0] : undefined;
      // A class keeps `size` in `_size` or `#size`.
      return { field: looseName(field), key, node: node ?? write.node, isPlain, isSole };
    });
  });
  const plainFirst = links.sort((first, second) => Number(first.isPlain) - Number(second.isPlain));
  return { direction, target, place, links: [...new Map(plainFirst.map((link) => [textOf(link), link])).values()] };
}

export function sidesOf(tracer: Tracer, { direction, target, place }: Mapping): { typed: Shape; keyed: Shape } {
  const fill = fillOf(tracer, target);
  const sampleRead = sampleReadOf(place, feedsOf(tracer, target).contributions.get(place)?.read ?? [], target, fill);
  const [from, to] = [sourceShapeOf(tracer, place, sampleRead, target, fill), targetTypeOf(tracer, target).shape];
  return direction === 'writer' ? { typed: from, keyed: to } : { typed: to, keyed: from };
}

/** A writer's object is its result, or is put away as text or as a row. One that goes to a log is none. */
export function isWrittenOut(tracer: Tracer, target: Tracked): boolean {
  const levels = levelsOf(tracer, target);
  const isSaved = ({ call }: Handoff): boolean => CONVENTIONS.savingCall.test(lastNameOf(call.calleeNode) ?? '');
  return resultsOf(levels).some(({ from }) => !from.given) || levels.some(({ value }) => value.handoffs?.some(isSaved));
}

/** Each way in which the filling of a target may be one direction of a round trip. */
function mappingsTo(tracer: Tracer, target: Tracked): Mapping[] {
  return [...feedsOf(tracer, target).contributions]
    .filter(([, { read, isSpread }]) => read.size >= MIN_COPIED_FIELDS && !isSpread)
    .flatMap(([place]) => [mappingOf(tracer, 'writer', target, place), mappingOf(tracer, 'reader', target, place)]);
}

/** The mappings of a file by each of their links, as far as syntax tells. */
const mappingsIn = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<string, Mapping[]> => {
  const byLink = new Map<string, Mapping[]>();
  for (const mapping of filledObjectsOf(tracer, file).flatMap((target) => mappingsTo(tracer, target)))
    for (const link of mapping.links) cached(byLink, mapping.direction + textOf(link), () => []).push(mapping);
  return byLink;
}, new Map());

/**
 * Mappings with one link in common. They are indexed by the field's declaration, to skip same-named fields of other
 * types.
 */
const byDeclaration = new WeakMap<readonly Mapping[], Map<ts.Declaration | undefined, Mapping[]>>();

/** A mapping with the shape of its typed side. */
export interface TypedMapping {
  readonly mapping: Mapping;
  readonly typed: Shape;
}

/** In one file, `NewOrder` is written and `Order` is read. Elsewhere, only the very same fields make a pair. */
export function mappingsWith(
  tracer: Tracer,
  file: ts.SourceFile,
  direction: Direction,
  link: Link,
  { mapping: own, typed }: TypedMapping,
): Mapping[] {
  const mappings = mappingsIn(tracer, file).get(direction + textOf(link));
  const declaration = typed.fields.find(link.field)?.declaration;
  if (!mappings || !declaration) return [];
  const groups = cached(byDeclaration, mappings, () => {
    const found = new Map<ts.Declaration | undefined, Mapping[]>();
    for (const mapping of mappings)
      cached(found, sidesOf(tracer, mapping).typed.fields.find(link.field)?.declaration, () => []).push(mapping);
    return found;
  });
  const same = groups.get(declaration) ?? [];
  if (file !== nodeOf(own.target).getSourceFile() || mappings.length > SEARCH_LIMITS.mappings) return same;
  const isAkin = (mapping: Mapping): boolean =>
    !!closestNames(namesOf(typed, undefined), namesOf(sidesOf(tracer, mapping).typed, undefined), AKIN_NAMES);
  return mappings.filter((mapping) => same.includes(mapping) || isAkin(mapping));
}
