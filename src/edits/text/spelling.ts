import { CASINGS } from '../neighbour/casing.js';

/** How a field is written where others are written as in `examples`. Undefined where they allow more than one way. */
export function spelledLike(
  name: string,
  examples: readonly (readonly [declared: string, written: string])[],
): string | undefined {
  const { declared, camel, pascal, snake, constant } = CASINGS;
  const fitting = [declared, camel, pascal, snake, constant].filter((casing) =>
    examples.every(([own, written]) => casing(own) === written),
  );
  const [spelling, ...others] = new Set(fitting.map((casing) => casing(name)));
  return others.length === 0 ? spelling : undefined;
}
