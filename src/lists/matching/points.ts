import { CONVENTIONS } from '../../core/conventions.js';
import type { Form } from '../../syntax/group.js';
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

/** What a finding needs in all, what a hint needs, and what either needs from its names alone. */
export const MIN_POINTS = 16;
export const MIN_HINT_POINTS = 9;
export const MIN_NAME_POINTS = 4.75;
/** Below this share of copies, a list writes values of its own. */
export const MIN_COPYING = 0.34;

/** More weight than this tells no more. Less than 1 speaks against a match. */
const AMPLE_WEIGHT = 8;
/** The weight of a name that few files have, and of one that most do. */
const [RARE, COMMON] = [0.6, 0.3];
/** With this share of the weight, or of its entries, a group is about the declaration. */
const MOST = 0.7;
/** Fewer names than this may be a coincidence. */
const SAFE_NAMES = 3;
/** More rivals than this tell no more. */
const MANY_RIVALS = 15;
/** A type of the chain is beyond doubt with this many points above those of a finding. */
const SURE_MARGIN = 6;
/** The forms that make a value, as opposed to those that describe or select one. */
const MAKING_FORMS: readonly Form[] = [
  'object',
  'props',
  'statements',
  'elements',
  'constants',
  'schema',
  'comparison',
];

function share(value: number): number {
  return Math.max(0, Math.min(1, value));
}

function isTyped({ laterSource: source, laterTarget: target }: Clues): boolean {
  return source === 'is' || target === 'is';
}

function isNewIn(relation: Relation): boolean {
  return relation === 'is' || relation === 'gains';
}

function isNamedAfterIt({ stemsInCode, stemsInPath }: Clues): boolean {
  return stemsInCode + stemsInPath > 0;
}

function isWhole({ omitted, shared, purity }: Clues): boolean {
  return omitted === 0 && shared >= SAFE_NAMES && purity >= MOST;
}

/** A small model may have nothing but everyday names, and then the name of the code has to tell. */
function isNamedWhereNamesAreCommon(it: Clues): number {
  const isNamed = isWhole(it) && Math.max(it.stemsInCode, it.stemsInPath) === 1;
  return isNamed ? share((RARE - it.weight / it.shared) / (RARE - COMMON)) : 0;
}

/** `--field` runs no check of conversions, so a converter from the type has to be found as a list. */
function isRequestedCopy({ field: { isRequested = false }, laterSource: source, copying, form }: Clues): boolean {
  return isRequested && source === 'is' && copying >= MIN_COPYING && form !== 'pattern';
}

function isCallersChoice({ isOptional, position, laterTarget: target, laterSource: source }: Clues): boolean {
  return isOptional && position === 'argument' && target === 'is' && !isNewIn(source);
}

function hasOtherType({ laterSource: source, laterTarget: target }: Clues): boolean {
  return source === 'lacks' || target === 'lacks' || (target === 'had' && !isNewIn(source));
}

function doubtOfLink({ link }: Clues): number {
  return link?.points === undefined ? 0 : share(1 - (link.points - MIN_POINTS) / SURE_MARGIN);
}

function sign<Facts>(points: number, says: string, holds: Sign<Facts>['holds']): Sign<Facts> {
  return { points, says, holds };
}

/**
 * The points are rounded from a fit to what authors updated in real commits: `docs/accuracy.md` has the method.
 * No further name lowers these, so a file whose words fall short has no group that does not.
 */
export const NAME_SIGNS: readonly Sign<Overlap>[] = [
  sign(2.5, 'how much its names weigh together', (it) => Math.min(1, Math.log(it.weight) / Math.log(AMPLE_WEIGHT))),
  sign(3, 'how rare the rarest is', (it) => it.rarest),
  sign(3.5, 'it names the fields around this one', (it) => it.neighbourhood),
  sign(2, 'it names both fields next to this one', (it) => it.hasNeighbours),
  sign(2.5, 'it names the fields that have the type of this one', (it) => it.ofSameType),
  sign(1, 'it names every field but ids, times and relations', (it) => it.omitted === 0 && it.shared > SAFE_NAMES),
];

export const OTHER_SIGNS: readonly Sign<Clues>[] = [
  sign(7.5, 'how rare its names are on average', (it) => it.weight / (it.shared || 1)),
  sign(
    0.5,
    'it names every other field and nothing else',
    (it) => isWhole(it) && it.shared === it.siblings && it.purity === 1,
  ),
  sign(-3, 'it has those names among many others', (it) => it.coverage * (1 - it.purity)),
  sign(-2.5, 'it names none of the fields that are named like this one', (it) => it.omitsKin),
  sign(
    -1.5,
    'it leaves out ids and times',
    (it) => !it.namesBookkeeping && CONVENTIONS.idOrTimeField.test(it.field.name),
  ),

  sign(2, 'a type ties it to the declaration', isTyped),
  sign(3, 'some code converts between it and the declaration', (it) => it.isConverted),
  sign(2.5, 'its path is named after the declaration', (it) => it.stemsInPath),
  sign(1, 'its code is named after the declaration', (it) => (isTyped(it) ? 0 : it.stemsInCode)),
  sign(4, 'that name makes up for everyday fields', isNamedWhereNamesAreCommon),
  sign(2, 'its file has the name of the field already', (it) => it.fileNamesField),

  sign(-3, 'other declarations have its names too', (it) =>
    isTyped(it) ? 0 : share(Math.log(1 + it.rivalCount) / Math.log(1 + MANY_RIVALS)),
  ),
  sign(-1.5, 'it is more like another declaration', (it) => !isTyped(it) && it.isLikerRival),
  sign(
    -2,
    'it is named after another declaration',
    (it) => !isTyped(it) && !isNamedAfterIt(it) && it.isNamedAfterRival,
  ),
  sign(-1, 'its own types do not gain the field', hasOtherType),
  sign(-4, 'the type that leads to it may not need the field', doubtOfLink),
  sign(-1.5, 'it matches a type that only inherits the field', (it) => !!it.link && it.link.points === undefined),

  sign(3, 'it makes a value', (it) => MAKING_FORMS.includes(it.form)),
  sign(2, 'it hands the fields to a component', (it) => it.form === 'props'),
  sign(-2, 'a template shows only what it needs', (it) => it.form === 'template'),
  sign(-2, 'many fields are not stored', (it) => it.isTable && !it.isNamesake),
  sign(-2.5, 'its form is not known', (it) => it.form === 'lines'),
  sign(-3.5, 'it writes values of its own', (it) => it.copying < MIN_COPYING && (it.isOptional || it.coverage < MOST)),
  sign(-4, 'a caller may leave out an optional field', isCallersChoice),

  // History says nothing of these, so they are set by hand.
  sign(1.5, 'a comparison is seldom meant to be partial', (it) => it.form === 'comparison'),
  sign(2, 'it names the field itself', (it) => it.hasField),
  sign(2, 'the field was asked for', (it) => it.field.isRequested ?? false),
  sign(6, 'it copies from the type that was asked about', isRequestedCopy),
];
