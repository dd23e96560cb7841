import { cached } from '../core/cached.js';
import { functionAround } from '../syntax/holder.js';
import { looseName } from '../syntax/names.js';
import type { FieldPlaces, Place } from './places.js';

const DEFAULT_HINTS = 5;

export function hintsAmong(places: readonly Place[]): Place[] {
  return places.filter(({ state }) => state === 'hinted').sort((a, b) => b.verdict.points - a.verdict.points);
}

/** Whoever is sent to a function reads all of it, so a second place there would waste a hint. */
function bestHintsAmong(places: readonly Place[], most: number): Place[] {
  const scopeOf = ({ source, group }: Place): object => functionAround(source.syntax(), group.span.start) ?? group;
  const shown = new Set(places.filter(({ state }) => state === 'lacks' || state === 'stale').map(scopeOf));
  const best: Place[] = [];
  for (const place of hintsAmong(places)) {
    if (best.length >= most) break;
    if (!shown.has(scopeOf(place))) best.push(place);
    shown.add(scopeOf(place));
  }
  return best;
}

/** Keeps the best few hints for each field name, since a field that several types gain is one job for the reader. */
export function withBestHints(found: readonly FieldPlaces[], most = DEFAULT_HINTS): FieldPlaces[] {
  const byName = new Map<string, (readonly Place[])[]>();
  for (const { field, places } of found) cached(byName, looseName(field.name), () => []).push(places);
  const best = new Set([...byName.values()].flatMap((places) => bestHintsAmong(places.flat(), most)));
  return found.map((each) => ({
    ...each,
    places: each.places.filter((place) => place.state !== 'hinted' || best.has(place)),
  }));
}
