import picomatch from 'picomatch';
import { cached } from '../cached.js';

const matchers = new Map<string, (path: string) => boolean>();

function toSlashes(dotted: string): string {
  return dotted.replaceAll('[]', '').replaceAll('/', '\u2215').replaceAll('.', '/');
}

/** Matches a dotted name: `*` stands for part of one segment, `**` for any number of segments. */
export function matchesGlob(glob: string, dotted: string): boolean {
  const matcher = cached(matchers, glob, () =>
    picomatch(toSlashes(glob) || '.', { nonegate: true, noextglob: true, windows: false }),
  );
  return glob === dotted || matcher(toSlashes(dotted));
}

/** Whether the glob names the path or an object that the path lies in. */
export function coversPath(glob: string, path: readonly string[]): boolean {
  return path.some((_, index) => matchesGlob(glob, path.slice(0, index + 1).join('.')));
}
