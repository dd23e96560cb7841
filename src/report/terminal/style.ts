const CODES = { error: '1;31', warning: '1;33', frame: '1;34', help: '1;36', strong: '1', faint: '2' } as const;
const DEFAULT_WIDTH = 80;
const LEAST_WIDTH = 40;

export type Tone = keyof typeof CODES;

export interface Style {
  /** What prose is wrapped to. */
  readonly width: number;
  /** Where the terminal would break a line. A pipe has no such edge. */
  readonly edge: number;
  readonly paint: (tone: Tone, text: string) => string;
}

/** `FORCE_COLOR` wins over `NO_COLOR`, as in Node itself. */
function wantsColour(stream: Partial<NodeJS.WriteStream>): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && stream.isTTY === true && TERM !== 'dumb';
}

/** A pipe has no `columns`, and a terminal without a size has 0. */
export function styleFor(stream: Partial<NodeJS.WriteStream>, colour = wantsColour(stream)): Style {
  return {
    width: stream.columns ? Math.max(stream.columns, LEAST_WIDTH) : DEFAULT_WIDTH,
    edge: stream.columns ? Math.max(stream.columns, LEAST_WIDTH) : Infinity,
    paint: (tone, text) => (colour && text !== '' ? `\u001b[${CODES[tone]}m${text}\u001b[0m` : text),
  };
}
