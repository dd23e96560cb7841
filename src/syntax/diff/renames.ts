import { distance } from 'fastest-levenshtein';
import { cached } from '../../core/cached.js';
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
/** The words of types that most fields have, in TypeScript and in the schemas of libraries. */
const PLAIN_TYPE_WORD =
  /^(?:\w|string|text|varchar|char|uuid|number|int|integer|bigint|float|real|decimal|numeric|bool|boolean|date|time|timestamp|json|jsonb|any|unknown|array|type|types|data|optional|required|nullable|nullish|not|null|undefined|default|true|false|yup|joi|\d+)$/;
/** Words that unrelated names share: `isActive` and `isPublic`, `createdAt` and `deletedAt`. */
const FILLER_WORD = /^(?:is|has|can|use|show|enabled?|at|on|by|of|to|id|ids|url|count)$/;

function columnOf({ name, origin = name }: DeclaredField): string {
  return looseName(origin);
}

function tellingWordsOf(name: string): string[] {
  return wordsOf(name).filter((word) => !FILLER_WORD.test(word));
}

function isRespelt(old: string, name: string): boolean {
  const [from, to] = [tellingWordsOf(old).join(''), tellingWordsOf(name).join('')];
  return from !== '' && distance(from, to) <= RESPELLING_TOLERANCE * Math.max(from.length, to.length);
}

/** The share of the words of the shorter name that the other has too. */
function sharedWords(old: string, name: string): number {
  const [olds, news] = [tellingWordsOf(old), tellingWordsOf(name)];
  return olds.filter((word) => news.includes(word)).length / (Math.min(olds.length, news.length) || 1);
}

/** `string` and `text('name').notNull()` say little. `Person` and `z.string().email()` are those of few fields. */
function hasTellingType({ type, name }: DeclaredField): boolean {
  const own = wordsOf(name);
  return wordsOf(type).some((word) => !PLAIN_TYPE_WORD.test(word) && !own.includes(word));
}

function isSameType(before: DeclaredField, after: DeclaredField): boolean {
  return before.type === after.type || before.type.replaceAll(before.name, after.name) === after.type;
}

/** The lines that a change takes away, and those that it brings. */
function changedLinesOf(texts: readonly Versions<string>[]): Versions<string[]> {
  const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
  const onlyIn = (text: string, other: string): string[] => {
    const kept = new Set(linesOf(other));
    return linesOf(text).filter((line) => !kept.has(line));
  };
  return {
    before: texts.flatMap(({ before, after }) => onlyIn(before, after)),
    after: texts.flatMap(({ before, after }) => onlyIn(after, before)),
  };
}

const linesByChange = new WeakMap<object, Versions<string[]>>();

/** Whether the change puts one name in place of the other on a second line, besides that of the declaration. */
function isReplacedElsewhere(old: string, name: string, texts: readonly Versions<string>[]): boolean {
  const { before, after } = cached(linesByChange, texts, () => changedLinesOf(texts));
  const replaced = new Set(before.filter((line) => line.includes(old)).map((line) => line.replaceAll(old, name)));
  return after.filter((line) => replaced.has(line)).length > 1;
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
    const points =
      Number(isInPlace) +
      Number(isSameType(before, after)) * (hasTellingType(after) ? 2 : 1) +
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
