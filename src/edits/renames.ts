import { distance } from 'fastest-levenshtein';
import type { Mismatch, UnusedMismatch } from '../conversions/judge/mismatch.js';
import type { SourceField } from '../conversions/map/conversion.js';
import type { Field } from '../conversions/shapes/field.js';
import { wordsOf } from '../core/name-words.js';
import type { Planner } from './fill/planner.js';
import { suggestPlan } from './fill/plans.js';
import type { Advised } from './suggestion.js';

/** Beyond this many pairs the two types have little in common, and a likeness is chance. */
const MOST_PAIRS = 10_000;
const LEAST_LIKENESS = 0.5;
/** Words that many unrelated fields share. */
const FILLERS = ['id', 'at', 'is', 'has', 'on', 'of', 'by', 'to', 'in'];
/** A word in more names than this, on one side, is a habit of that type. */
const MOST_USES = 3;
const OPPOSITES =
  'min max,first last,start end,from to,created updated,old new,input output,source target,net gross,billing shipping,home work,sender recipient,sender receiver,buyer seller,debit credit,lat lng,latitude longitude,width height,enabled disabled,visible hidden,show hide,allow deny,allowed denied,allowed blocked,include exclude,included excluded,open closed,read write,before after,parent child,public private,local remote,previous next'
    .split(',')
    .map((pair) => pair.split(' '));

/** A word that only one of two names has, and by which its value is in another unit, or means the opposite. */
const CHANGES_VALUE =
  /^(?:ms|millis(?:econd)?s?|sec(?:ond)?s?|min(?:ute)?s|hours|days|cents?|pence|percent|pct|bytes|[kmg]b|km|miles|mm|cm|kg|grams|lbs|usd|eur|gbp|utc|html|not?|non|never)$/;

/** The same word, shortened (`desc`), inflected (`tags`) or spelt another way (`colour`). */
function isSameWord(first: string, second: string): boolean {
  const [short = '', long = ''] = [first, second].sort((a, b) => a.length - b.length);
  if (short === long || (short.length >= 3 && long.startsWith(short))) return true;
  return short.length >= 5 && long.startsWith(short.charAt(0)) && distance(short, long) <= long.length / 5;
}

/** From 0 to 1: the share of their words that two names have in common. */
function likeness(left: readonly string[], right: readonly string[], fillers: ReadonlySet<string>): number {
  const isOnlyIn = (words: readonly string[], word = ''): boolean =>
    words.includes(word) && !(words === left ? right : left).includes(word);
  const areOpposed = OPPOSITES.some(
    ([one, other]) =>
      (isOnlyIn(left, one) && isOnlyIn(right, other)) || (isOnlyIn(left, other) && isOnlyIn(right, one)),
  );
  const shared = left.filter((word) => right.some((other) => isSameWord(word, other)));
  const differs = [...left, ...right].some(
    (word) => CHANGES_VALUE.test(word) && left.includes(word) !== right.includes(word),
  );
  if (areOpposed || differs || shared.every((word) => fillers.has(word))) return 0;
  return (2 * shared.length) / (left.length + right.length);
}

function habitsIn(names: readonly (readonly string[])[]): string[] {
  const uses = new Map<string, number>();
  for (const word of names.flat()) uses.set(word, (uses.get(word) ?? 0) + 1);
  return [...uses].flatMap(([word, count]) => (count > MOST_USES ? word : []));
}

function fieldsOnPath({ source, ownPath, sourceField }: UnusedMismatch): Field[] {
  let fields: readonly SourceField[] | undefined = source.fields;
  const owners = ownPath.slice(0, -1).flatMap((key) => {
    const found = fields?.find(({ name }) => name === key);
    fields = found?.inner()?.fields;
    return found?.field ?? [];
  });
  return [...owners, sourceField];
}

/** Pairs the unused and the unset fields of one object whose names are alike and whose types fit, the closest first. */
export function adviseOnRenames(planner: Planner, mismatches: readonly Mismatch[]): Advised[] {
  const allUnused = mismatches.filter((mismatch) => mismatch.kind === 'unused');
  const allUnset = mismatches.filter((mismatch) => mismatch.kind === 'unset');
  const pairCount = allUnused.length * allUnset.length;
  if (pairCount === 0 || pairCount > MOST_PAIRS) return [];
  const targets = allUnset.map((unset) => ({ unset, words: wordsOf(unset.slot.field.name) }));
  const fillers = new Set([
    ...FILLERS,
    ...habitsIn(allUnused.map(({ sourceField }) => wordsOf(sourceField.name))),
    ...habitsIn(targets.map(({ words }) => words)),
  ]);
  const pairs = allUnused.flatMap((unused) => {
    const [own, whole] = [wordsOf(unused.sourceField.name), unused.ownPath.flatMap(wordsOf)];
    return targets
      .map(({ unset, words }) => ({
        unused,
        unset,
        score: Math.max(likeness(own, words, fillers), likeness(whole, words, fillers)),
      }))
      .filter(({ score }) => score >= LEAST_LIKENESS);
  });
  const taken = new Set<object>();
  return pairs
    .sort((a, b) => b.score - a.score)
    .flatMap(({ unused, unset }): Advised[] => {
      if (taken.has(unused) || taken.has(unset)) return [];
      const plan = planner.plan(unset.slot, unused.source, fieldsOnPath(unused));
      if (!plan) return [];
      taken.add(unused).add(unset);
      const suggestions = [suggestPlan(planner.tools.file, 'mapRename', unset.path, plan)];
      return [
        [unused, { suggestions, renamed: unset.path.join('.') }],
        [unset, { suggestions, renamed: unused.path.join('.') }],
      ];
    });
}
