import { distance } from 'fastest-levenshtein';
import { wordsOf } from '../../core/name-words.js';
import type { DeclaredField } from '../group.js';
import { looseName } from '../names.js';
import type { Versions } from './versions.js';

/** The share of letters that may differ between a field's old and new name. */
const RESPELLING_TOLERANCE = 0.3;
/** A line or a type says little by itself, so a rename needs this many points. */
const MIN_POINTS = 3;
/** A change that drops and adds more pairs of names than this rewrites its type. */
const MAX_PAIRS = 2500;
const PLAIN_TYPE = /^(?:\w+\.)?(?:string|number|boolean|int|text|date(?:time)?|any|unknown)\b|^$/i;

function columnOf({ name, origin = name }: DeclaredField): string {
  return looseName(origin);
}

function isRespelt(old: string, name: string): boolean {
  return distance(looseName(old), looseName(name)) <= RESPELLING_TOLERANCE * Math.max(old.length, name.length);
}

/** The share of the words of the shorter name that the other has too. */
function sharedWords(old: string, name: string): number {
  const [olds, news] = [wordsOf(old), wordsOf(name)];
  return olds.filter((word) => news.includes(word)).length / (Math.min(olds.length, news.length) || 1);
}

function linesWith(text: string, name: string): string[] {
  return text.includes(name) ? text.split('\n').filter((line) => line.includes(name)) : [];
}

/** Whether the change puts one name in place of the other on a second line, besides that of the declaration. */
function isReplacedElsewhere(old: string, name: string, texts: readonly Versions<string>[]): boolean {
  const replaced = texts.flatMap(({ before, after }) => {
    const olds = new Set(linesWith(before, old).map((line) => line.replaceAll(old, name).trim()));
    return olds.size > 0
      ? linesWith(after, name).filter((line) => olds.has(line.trim()) && !before.includes(line))
      : [];
  });
  return replaced.length > 1;
}

/**
 * Pairs removed fields with added ones, each at most once. `all` has every field of both versions, and `texts` both
 * versions of the changed files.
 */
export function renamesAmong(
  removed: readonly DeclaredField[],
  added: readonly DeclaredField[],
  all: Versions<readonly DeclaredField[]>,
  texts: readonly Versions<string>[],
): Versions<DeclaredField>[] {
  if (removed.length * added.length > MAX_PAIRS) return [];
  const pointsOf = (before: DeclaredField, after: DeclaredField): number => {
    const [oldIndex, index] = [all.before.indexOf(before), all.after.indexOf(after)];
    const isInPlace = oldIndex === index || all.before[oldIndex - 1]?.name === all.after[index - 1]?.name;
    const isSameType = before.type.replaceAll(before.name, after.name) === after.type;
    const points =
      Number(isInPlace) +
      Number(isSameType) * (PLAIN_TYPE.test(after.type) ? 1 : 2) +
      sharedWords(before.name, after.name) * 2 +
      Number(isRespelt(before.name, after.name)) * 2 +
      Number(columnOf(before) === columnOf(after)) * MIN_POINTS;
    const mayBeShown = points > 0 && points < MIN_POINTS;
    return mayBeShown && isReplacedElsewhere(before.name, after.name, texts) ? MIN_POINTS : points;
  };
  const taken = new Set<DeclaredField>();
  return removed
    .flatMap((before) => added.map((after) => ({ before, after, points: pointsOf(before, after) })))
    .filter(({ points }) => points >= MIN_POINTS)
    .sort((a, b) => b.points - a.points)
    .filter(({ before, after }) => !taken.has(before) && !taken.has(after) && taken.add(before).add(after));
}
