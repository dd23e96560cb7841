import { LIBRARIES } from '../libraries.js';
import type { Clues } from './clues.js';

export const MIN_NAMES = 2;
export const MIN_WEIGHT = 0.4;
const MIN_UNTYPED_NAMES = 3;
const MIN_COVERAGE = 0.7;
const MIN_TYPED_COVERAGE = 0.4;
const MIN_COPYING = 0.5;

export interface Verdict {
  readonly isMatch: boolean;
  /** Why, as a clause. */
  readonly reason: string;
}

function objectionTo(clues: Clues): string | undefined {
  if (clues.purpose === LIBRARIES.requiredKeys ? clues.isOptional : clues.purpose !== '')
    return `it is given to \`${clues.purpose}\``;
  if (clues.copying < MIN_COPYING) return 'it writes values of its own';
  if (clues.source === 'lacks' || clues.target === 'lacks') return 'it is about a type without the field';
  if (clues.hasField) return undefined;
  if (clues.spreads) return 'a spread may bring the field in';
  return clues.isWrittenNearby ? 'its function writes the field elsewhere' : undefined;
}

export function verdictOn(clues: Clues): Verdict {
  const objection = objectionTo(clues);
  if (objection !== undefined) return { isMatch: false, reason: objection };
  const isTyped = clues.source === 'is' || clues.target === 'is';
  const isMatch = isTyped
    ? clues.coverage >= MIN_TYPED_COVERAGE
    : clues.shared >= MIN_UNTYPED_NAMES && clues.coverage >= MIN_COVERAGE;
  return { isMatch, reason: isMatch ? 'it names most of the other fields' : 'it names too few of the other fields' };
}
