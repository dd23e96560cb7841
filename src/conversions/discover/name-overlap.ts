import { remembered } from '../../core/cached.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { singular, wordsOf } from '../../core/name-words.js';

/** The `I` and the `V2` of `IOrderV2`. */
const PREFIX_OR_VERSION = /^[IT](?=\p{Lu}\p{Ll})|(?:V|_v)\d+(?!\p{Ll})/gu;

function isRoleWord(word: string): boolean {
  return CONVENTIONS.roleWords.has(word) || CONVENTIONS.roleWords.has(singular(word)) || /^\d/.test(word);
}

interface Words {
  readonly all: readonly string[];
  /** Those that are no role words. */
  readonly main: readonly string[];
}

const parse = remembered((name): Words => {
  const words = wordsOf(name.replace(PREFIX_OR_VERSION, ''));
  return { all: words.map(singular), main: words.filter((word) => !isRoleWord(word)).map(singular) };
});

function includesRun(words: readonly string[], run: readonly string[]): boolean {
  return ` ${words.join(' ')} `.includes(` ${run.join(' ')} `);
}

/**
 * From 0 to 1. Equal names score 1 once role words and version marks are set aside. Names where one contains the
 * other, or that end in the same word, score above 0.5; other shared words score below it.
 */
function nameSimilarity(first: string, second: string): number {
  const [one, other] = [parse(first), parse(second)];
  let [left, right] = [one.main, other.main];
  if (left.length === 0 || right.length === 0) {
    // A name of role words alone, like `Message`, is about that very word: `MessageDto` matches it, `OrderMessage` does not.
    [left, right] = left.length === right.length ? [one.all, other.all] : [[], []];
    const isSameSubject =
      left.length > 0 &&
      right.length > 0 &&
      (includesRun(left, right) || includesRun(right, left) || left[0] === right[0]);
    return isSameSubject ? 1 : 0;
  }
  const shared = new Set(left.filter((word) => right.includes(word))).size;
  const share = (2 * shared) / (new Set(left).size + new Set(right).size);
  const isRelated = left.at(-1) === right.at(-1) || includesRun(left, right) || includesRun(right, left);
  return (isRelated ? 0.5 : 0) + share / 2;
}

/** `SyncOptions` and `SyncResult` name the two ends of an operation, and a `Delta` is what changed, not the thing itself. */
function isOperation(input: string, output: string): boolean {
  const { requestType, resultType, differenceType, differenceWord } = CONVENTIONS;
  return (
    (requestType.test(input) && resultType.test(output)) || (differenceType.test(output) && !differenceWord.test(input))
  );
}

export interface NameOverlap {
  readonly names: readonly [input: string, output: string];
  readonly similarity: number;
}

/** The pair of names that overlap most, if they overlap enough. */
export function closestNames(
  inputs: readonly string[],
  outputs: readonly string[],
  threshold: number,
): NameOverlap | undefined {
  let best: NameOverlap | undefined;
  for (const input of inputs) {
    for (const output of outputs) {
      const similarity = isOperation(input, output) ? 0 : nameSimilarity(input, output);
      if (similarity >= threshold && (!best || similarity > best.similarity))
        best = { names: [input, output], similarity };
    }
  }
  return best;
}
