import { cached } from '../../../core/cached.js';
import { CONVENTIONS } from '../../../core/conventions.js';
import { SEARCH_LIMITS } from '../../../core/limits.js';
import { lastNameOf } from '../../../core/syntax.js';
import type ts from '../../../core/typescript.cjs';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { closestNames } from '../../discover/name-overlap.js';
import { type Handoff, isIndex, keysBetween, type Tracked } from '../../flow/values.js';
import { loosely } from '../../shapes/namesakes.js';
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

/** One direction of a round trip. */
export interface Leg {
  readonly direction: Direction;
  readonly target: Tracked;
  readonly place: Tracked;
  readonly links: readonly Link[];
}

/** Type names from this similarity on contain each other, or end in the same word. */
const AKIN_NAMES = 0.75;

export const textOf = ({ field, key }: Link): string => `${field}\0${key}`;

export function legOf(tracer: Tracer, direction: Direction, target: Tracked, place: Tracked): Leg {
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
      return { field: loosely(field), key, node: node ?? write.node, isPlain, isSole };
    });
  });
  const plainFirst = links.sort((first, second) => Number(first.isPlain) - Number(second.isPlain));
  return { direction, target, place, links: [...new Map(plainFirst.map((link) => [textOf(link), link])).values()] };
}

export function sidesOf(tracer: Tracer, { direction, target, place }: Leg): { typed: Shape; keyed: Shape } {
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
export function legsTo(tracer: Tracer, target: Tracked): Leg[] {
  return [...feedsOf(tracer, target).contributions]
    .filter(([, { read, isSpread }]) => read.size >= MIN_COPIED_FIELDS && !isSpread)
    .flatMap(([place]) => [legOf(tracer, 'writer', target, place), legOf(tracer, 'reader', target, place)]);
}

/** The legs of a file by each of their links, as far as syntax tells. */
const legsIn = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<string, Leg[]> => {
  const byLink = new Map<string, Leg[]>();
  for (const leg of filledObjectsOf(tracer, file).flatMap((target) => legsTo(tracer, target)))
    for (const link of leg.links) cached(byLink, leg.direction + textOf(link), () => []).push(leg);
  return byLink;
}, new Map());

/** Legs with one link in common, by the declaration of its field, so that namesakes in other types cost nothing. */
const byDeclaration = new WeakMap<readonly Leg[], Map<ts.Declaration | undefined, Leg[]>>();

/** A leg seen from another, with its typed side. */
export interface Sided {
  readonly leg: Leg;
  readonly typed: Shape;
}

/** In one file, `NewOrder` is written and `Order` is read. Elsewhere, only the very same fields make a pair. */
export function legsWith(
  tracer: Tracer,
  file: ts.SourceFile,
  direction: Direction,
  link: Link,
  { leg: own, typed }: Sided,
): Leg[] {
  const legs = legsIn(tracer, file).get(direction + textOf(link));
  const declaration = typed.fields.find(link.field)?.declaration;
  if (!legs || !declaration) return [];
  const groups = cached(byDeclaration, legs, () => {
    const found = new Map<ts.Declaration | undefined, Leg[]>();
    for (const leg of legs)
      cached(found, sidesOf(tracer, leg).typed.fields.find(link.field)?.declaration, () => []).push(leg);
    return found;
  });
  const same = groups.get(declaration) ?? [];
  if (file !== nodeOf(own.target).getSourceFile() || legs.length > SEARCH_LIMITS.legs) return same;
  const isAkin = (leg: Leg): boolean =>
    !!closestNames(namesOf(typed, undefined), namesOf(sidesOf(tracer, leg).typed, undefined), AKIN_NAMES);
  return legs.filter((leg) => same.includes(leg) || isAkin(leg));
}
