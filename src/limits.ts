/** Past one of these, a conversion is unknown. Each is far above what real code needs. */
export const LIMITS = {
  /** Levels of nested statements and expressions. */
  syntaxDepth: 400,
  /** Helpers that call helpers. */
  callDepth: 100,
  /** Calls followed for one target. */
  calls: 2000,
  /** Objects inside objects. */
  objectDepth: 100,
  /** Object types in a union. */
  unionMembers: 500,
  /** Fields of one type. */
  fields: 3000,
} as const;
