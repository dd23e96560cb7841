import { CONVENTIONS } from '../../../core/conventions.js';
import { looseName } from '../../../syntax/names.js';
import { filesMentioning, isInTestFile } from '../../calls/project.js';
import type { Tracer } from '../../calls/tracer.js';
import { isParsed } from '../../discover/signs.js';
import type { Field } from '../../shapes/field.js';
import type { NameIndex } from '../../shapes/namesakes.js';
import type { Shape } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import { isMadeByStore } from '../../stores/columns.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import { fillOf } from '../../writes/fill.js';
import {
  type Direction,
  isWrittenOut,
  type Link,
  type Mapping,
  mappingsWith,
  sidesOf,
  textOf,
  type TypedMapping,
} from '../evidence/round-trips.js';
import { nodeOf } from '../source-type.js';

/** A query that joins tables, or a writer of a few columns, shares less than this with the other direction. */
const SHARED_PART = 2 / 3;

const OPPOSITE = { writer: 'reader', reader: 'writer' } as const;

/** A writer that lacks this many of the fields that another writer has is a partial update or a view. */
const LACKING_IN_PARTIAL_WRITER = 2;

/** The links of one mapping that the other should have too. A writer needs no id and no time, which a store can make. */
function linksExpectedOf({ mapping: other, typed }: TypedMapping, { links }: Mapping): Link[] {
  return links.filter((link) => {
    const field = typed.fields.find(link.field);
    const isShared = other.links.some((own) => textOf(own) === textOf(link));
    return field && (isShared || other.direction === 'reader' || !isMadeByStore(field));
  });
}

/** The mappings of the project that run in `direction`, and whose links `own` mostly has too. */
function mappingsLike(tracer: Tracer, own: TypedMapping, direction: Direction): Mapping[] {
  const {
    mapping: { links, target },
    typed,
  } = own;
  const home = nodeOf(target).getSourceFile();
  const named = namesOf(typed, undefined).flatMap((name) => filesMentioning(tracer, name));
  const counts = new Map<Mapping, number>();
  for (const file of new Set([home, ...named])) {
    const spelt = links.filter(({ key }) => file.text.includes(key));
    for (const link of spelt.length >= MIN_COPIED_FIELDS && (file === home || !isInTestFile(file)) ? spelt : [])
      for (const mapping of mappingsWith(tracer, file, direction, link, own))
        counts.set(mapping, (counts.get(mapping) ?? 0) + 1);
  }
  const isOtherSide = (mapping: Mapping): boolean => {
    const { keyed } = sidesOf(tracer, mapping);
    if (keyed.kind === 'dictionary' || (direction === 'reader' && isParsed(mapping.place))) return true;
    // A typed object may be any other view of the same thing, unless it is in the file of the opposite conversion.
    const isCopy = links.some(
      ({ field }) => keyed.fields.find(field)?.declaration === typed.fields.find(field)?.declaration,
    );
    return (
      !isCopy &&
      nodeOf(mapping.target).getSourceFile() === home &&
      (direction === 'writer' || namesOf(keyed, undefined).some((name) => CONVENTIONS.rowType.test(name)))
    );
  };
  const isLike = ([mapping, shared]: [Mapping, number]): boolean =>
    mapping.target !== target &&
    shared >= MIN_COPIED_FIELDS &&
    shared >= SHARED_PART * linksExpectedOf(own, mapping).length &&
    shared >= SHARED_PART * linksExpectedOf({ mapping, typed: sidesOf(tracer, mapping).typed }, own.mapping).length;
  return [...counts]
    .filter(isLike)
    .map(([mapping]) => mapping)
    .filter((mapping) => isOtherSide(mapping) && (direction === 'reader' || isWrittenOut(tracer, mapping.target)));
}

/** The fields that the opposite conversion has and this one lacks, each with its link there. */
export function missingLinksOf(
  tracer: Tracer,
  mapping: Mapping,
  typed: Shape,
  fields: NameIndex<Field>,
): Map<Field, Link> {
  const { direction, links, target, place } = mapping;
  const missing = new Map<Field, Link>();
  const lacksAny = fields.items.some(({ name }) => !links.some(({ field }) => field === looseName(name)));
  if (!lacksAny || (direction === 'writer' && !isWrittenOut(tracer, target))) return missing;

  const hasKey = (key: string): boolean =>
    direction === 'writer' ? fillOf(tracer, target).writes.has(key) : !!place.members?.get(key)?.reads.length;
  const isMissing = (link: Link): boolean =>
    link.isSole && !hasKey(link.key) && !links.some(({ field }) => field === link.field);
  for (const link of mappingsLike(tracer, { mapping, typed }, OPPOSITE[direction])
    .flatMap((other) => other.links)
    .filter(isMissing)) {
    const field = fields.find(link.field);
    if (field && !missing.has(field)) missing.set(field, link);
  }
  const others = direction === 'writer' && missing.size > 0 ? mappingsLike(tracer, { mapping, typed }, 'writer') : [];
  const isPartial = others.some(
    (other) => linksExpectedOf({ mapping, typed }, other).filter(isMissing).length >= LACKING_IN_PARTIAL_WRITER,
  );
  return isPartial ? new Map<Field, Link>() : missing;
}
