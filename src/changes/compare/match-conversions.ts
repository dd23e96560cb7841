import type { Mismatch } from '../../conversions/judge/mismatch.js';
import { cached } from '../../core/cached.js';
import type { FileAnalysis } from '../../lint/file-analysis.js';

/** What a conversion is recognised by in another version of the code. Positions are no part of it. */
export interface ConversionTraits {
  /** The path that its file has now. */
  readonly file: string;
  readonly name: string;
  readonly types: string;
  readonly fields: string;
  readonly code: string;
  readonly mismatches: readonly Mismatch[];
}

type Trait = Exclude<keyof ConversionTraits, 'mismatches'>;

export type Rounds = readonly (readonly Trait[])[];

/** The first rounds, whose matches do not depend on any other file. */
export const ROUNDS_IN_PLACE: Rounds = [
  ['file', 'name', 'types', 'code'],
  ['file', 'name', 'types'],
];

/** From the surest likeness to the loosest. Each round sees only what the earlier ones left over. */
export const ALL_ROUNDS: Rounds = [
  ...ROUNDS_IN_PLACE,
  ['name', 'types'],
  ['file', 'name', 'fields'],
  ['types', 'code'],
  ['file', 'types'],
  ['file', 'name', 'code'],
  ['types'],
  ['fields'],
];

/** Code less its layout, so that a formatter changes nothing. */
export function essenceOf(code: string): string {
  return code.replace(/[\s,;]+/g, '').replaceAll('"', "'");
}

export function keyOfMismatch({ kind, path }: Mismatch): string {
  return JSON.stringify([kind, path]);
}

export function conversionTraitsIn({ analysis, mismatches, file }: FileAnalysis, path: string): ConversionTraits[] {
  const reported = new Set(mismatches);
  return analysis.verdicts.flatMap((verdict) => {
    const [root] = verdict.conversion.objects;
    if (!root) return [];
    return {
      file: path,
      name: [root.className, root.functionName].filter(Boolean).join('.'),
      types: JSON.stringify([root.typeName, root.sources.map(({ typeName }) => typeName)]),
      fields: JSON.stringify(root.slots.map(({ field }) => field.name).sort()),
      code: essenceOf(root.anchors.map(({ start, end }) => file.text.slice(start, end)).join('')),
      mismatches: verdict.mismatches.filter((mismatch) => reported.has(mismatch)),
    };
  });
}

function groupBy(
  all: Iterable<ConversionTraits>,
  keyOf: (traits: ConversionTraits) => string,
): Map<string, ConversionTraits[]> {
  const groups = new Map<string, ConversionTraits[]>();
  for (const traits of all) cached(groups, keyOf(traits), () => []).push(traits);
  return groups;
}

/**
 * Gives each present conversion its earlier self. Clean conversions take part too, so that one that was fixed cannot
 * be mistaken for the past of another. `isGone` says whether an old conversion's function has left its place.
 */
export function matchConversions(
  present: readonly ConversionTraits[],
  past: readonly ConversionTraits[],
  rounds: Rounds,
  isGone: (old: ConversionTraits) => boolean,
): Map<ConversionTraits, ConversionTraits> {
  const matches = new Map<ConversionTraits, ConversionTraits>();
  const unmatched = new Set(past);
  const pairUp = (
    news: readonly ConversionTraits[],
    olds: readonly ConversionTraits[],
    keyOf: (each: ConversionTraits) => string,
  ): void => {
    const isFree = (old: ConversionTraits): boolean => unmatched.has(old);
    const free = groupBy(olds.filter(isFree), keyOf);
    for (const traits of news) {
      const old = matches.has(traits) ? undefined : free.get(keyOf(traits))?.shift();
      if (!old) continue;
      matches.set(traits, old);
      unmatched.delete(old);
    }
  };

  for (const round of rounds) {
    const staysInPlace = round.includes('file') && round.includes('name');
    const keyOf = (traits: ConversionTraits): string => JSON.stringify(round.map((trait) => traits[trait]));
    const candidates = [...unmatched].filter((old) => staysInPlace || round.includes('code') || isGone(old));
    const olds = groupBy(candidates, keyOf);
    const waiting = present.filter((traits) => !matches.has(traits));
    for (const [key, news] of groupBy(waiting, keyOf)) {
      const alike = olds.get(key) ?? [];
      // The branches of one function keep their order, unless one was added or removed.
      if (!staysInPlace || alike.length !== news.length)
        pairUp(news, alike, ({ mismatches }) => mismatches.map(keyOfMismatch).sort().join());
      pairUp(news, alike, () => '');
    }
  }
  return matches;
}
