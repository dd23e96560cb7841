/** Past one of these, a conversion is unknown. Each is far above what real code needs. */
export const LIMITS = {
  syntaxDepth: 400,
  variableValues: 64,
  callDepth: 100,
  calls: 2000,
  objectDepth: 100,
  unionMembers: 500,
  fields: 3000,
} as const;

/** How far the signs of a conversion are looked for. Code whose only signs lie further off is not taken for one. */
export const SEARCH_LIMITS = {
  /** Values behind one write, in the search for objects that may be targets. */
  valuesPerWrite: 32,
  /** Literals that one such object is assembled from. */
  parts: 64,
  /** Objects around a source field, inside the value that is written. */
  valueDepth: 6,
  /** Types inside the result of a generic call, in the search for a literal's type. */
  typeArguments: 24,
  /** Lists, spreads and parameters that an object goes through on its way to a store. */
  formsOfRow: 12,
  /** Values that are followed back to the code that makes a source. Past it, the source may have any field. */
  producers: 200,
  /** Objects of one file that have a field and a key in common, in the search for the opposite conversion of another type. */
  mappings: 32,
} as const;

/** Why the analysis could not see something: it hit one of `LIMITS`, or the code hides it, as a computed key does. */
export interface Unknown {
  readonly reason: string;
  readonly isLimit: boolean;
}

const WORDS = {
  syntaxDepth: 'its code is nested more than # levels deep',
  variableValues: 'a variable may hold more than # objects',
  callDepth: 'more than # levels of calls would have to be followed',
  calls: 'more than # calls would have to be followed',
  objectDepth: 'objects are nested more than # deep',
} as const;

export function pastLimit(limit: keyof typeof WORDS): Unknown {
  return { reason: WORDS[limit].replace('#', String(LIMITS[limit])), isLimit: true };
}

export function unseen(reason: string): Unknown {
  return { reason, isLimit: false };
}
