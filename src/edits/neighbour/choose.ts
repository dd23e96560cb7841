import { cached } from '../../core/cached.js';
import ts from '../../core/typescript.cjs';
import { emptinessOf, type FieldInfo, isScalar, mayBeAbsent, presentTypeOf } from './field-type.js';
import { areTogether, mayOverwrite } from './places.js';
import { isCopyable, type Template } from './template.js';

export interface Neighbour extends Template {
  readonly field: FieldInfo;
}

/** What this many entries do is a habit of the list. What one does may be for its own field alone. */
const HABIT = 2;
/** Words that say no more than a type does: `z.string().optional()`, `@IsNumber()`, `String(…)`, `?? ''`. */
const TYPE_WORD =
  /^(?:Is)?(?:string|number|boolean|bigint|date|array|optional|nullable|nullish|required|type|coerce)$|^(?:z|v|t|Joi|yup|Type|ApiProperty(?:Optional)?|Expose|toString|0|false|)$/i;

function groupsOf(neighbours: readonly Neighbour[], keyOf: (neighbour: Neighbour) => unknown): Neighbour[][] {
  const groups = new Map<unknown, Neighbour[]>();
  for (const neighbour of neighbours) cached(groups, keyOf(neighbour), () => []).push(neighbour);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** The largest group, if all the others are one-offs. */
function agreed([largest = [], next]: readonly Neighbour[][]): Neighbour[] {
  return !next || (largest.length >= HABIT && next.length < HABIT) ? largest : [];
}

/** The entries that copy from the list's usual source, or all of them where the list only names its fields. */
export function withUsualSource(neighbours: readonly Neighbour[]): Neighbour[] {
  const copies = neighbours.filter(({ source }) => source !== undefined);
  if (copies.length * 2 < neighbours.length) return neighbours.filter(({ source }) => source === undefined);
  return agreed(groupsOf(copies, ({ source }) => source));
}

function isPlain({ dependsOnType, extras, source }: Neighbour): boolean {
  return !dependsOnType && (source === undefined || extras.every((word) => /^(?:true|false)$/.test(word)));
}

/** Whether what these entries do beyond copying is right for any other field of their type. */
function suitsTheirType(same: readonly Neighbour[], model: Neighbour, isUnanimous: boolean): boolean {
  const typeWords: readonly string[] = model.field.type?.match(/\w+/g) ?? [];
  const others = model.extras.filter((word) => !TYPE_WORD.test(word) && !typeWords.includes(word));
  if (others.length === 0) return true;
  // Numbers and sums belong to what a field means, as in `price / 100`, and so does a rule such as `.email()`.
  if (model.source === undefined || !isUnanimous || others.some((word) => !/^[\p{L}_$#][\w$]*$/u.test(word)))
    return false;
  return same.length >= HABIT || !isScalar(model.field);
}

function amongSameType(peers: readonly Neighbour[]): Neighbour[] {
  const same = agreed(groupsOf(peers, ({ shape }) => shape));
  const [model] = same;
  return model && (isPlain(model) || suitsTheirType(same, model, same.length === peers.length)) ? same : [];
}

/** A test of truth drops `0` and `false`, so it is not carried from one type to another. */
function testsTruth({ isGuarded, node }: Neighbour): boolean {
  const text = node.getText();
  return (
    text.includes('||') || ((isGuarded || / \? /.test(text)) && !/[!=]=|\(.*\(.*\).*\)/.test(text.split('\n')[0] ?? ''))
  );
}

function amongOtherTypes(peers: readonly Neighbour[], all: readonly Neighbour[], field: FieldInfo): Neighbour[] {
  const type = presentTypeOf(field);
  const alike = all.filter((other) => type !== undefined && presentTypeOf(other.field) === type);
  const [same = [], next] = groupsOf(peers, ({ shape }) => shape);
  const [model] = same;
  if (model && !next && same.length >= HABIT && !isPlain(model)) {
    const types = new Set(same.map((other) => presentTypeOf(other.field)));
    const suitsScalars = model.source !== undefined && types.size > 1 && isScalar(field) && !testsTruth(model);
    return !model.dependsOnType || suitsScalars ? same : [];
  }
  // Where most fields of this type are converted, a plain copy would skip that.
  const converted = alike.filter(
    ({ dependsOnType, extras }) => dependsOnType && !extras.every((word) => TYPE_WORD.test(word)),
  );
  if (converted.length >= HABIT || converted.length * 2 > alike.length) return [];
  return agreed(groupsOf(peers.filter(isPlain), ({ shape }) => shape));
}

/** `{ id: true, name: true }` selects fields, whatever their types. */
function isSelection(neighbours: readonly Neighbour[]): boolean {
  const flags = neighbours.filter(
    ({ node }) => ts.isPropertyAssignment(node) && /^(?:true|1)$/.test(node.initializer.getText()),
  );
  const isNested = ({ node }: Neighbour): boolean =>
    ts.isPropertyAssignment(node) && ts.isObjectLiteralExpression(node.initializer);
  return flags.length >= HABIT && flags.length + neighbours.filter(isNested).length === neighbours.length;
}

/**
 * The entries that show how to write a new field, or none if they disagree. Those of its own type are asked first,
 * then those that can be empty in the same ways, then all.
 */
export function modelsFor(neighbours: readonly Neighbour[], field: FieldInfo): Neighbour[] {
  if (isSelection(neighbours)) return agreed(groupsOf(neighbours, ({ shape }) => shape));
  const onlyNames = neighbours.every((other) => other.source === undefined && !other.dependsOnType);
  const type = onlyNames ? undefined : presentTypeOf(field);
  const asEmpty = onlyNames ? [] : neighbours.filter((other) => emptinessOf(other.field) === emptinessOf(field));
  const asAbsent = onlyNames ? [] : neighbours.filter((other) => mayBeAbsent(other.field) === mayBeAbsent(field));
  const sameType = asEmpty.filter((other) => type !== undefined && presentTypeOf(other.field) === type);
  const peers = [sameType, asEmpty, asAbsent].find((group) => group.length > 0) ?? neighbours;
  if (groupsOf(peers, ({ isGuarded }) => isGuarded).length > 1 || !areTogether(peers, neighbours)) return [];
  const models = peers === sameType ? amongSameType(peers) : amongOtherTypes(peers, neighbours, field);
  // No neighbour shows what to do when the value is absent, and a plain copy would then erase what is there.
  const mayErase = (model: Neighbour): boolean =>
    mayBeAbsent(field) &&
    asAbsent.length === 0 &&
    model.source !== undefined &&
    !model.isGuarded &&
    mayOverwrite(model);
  return models.filter((model) => isCopyable(model) && !mayErase(model));
}
