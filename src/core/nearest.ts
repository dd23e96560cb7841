import { distance } from 'fastest-levenshtein';

/** The candidate closest to `word`, if at most `tolerance` of the longer one's letters differ. */
export function nearest(word: string, candidates: Iterable<string>, tolerance = 0.5): string | undefined {
  let best: string | undefined;
  let bestShare = Infinity;
  for (const candidate of candidates) {
    const share = distance(word.toLowerCase(), candidate.toLowerCase()) / Math.max(word.length, candidate.length, 1);
    if (share <= tolerance && share < bestShare) [best, bestShare] = [candidate, share];
  }
  return best;
}
