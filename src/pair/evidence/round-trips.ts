import { cached } from '../../cached.js';
import { filesMentioning, isInTestFile } from '../../calls/project.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { CONVENTIONS } from '../../conventions.js';
import { isParsed } from '../../discover/evidence.js';
import { lastNameOf } from '../../flow/syntax.js';
import { type Handoff, isIndex, keysBetween, type Tracked } from '../../flow/values.js';
import type { Field } from '../../shapes/field.js';
import { loosely, type NameIndex } from '../../shapes/namesakes.js';
import type { Shape } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import type ts from '../../typescript.cjs';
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

/** A query that joins tables, or a writer of a few columns, shares less than this with the other direction. */
const SHARED_PART = 2 / 3;
const OPPOSITE = { writer: 'reader', reader: 'writer' } as const;

const textOf = ({ field, key }: Link): string => `${field}\0${key}`;

export function legOf(tracer: Tracer, direction: Direction, target: Tracked, place: Tracked): Leg {
  const links = [...feedsOf(tracer, target).originsByWrite].flatMap(([write, { places }]) => {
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

function sidesOf(tracer: Tracer, { direction, target, place }: Leg): { typed: Shape; keyed: Shape } {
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

/** The legs of a file by each of their links, as far as syntax tells. */
const legsIn = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<string, Leg[]> => {
  const byLink = new Map<string, Leg[]>();
  for (const target of filledObjectsOf(tracer, file)) {
    for (const [place, { read, isSpread }] of feedsOf(tracer, target).contributions) {
      for (const direction of read.size >= 2 && !isSpread ? (['writer', 'reader'] as const) : []) {
        const leg = legOf(tracer, direction, target, place);
        for (const link of leg.links) cached(byLink, direction + textOf(link), () => []).push(leg);
      }
    }
  }
  return byLink;
}, new Map());

/** Legs with one link in common, by the declaration of its field, so that namesakes in other types cost nothing. */
const byDeclaration = new WeakMap<readonly Leg[], Map<ts.Declaration | undefined, Leg[]>>();

function legsWith(tracer: Tracer, file: ts.SourceFile, direction: Direction, link: Link, typed: Shape): Leg[] {
  const legs = legsIn(tracer, file).get(direction + textOf(link));
  const declaration = typed.fields.find(link.field)?.declaration;
  if (!legs || !declaration) return [];
  const groups = cached(byDeclaration, legs, () => {
    const found = new Map<ts.Declaration | undefined, Leg[]>();
    for (const leg of legs)
      cached(found, sidesOf(tracer, leg).typed.fields.find(link.field)?.declaration, () => []).push(leg);
    return found;
  });
  return groups.get(declaration) ?? [];
}

/** The legs of the project that run in `direction`, and have most of their links in common with `own`. */
function legsLike(tracer: Tracer, own: Leg, typed: Shape, direction: Direction): Leg[] {
  const home = nodeOf(own.target).getSourceFile();
  const named = namesOf(typed, undefined).flatMap((name) => filesMentioning(tracer, name));
  const counts = new Map<Leg, number>();
  for (const file of new Set([home, ...named])) {
    const links = own.links.filter(({ key }) => file.text.includes(key));
    for (const link of links.length >= 2 && (file === home || !isInTestFile(file)) ? links : [])
      for (const leg of legsWith(tracer, file, direction, link, typed)) counts.set(leg, (counts.get(leg) ?? 0) + 1);
  }
  const isOtherSide = (leg: Leg): boolean => {
    const { keyed } = sidesOf(tracer, leg);
    if (keyed.kind === 'dictionary' || (direction === 'reader' && isParsed(leg.place))) return true;
    // A typed object may be any other view of the same thing, unless it is written beside its way back.
    const isCopy = own.links.some(
      ({ field }) => keyed.fields.find(field)?.declaration === typed.fields.find(field)?.declaration,
    );
    return direction === 'writer' && !isCopy && nodeOf(leg.target).getSourceFile() === home;
  };
  return [...counts]
    .filter(
      ([leg, shared]) =>
        leg.target !== own.target &&
        shared >= 2 &&
        shared >= SHARED_PART * Math.max(leg.links.length, own.links.length),
    )
    .map(([leg]) => leg)
    .filter((leg) => isOtherSide(leg) && (direction === 'reader' || isWrittenOut(tracer, leg.target)));
}

/** The fields that the way back has and this leg lacks, each with its link there. */
export function missingLinksOf(tracer: Tracer, own: Leg, typed: Shape, fields: NameIndex<Field>): Map<Field, Link> {
  const isOwn = (link: Link): boolean => own.links.some(({ field, key }) => field === link.field || key === link.key);
  const missing = new Map<Field, Link>();
  const lacksAny = fields.items.some(({ name }) => !own.links.some(({ field }) => field === loosely(name)));
  if (!lacksAny || (own.direction === 'writer' && !isWrittenOut(tracer, own.target))) return missing;
  const hasKey = (key: string): boolean =>
    own.direction === 'writer'
      ? fillOf(tracer, own.target).writes.has(key)
      : !!own.place.members?.get(key)?.reads.length;
  for (const leg of legsLike(tracer, own, typed, OPPOSITE[own.direction])) {
    const theirs = sidesOf(tracer, leg).typed.fields;
    for (const link of leg.links.filter((one) => one.isSole && !isOwn(one) && !hasKey(one.key))) {
      const field = fields.find(link.field);
      if (field && !missing.has(field) && field.declaration === theirs.find(link.field)?.declaration)
        missing.set(field, link);
    }
  }
  // Where another writer has the field, this one is a partial update or a view.
  const others = own.direction === 'writer' && missing.size > 0 ? legsLike(tracer, own, typed, 'writer') : [];
  for (const [field, link] of missing)
    if (others.some(({ links }) => links.some((other) => textOf(other) === textOf(link)))) missing.delete(field);
  return missing;
}
