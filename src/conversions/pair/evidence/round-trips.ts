import { cached } from '../../../core/cached.js';
import { filesMentioning, isInTestFile } from '../../calls/project.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { CONVENTIONS } from '../../../core/conventions.js';
import { isParsed } from '../../discover/evidence.js';
import { closestNames } from '../../discover/name-overlap.js';
import { lastNameOf } from '../../../core/syntax.js';
import { type Handoff, isIndex, keysBetween, type Tracked } from '../../flow/values.js';
import { SEARCH_LIMITS } from '../../../core/limits.js';
import type { Field } from '../../shapes/field.js';
import { loosely, type NameIndex } from '../../shapes/namesakes.js';
import type { Shape } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import type ts from '../../../core/typescript.cjs';
import { feedsOf } from '../../writes/feeds.js';
import { fillOf } from '../../writes/fill.js';
import { filledObjectsOf } from '../candidates.js';
import { isMadeByStore } from '../field-roles.js';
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

/** A query that joins tables, or a writer of a few columns, shares less than this with the other direction. */
const SHARED_PART = 2 / 3;
/** Type names from this similarity on contain each other, or end in the same word. */
const AKIN_NAMES = 0.75;
const OPPOSITE = { writer: 'reader', reader: 'writer' } as const;

const textOf = ({ field, key }: Link): string => `${field}\0${key}`;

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
    .filter(([, { read, isSpread }]) => read.size >= 2 && !isSpread)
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
interface Sided {
  readonly leg: Leg;
  readonly typed: Shape;
}

/** In one file, `NewOrder` is written and `Order` is read. Elsewhere, only the very same fields make a pair. */
function legsWith(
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

/** The links of a leg that the other could have as well. A writer owes no key and no time, which a store can make. */
function linksOwedBy({ leg: other, typed }: Sided, { links }: Leg): Link[] {
  return links.filter((link) => {
    const field = typed.fields.find(link.field);
    const isShared = other.links.some((own) => textOf(own) === textOf(link));
    return field && (isShared || other.direction === 'reader' || !isMadeByStore(field));
  });
}

/** The legs of the project that run in `direction`, and whose links `own` mostly has too. */
function legsLike(tracer: Tracer, own: Sided, direction: Direction): Leg[] {
  const {
    leg: { links, target },
    typed,
  } = own;
  const home = nodeOf(target).getSourceFile();
  const named = namesOf(typed, undefined).flatMap((name) => filesMentioning(tracer, name));
  const counts = new Map<Leg, number>();
  for (const file of new Set([home, ...named])) {
    const spelt = links.filter(({ key }) => file.text.includes(key));
    for (const link of spelt.length >= 2 && (file === home || !isInTestFile(file)) ? spelt : [])
      for (const leg of legsWith(tracer, file, direction, link, own)) counts.set(leg, (counts.get(leg) ?? 0) + 1);
  }
  const isOtherSide = (leg: Leg): boolean => {
    const { keyed } = sidesOf(tracer, leg);
    if (keyed.kind === 'dictionary' || (direction === 'reader' && isParsed(leg.place))) return true;
    // A typed object may be any other view of the same thing, unless it is written beside its way back.
    const isCopy = links.some(
      ({ field }) => keyed.fields.find(field)?.declaration === typed.fields.find(field)?.declaration,
    );
    return (
      !isCopy &&
      nodeOf(leg.target).getSourceFile() === home &&
      (direction === 'writer' || namesOf(keyed, undefined).some((name) => CONVENTIONS.rowType.test(name)))
    );
  };
  const isLike = ([leg, shared]: [Leg, number]): boolean =>
    leg.target !== target &&
    shared >= 2 &&
    shared >= SHARED_PART * linksOwedBy(own, leg).length &&
    shared >= SHARED_PART * linksOwedBy({ leg, typed: sidesOf(tracer, leg).typed }, own.leg).length;
  return [...counts]
    .filter(isLike)
    .map(([leg]) => leg)
    .filter((leg) => isOtherSide(leg) && (direction === 'reader' || isWrittenOut(tracer, leg.target)));
}

/** The fields that the way back has and this leg lacks, each with its link there. */
export function missingLinksOf(tracer: Tracer, leg: Leg, typed: Shape, fields: NameIndex<Field>): Map<Field, Link> {
  const { direction, links, target, place } = leg;
  const missing = new Map<Field, Link>();
  const lacksAny = fields.items.some(({ name }) => !links.some(({ field }) => field === loosely(name)));
  if (!lacksAny || (direction === 'writer' && !isWrittenOut(tracer, target))) return missing;

  const hasKey = (key: string): boolean =>
    direction === 'writer' ? fillOf(tracer, target).writes.has(key) : !!place.members?.get(key)?.reads.length;
  const isMissing = (link: Link): boolean =>
    link.isSole && !hasKey(link.key) && !links.some(({ field }) => field === link.field);
  for (const link of legsLike(tracer, { leg, typed }, OPPOSITE[direction])
    .flatMap((other) => other.links)
    .filter(isMissing)) {
    const field = fields.find(link.field);
    if (field && !missing.has(field)) missing.set(field, link);
  }
  // A writer that lacks several of the fields that another has is a partial update or a view.
  const others = direction === 'writer' && missing.size > 0 ? legsLike(tracer, { leg, typed }, 'writer') : [];
  const isPartial = others.some((other) => linksOwedBy({ leg, typed }, other).filter(isMissing).length > 1);
  return isPartial ? new Map<Field, Link>() : missing;
}
