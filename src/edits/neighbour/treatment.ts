// What an entry does to a value beyond copying it, and whether that may be done to another field.
import { wordsOf } from '../../core/name-words.js';
import ts from '../../core/typescript.cjs';
import { isIdentifierName } from '../spelling.js';
import { nodesOfEntry } from './extent.js';
import { type FieldInfo, isScalar, presentTypeOf } from './field-type.js';
import { HABIT } from './habits.js';
import type { Neighbour } from './neighbours.js';

/** Words that say no more than a type does: `z.string().optional()`, `@IsNumber()`, `String(…)`, `?? ''`. */
const TYPE_WORD =
  /^(?:Is)?(?:string|number|boolean|bigint|date|array|optional|nullable|nullish|required|type|coerce)$|^(?:z|v|t|Joi|yup|Type|ApiProperty(?:Optional)?|Expose|toString|0|false|)$/i;
const EMPTY_VALUE = /^(?:''|""|0|false|\[\]|\{\})$/;

/** It suits a field of any type, and has no condition of its own. A comparison may return `true` or `false`. */
export function isPlain({ dependsOnType, extras, source }: Neighbour): boolean {
  return !dependsOnType && (source === undefined || extras.every((word) => /^(?:true|false)$/.test(word)));
}

/** The functions, rules and numbers of an entry that its field's type does not account for. */
function ownWordsOf({ extras, field }: Neighbour): string[] {
  const typeWords: readonly string[] = field.type?.match(/\w+/g) ?? [];
  return extras.filter((word) => !TYPE_WORD.test(word.replaceAll("'", '')) && !typeWords.includes(word));
}

export function isConverted(neighbour: Neighbour): boolean {
  return neighbour.dependsOnType && ownWordsOf(neighbour).length > 0;
}

/** Whether what `models` do is right for any other field of their type. `alike` are all the entries of that type. */
export function suitsTheirType(models: readonly Neighbour[], alike: readonly Neighbour[]): boolean {
  const [model] = models;
  if (!model || isPlain(model)) return true;
  const { fallbacks, field, source } = model;
  const isHabit = models.length >= HABIT;
  if (!fallbacks.every((value) => EMPTY_VALUE.test(value) && (isHabit || field.targetType !== undefined))) return false;
  const own = ownWordsOf(model);
  // A value of its own, as in `count: 0`, says nothing of the type as a schema does.
  const isConstant =
    source === undefined && model.extras.every((word) => EMPTY_VALUE.test(word)) && !ts.isClassElement(model.node);
  if (own.length === 0) return !isConstant || (isHabit && models.length === alike.length);
  // Numbers and sums belong to what a field means, as in `price / 100`, and so does a rule such as `.email()`.
  if (source === undefined || !own.every(isIdentifierName)) return false;
  const isUnanimous = alike.every(({ extras }) => own.every((word) => extras.includes(word)));
  const doesMore = nodesOfEntry(model.node).filter(ts.isExpressionStatement).length > 1;
  return isUnanimous && (isHabit || (!isScalar(field) && !doesMore));
}

/** What makes a value safe to show or to store. */
const PROTECTING = /escape|saniti[sz]|purify|xss|encrypt|mask|redact|anonymi[sz]/i;

/** Whether another field of the same type is escaped or encrypted, and a copy of `model` would not be. */
export function skipsProtection(model: Neighbour, alike: readonly Neighbour[]): boolean {
  const protects = ({ extras }: Neighbour): boolean => extras.some((word) => PROTECTING.test(word));
  return !protects(model) && alike.some(protects);
}

function lastWordOf({ name }: FieldInfo): string | undefined {
  return wordsOf(name).findLast((word) => !/^\d/.test(word));
}

/** Whether what some entries share belongs to their own fields: a sum, a default, or what all `…Email` fields get. */
export function isBoundToValues(models: readonly Neighbour[], field: FieldInfo): boolean {
  const [word, other] = new Set(models.map((model) => lastWordOf(model.field)));
  const hasOwnValue = ({ fallbacks, extras }: Neighbour): boolean =>
    !fallbacks.every((value) => EMPTY_VALUE.test(value)) || extras.some((code) => /^[^'].* [-+*/%] /.test(code));
  return models.some(hasOwnValue) || (other === undefined && word !== lastWordOf(field));
}

/**
 * Whether the names speak against the models. One string is not like another: what is done to `logoUrl` and `homeUrl`
 * is not for `title`, and what is done to `updatedAt` alone may well be due for `createdAt`.
 */
export function isDoubtedByName(
  models: readonly Neighbour[],
  converted: readonly Neighbour[],
  field: FieldInfo,
): boolean {
  const [model] = models;
  if (!model || converted.length === 0 || !isScalar(field)) return false;
  const word = lastWordOf(field);
  if (!isConverted(model))
    return converted.some(
      (other) => presentTypeOf(other.field) === presentTypeOf(field) && lastWordOf(other.field) === word,
    );
  const shared = lastWordOf(model.field);
  return shared !== word && models.every((other) => lastWordOf(other.field) === shared);
}
