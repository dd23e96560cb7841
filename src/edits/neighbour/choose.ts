import { cached } from '../../core/cached.js';
import ts from '../../core/typescript.cjs';
import { isIdentifierName } from '../spelling.js';
import { emptinessOf, type FieldInfo, isScalar, mayBeAbsent, presentTypeOf } from './field-type.js';
import { areTogether, mayOverwrite } from './places.js';
import { isCopyable, type Template } from './template.js';

export interface Neighbour<Info extends FieldInfo = FieldInfo> extends Template {
  readonly field: Info;
}

/** What this many entries do is a habit of the list. What one does may be for its own field alone. */
const HABIT = 2;
/** Words that say no more than a type does: `z.string().optional()`, `@IsNumber()`, `String(…)`, `?? ''`. */
const TYPE_WORD =
  /^(?:Is)?(?:string|number|boolean|bigint|date|array|optional|nullable|nullish|required|type|coerce)$|^(?:z|v|t|Joi|yup|Type|ApiProperty(?:Optional)?|Expose|toString|0|false|)$/i;

const EMPTY_VALUE = /^(?:''|""|0|false|\[\]|\{\})$/;

function groupsOf<Entry extends Neighbour>(
  neighbours: readonly Entry[],
  keyOf: (neighbour: Entry) => unknown,
): Entry[][] {
  const groups = new Map<unknown, Entry[]>();
  for (const neighbour of neighbours) cached(groups, keyOf(neighbour), () => []).push(neighbour);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** The largest group, if all the others are one-offs. */
function agreed<Entry extends Neighbour>([largest = [], next]: readonly Entry[][]): Entry[] {
  return !next || (largest.length >= HABIT && next.length < HABIT) ? largest : [];
}

/** The entries that copy from the list's usual source, or all of them where the list only names its fields. */
export function withUsualSource<Entry extends Neighbour>(neighbours: readonly Entry[]): Entry[] {
  const copies = neighbours.filter(({ source }) => source !== undefined);
  if (copies.length * 2 < neighbours.length) return neighbours.filter(({ source }) => source === undefined);
  return agreed(groupsOf(copies, ({ source }) => source));
}

function isPlain({ dependsOnType, extras, source }: Neighbour): boolean {
  return !dependsOnType && (source === undefined || extras.every((word) => /^(?:true|false)$/.test(word)));
}

/** Whether what these entries do beyond copying is right for any other field of their type. */
function suitsTheirType(same: readonly Neighbour[], model: Neighbour, isUnanimous: boolean): boolean {
  const { fallbacks, field } = model;
  const isHabit = same.length >= HABIT;
  if (!fallbacks.every((value) => EMPTY_VALUE.test(value) && (isHabit || field.targetType !== undefined))) return false;
  const typeWords: readonly string[] = field.type?.match(/\w+/g) ?? [];
  const others = model.extras.filter((word) => !TYPE_WORD.test(word) && !typeWords.includes(word));
  if (others.length === 0) return true;
  // Numbers and sums belong to what a field means, as in `price / 100`, and so does a rule such as `.email()`.
  if (model.source === undefined || !isUnanimous || !others.every(isIdentifierName)) return false;
  return isHabit || !isScalar(field);
}

function amongSameType<Entry extends Neighbour>(peers: readonly Entry[]): Entry[] {
  const same = agreed(groupsOf(peers, ({ shape }) => shape));
  const [model] = same;
  return model && (isPlain(model) || suitsTheirType(same, model, same.length === peers.length)) ? same : [];
}

function amongOtherTypes<Entry extends Neighbour>(
  peers: readonly Entry[],
  all: readonly Entry[],
  field: FieldInfo,
): Entry[] {
  const type = presentTypeOf(field);
  const alike = all.filter((other) => type !== undefined && presentTypeOf(other.field) === type);
  const [same = [], next] = groupsOf(peers, ({ shape }) => shape);
  const [model] = same;
  if (model && !next && same.length >= HABIT && !isPlain(model)) {
    const types = new Set(same.map((other) => presentTypeOf(other.field)));
    const suitsScalars =
      model.source !== undefined &&
      types.size > 1 &&
      isScalar(field) &&
      !model.testsTruth &&
      model.fallbacks.length === 0;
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

/** Whether the entries agree on when a field is written, which holds across types. */
function agreeOnGuards(
  peers: readonly Neighbour[],
  asAbsent: readonly Neighbour[],
  all: readonly Neighbour[],
): boolean {
  const [first] = peers;
  if (!first) return false;
  const isStatement = ts.isStatement(first.node);
  const ofItsKind = all.filter(({ node }) => ts.isStatement(node) === isStatement);
  const underOtherConditions = all.filter(({ isGuarded, keepsIfAbsent }) => isGuarded && !keepsIfAbsent);
  const asked = [...peers, ...asAbsent, ...(underOtherConditions.length >= HABIT ? underOtherConditions : [])];
  return (
    asked.every(({ isGuarded }) => isGuarded === first.isGuarded) &&
    peers.every((peer) => ts.isStatement(peer.node) === isStatement) &&
    areTogether(ofItsKind)
  );
}

/**
 * The entries that show how to write a new field, or none if they disagree. Those of its own type are asked first,
 * then those that can be empty in the same ways, then all.
 */
export function modelsFor<Entry extends Neighbour>(
  neighbours: readonly Entry[],
  field: FieldInfo,
  isOverwriting = false,
): Entry[] {
  const onlyNames = neighbours.every((other) => other.source === undefined && !other.dependsOnType);
  if (onlyNames || isSelection(neighbours))
    return agreeOnGuards(neighbours, [], neighbours)
      ? agreed(groupsOf(neighbours, ({ shape }) => shape)).filter(isCopyable)
      : [];
  const type = presentTypeOf(field);
  const asAbsent = neighbours.filter((other) => mayBeAbsent(other.field) === mayBeAbsent(field));
  const asEmpty = asAbsent.filter((other) => emptinessOf(other.field) === emptinessOf(field));
  const sameType = asEmpty.filter(
    (other) => type !== undefined && presentTypeOf(other.field) === type && other.field.targetType === field.targetType,
  );
  const peers = [sameType, asEmpty, asAbsent].find((group) => group.length > 0) ?? neighbours;
  if (!agreeOnGuards(peers, mayBeAbsent(field) ? asAbsent : [], neighbours)) return [];
  const models = peers === sameType ? amongSameType(peers) : amongOtherTypes(peers, neighbours, field);
  // No neighbour shows what to do when the value is absent, and a plain copy would then erase what is there.
  const isFirstOptional = mayBeAbsent(field) && asAbsent.length === 0;
  const mayErase = (model: Neighbour): boolean =>
    isFirstOptional && model.source !== undefined && !model.keepsIfAbsent && (isOverwriting || mayOverwrite(model));
  const last = models.findLast(isCopyable);
  return last && !mayErase(last) ? models.slice(0, models.indexOf(last) + 1) : [];
}
