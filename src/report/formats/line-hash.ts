import { cached } from '../../core/cached.js';

/** GitHub's code scanning knows a line by this many characters from its start on, without spaces and tabs. */
const WINDOW = 100;
const RADIX = 37n;
const END_OF_FILE = '\uffff';

function hashOf(window: string): string {
  let hash = 0n;
  for (let index = 0; index < window.length; index++)
    hash = BigInt.asUintN(64, hash * RADIX + BigInt(window.charCodeAt(index)));
  return hash.toString(16);
}

/**
 * Gives the `primaryLocationLineHash` of a line of the text. GitHub's upload action works the value out too, and warns
 * about any other.
 */
export function lineHasher(text: string): (line: number) => string | undefined {
  const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE;
  const starts = [0, ...Array.from(dense.matchAll(/\n/g), ({ index }) => index + 1)];
  const windows = starts.map((start) => dense.slice(start, start + WINDOW).padEnd(WINDOW, '\0'));
  const seen = new Map<string, { count: number }>();
  const occurrences = windows.map((window) => ++cached(seen, window, () => ({ count: 0 })).count);
  return (line) => {
    const window = windows[line - 1];
    return window && `${hashOf(window)}:${String(occurrences[line - 1])}`;
  };
}
