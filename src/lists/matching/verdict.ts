import { LIBRARY_SYNTAX } from '../../syntax/libraries.js';
import { isOtherPurpose } from '../../syntax/names.js';
import type { Clues } from './clues.js';
import type { Overlap } from './overlap.js';
import {
  MIN_COPYING,
  MIN_NAME_POINTS,
  MIN_POINTS,
  NAME_SIGNS,
  OTHER_SIGNS,
  rivalPointsFor,
  type Sign,
} from './points.js';

export const MIN_NAMES = 2;

export interface Score {
  readonly says: string;
  readonly points: number;
}

export interface MatchVerdict {
  readonly isMatch: boolean;
  /** What rules a match out, whatever the points. */
  readonly objection: string | undefined;
  readonly scores: readonly Score[];
  readonly points: number;
}

function scoresOf<Facts>(signs: readonly Sign<Facts>[], facts: Facts): Score[] {
  return signs
    .map(({ points, holds, says }) => ({ says, points: points * Number(holds(facts)) }))
    .filter(({ points }) => points !== 0);
}

function sumOf(scores: readonly Score[]): number {
  return scores.reduce((sum, { points }) => sum + points, 0);
}

/** It asks for no syntax, so a file that fails it is not parsed. */
export function hasEnoughNames(overlap: Overlap): boolean {
  return overlap.shared >= MIN_NAMES && sumOf(scoresOf(NAME_SIGNS, overlap)) >= MIN_NAME_POINTS;
}

function objectionTo(clues: Clues): string | undefined {
  const { purpose, isOptional, form, position } = clues;
  if (!hasEnoughNames(clues)) return 'it has too few of the names, or too common ones';
  if (purpose === LIBRARY_SYNTAX.requiredKeys ? isOptional : isOtherPurpose(purpose))
    return `it is given to \`${purpose}\``;
  if (clues.isInTestDouble) return 'it is in a test double';
  if (clues.isOtherVariant) return 'its tag is that of another variant';
  if (clues.hasField) return undefined;
  if (clues.spread === 'source') return 'a spread may bring the field in';
  if (clues.isHandledLater) return 'its function deals with the field afterwards';
  if (clues.source === 'lacks' && /lacks|unknown/.test(clues.target) && clues.readsOneObject)
    return 'it copies from a type that has no such field';
  if (clues.source === 'had' && clues.target === 'had') return 'both its types had the field before the change';
  if (form === 'props' && clues.target === 'lacks') return 'the component does not take the field';
  const mayChoose = form === 'pattern' || position === 'row' || (position === 'argument' && isOptional);
  if (!mayChoose || clues.copying >= MIN_COPYING) return undefined;
  return form === 'pattern' ? 'its names are not passed on' : 'it writes values of its own';
}

/** The search for a rival costs most, so it is made only where it could change the answer. */
export function verdictOn(clues: Clues, findRival: () => string | undefined): MatchVerdict {
  const objection = objectionTo(clues);
  const scores = [...scoresOf(NAME_SIGNS, clues), ...scoresOf(OTHER_SIGNS, clues)];
  const penalty = rivalPointsFor(clues);
  const isClose = objection === undefined && sumOf(scores) >= MIN_POINTS && sumOf(scores) + penalty < MIN_POINTS;
  const rival = isClose ? findRival() : undefined;
  if (rival !== undefined) scores.push({ says: `it is more like \`${rival}\``, points: penalty });
  const points = sumOf(scores);
  return { isMatch: objection === undefined && points >= MIN_POINTS, objection, scores, points };
}
