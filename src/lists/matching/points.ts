import type { Clues } from './clues.js';
import type { Overlap } from './overlap.js';

/** One thing that speaks for a match or against it. Its points are scaled by how far it holds, from 0 to 1. */
export interface Sign<Facts> {
  readonly points: number;
  readonly holds: (facts: Facts) => number | boolean;
  /** For `--explain`. */
  readonly says: string;
}

/** More weight than this tells no more. Less than 1 speaks against a match. */
const AMPLE_WEIGHT = 8;

function isTyped({ source, target }: Clues): boolean {
  return source === 'is' || target === 'is';
}

function isNewIn(relation: Clues['source']): boolean {
  return relation === 'is' || relation === 'gains';
}

/** The points are rounded from a fit to what authors updated in real commits. `docs/lists.md` has the method. */
export const NAME_SIGNS: readonly Sign<Overlap>[] = [
  { points: 4, holds: ({ coverage }) => coverage, says: 'how much of the declaration it names' },
  {
    points: 4.5,
    holds: ({ weight }) => Math.min(1, Math.log(weight) / Math.log(AMPLE_WEIGHT)),
    says: 'how rare those names are',
  },
  { points: 2.5, holds: ({ hasNeighbour }) => hasNeighbour, says: 'it names the field next to this one' },
  { points: 2.5, holds: ({ neighbourhood }) => neighbourhood, says: 'it names the fields around this one' },
];

export const OTHER_SIGNS: readonly Sign<Clues>[] = [
  { points: 3, holds: ({ hasField }) => hasField, says: 'it names the field itself' },
  { points: 2, holds: ({ isRequested }) => isRequested, says: 'the field was asked for' },
  { points: 1.5, holds: ({ purity }) => purity, says: 'it names little else' },
  { points: 2.5, holds: isTyped, says: 'a type ties it to the declaration' },
  {
    points: 1,
    holds: (clues) => !isTyped(clues) && clues.fileNamesDeclaration,
    says: 'its file names the declaration',
  },
  { points: 1.5, holds: (clues) => !isTyped(clues) && clues.sharesStem, says: 'it is named like the declaration' },
  { points: 1, holds: ({ target }) => isNewIn(target), says: 'the type that it makes has gained the field' },
  {
    points: 1,
    holds: ({ target, source }) => isNewIn(target) && isNewIn(source),
    says: 'so has the type that it reads',
  },
  { points: 2, holds: ({ target }) => target === 'schema', says: 'it fills a schema that lacks the field too' },
  { points: 1, holds: ({ valueKind }) => valueKind === 'scalar', says: 'the field is a plain value' },
  { points: -2, holds: ({ valueKind }) => valueKind === 'inferred', says: 'the field has a first value and no type' },
  { points: -4, holds: ({ target }) => target === 'lacks', says: 'the type that it makes has no such field' },
  { points: -1, holds: ({ source }) => source === 'lacks', says: 'the type that it reads has no such field' },
  { points: -3, holds: ({ form }) => form === 'pattern', says: 'a destructuring takes only what it needs' },
  { points: -1, holds: (clues) => clues.form === 'keys' && !isTyped(clues), says: 'no type says whose keys these are' },
  {
    points: -2,
    holds: ({ isOptional, position, target, source }) =>
      isOptional && position === 'argument' && target === 'is' && !isNewIn(source),
    says: 'a caller may leave out an optional field',
  },
];

/** For a list that is more like another declaration. */
export const RIVAL_POINTS = -3.5;
/** What a match needs in all, and from its names alone. */
export const MIN_POINTS = 11.5;
export const MIN_NAME_POINTS = 5;
