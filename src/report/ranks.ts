import { cached } from '../core/cached.js';

/** The names of each piece of code, followed by its rank among those that have the same. */
export function namesAndRanks<Code>(all: readonly Code[], namesOf: (code: Code) => unknown[]): Map<Code, unknown[]> {
  const counts = new Map<string, { count: number }>();
  return new Map(
    all.map((code) => {
      const names = namesOf(code);
      return [code, [...names, ++cached(counts, JSON.stringify(names), () => ({ count: 0 })).count]];
    }),
  );
}
