import type { Clues } from './clues.js';
import type { Overlap } from './overlap.js';
import type { Relation } from './relations.js';

/** One thing that speaks for a match or against it. Its points are scaled by how far it holds, from 0 to 1. */
export interface Sign<Facts> {
  readonly points: number;
  readonly holds: (facts: Facts) => number | boolean;
  /** For `--explain`. */
  readonly says: string;
}

/** More weight than this tells no more. Less than 1 speaks against a match. */
const AMPLE_WEIGHT = 8;
/** A list of this many siblings, with this share of the weight, is meant to be complete. */
const MANY_NAMES = 8;
const NEARLY_ALL = 0.8;
/** With this share of the weight a list is about the declaration, even if it leaves out the field's neighbour. */
const MOST = 0.7;
/** A list that has less than this share of a type with this many fields is a view of one part of it. */
const WIDE_TYPE = 15;
const PART = 0.6;
/** It is the field's own part if it names this share of the neighbourhood. */
const OWN_PART = 0.75;
/** Fewer names than this need something else that links the list to the declaration. */
const SAFE_NAMES = 3;
/** Below this share of copies, a list writes values of its own. */
export const MIN_COPYING = 0.34;

function isTyped({ laterSource: source, laterTarget: target }: Clues): boolean {
  return source === 'is' || target === 'is';
}

function isNewIn(relation: Relation): boolean {
  return relation === 'is' || relation === 'gains';
}

function isLinked({
  laterSource: source,
  laterTarget: target,
  fileNamesDeclaration,
  stemsInCode,
  stemsInPath,
}: Clues): boolean {
  return isNewIn(source) || isNewIn(target) || fileNamesDeclaration || stemsInCode + stemsInPath > 0;
}

/** `--field` runs no check of conversions, so a converter from the type has to be found as a list. */
function isRequestedCopy({ field: { isRequested = false }, laterSource: source, copying, form }: Clues): boolean {
  return isRequested && source === 'is' && copying >= MIN_COPYING && form !== 'pattern';
}

function isCallersChoice({ isOptional, position, laterTarget: target, laterSource: source }: Clues): boolean {
  return isOptional && position === 'argument' && target === 'is' && !isNewIn(source);
}

function namesMost({ shared, coverage }: Overlap): boolean {
  return shared >= SAFE_NAMES && coverage >= MOST;
}

function isOtherPart({ siblings, coverage, neighbourhood }: Clues): boolean {
  return siblings >= WIDE_TYPE && coverage < PART && neighbourhood < OWN_PART;
}

function onlyCopiesFromIt({ laterSource: source, purity, copying, hasNeighbour, form }: Clues): boolean {
  return source === 'is' && hasNeighbour && purity === 1 && copying === 1 && form !== 'pattern';
}

function sign<Facts>(points: number, says: string, holds: Sign<Facts>['holds']): Sign<Facts> {
  return { points, says, holds };
}

/** The points are rounded from a fit to what authors updated in real commits. `docs/lists.md` has the method. */
export const NAME_SIGNS: readonly Sign<Overlap>[] = [
  sign(4, 'how much of the declaration it names', (it) => it.coverage),
  sign(4.5, 'how rare those names are', (it) => Math.min(1, Math.log(it.weight) / Math.log(AMPLE_WEIGHT))),
  sign(1.5, 'it names nearly all of many fields', (it) => it.shared >= MANY_NAMES && it.coverage >= NEARLY_ALL),
  sign(1, 'it names every other field', (it) => it.shared === it.siblings && it.shared >= SAFE_NAMES),
  sign(2.5, 'it names the field next to this one, or most fields', (it) => it.hasNeighbour || namesMost(it)),
  sign(2.5, 'it names the fields around this one', (it) => it.neighbourhood),
];

export const OTHER_SIGNS: readonly Sign<Clues>[] = [
  sign(3, 'it names the field itself', (it) => it.hasField),
  sign(2, 'the field was asked for', (it) => it.field.isRequested ?? false),
  sign(6, 'it copies from the type that was asked about', isRequestedCopy),
  sign(1.5, 'it names little else', (it) => it.purity),
  sign(-2, 'it is about another part of a wide type', isOtherPart),

  sign(2.5, 'a type ties it to the declaration', isTyped),
  sign(1, 'all that it does is copy from that type', onlyCopiesFromIt),
  sign(1.5, 'its file names the declaration', (it) => !isTyped(it) && it.fileNamesDeclaration),
  sign(1, 'it is named like the declaration', (it) => !isTyped(it) && it.stemsInCode + it.stemsInPath > 0),
  sign(-2, 'so few names may be a coincidence', (it) => it.shared < SAFE_NAMES && !isLinked(it)),

  sign(1, 'the type that it makes has gained the field', (it) => isNewIn(it.laterTarget)),
  sign(1, 'so has the type that it reads', (it) => isNewIn(it.laterTarget) && isNewIn(it.laterSource)),
  sign(2, 'it fills a schema that lacks the field too', (it) => it.laterTarget === 'schema'),
  sign(
    -4,
    'the type that it makes had the field already',
    (it) => it.laterTarget === 'had' && !isNewIn(it.laterSource),
  ),
  sign(-4, 'the type that it makes has no such field', (it) => it.laterTarget === 'lacks'),
  sign(-1, 'the type that it reads has no such field', (it) => it.laterSource === 'lacks'),
  sign(-1.5, 'it spreads another object', (it) => !it.hasField && it.spread === 'other'),

  sign(1, 'the field is a plain value', (it) => it.valueKind === 'scalar'),
  sign(-2, 'the field has a first value and no type', (it) => it.valueKind === 'inferred'),
  sign(-2, 'it writes values of its own', (it) => it.copying < MIN_COPYING && (it.isOptional || it.coverage < MOST)),
  sign(-4, 'a caller may leave out an optional field', isCallersChoice),

  sign(1.5, 'a comparison is seldom meant to be partial', (it) => it.form === 'comparison'),
  sign(-4.5, 'it is more like another declaration', (it) => !isTyped(it) && it.rival !== undefined),
  sign(-3, 'a destructuring takes only what it needs', (it) => it.form === 'pattern'),
];

/** What a match needs in all, and from its names alone. */
export const MIN_POINTS = 12;
export const MIN_NAME_POINTS = 5;
export const MIN_HINT_POINTS = 9;
