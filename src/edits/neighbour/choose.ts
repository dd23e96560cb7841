import ts from '../../core/typescript.cjs';
import { emptinessOf, type FieldInfo, isScalar, mayBeAbsent, mayBeEmpty, presentTypeOf } from './field-type.js';
import { agreeOnWhen, mayErase, withoutOuterGuards } from './guards.js';
import { groupsOf, HABIT, usualAmong } from './habits.js';
import type { Neighbour } from './neighbours.js';
import { mayOverwrite } from './places.js';
import { isCopyable } from './template.js';
import { isConverted, isPlain, skipsProtection, suitsTheirType } from './treatment.js';

const shapeOf = ({ shape }: Neighbour): string => shape;

/** The entries that copy from the list's usual source, or all of them where the list only names its fields. */
export function withUsualSource<Entry extends Neighbour>(neighbours: readonly Entry[]): Entry[] {
  const copies = neighbours.filter(({ source }) => source !== undefined);
  if (copies.length * 2 < neighbours.length) return neighbours.filter(({ source }) => source === undefined);
  return usualAmong(copies, ({ source }) => source);
}

/** `{ id: true, name: true }` selects fields, whatever their types. It may select inside a relation too. */
function isSelection(neighbours: readonly Neighbour[]): boolean {
  const values = neighbours.map(({ node }) => (ts.isPropertyAssignment(node) ? node.initializer.getText() : ''));
  const flags = values.filter((value) => /^(?:true|1)$/.test(value));
  return (
    flags.length >= HABIT && flags.length + values.filter((value) => value.startsWith('{')).length === values.length
  );
}

/** Those with the field's own target type, or else with one that differs only in whether it may be empty. */
function withSameTarget<Entry extends Neighbour>(entries: readonly Entry[], field: FieldInfo): Entry[] {
  const same = entries.filter((other) => other.field.targetType === field.targetType);
  const presentTarget = ({ name, targetType }: FieldInfo): string | undefined =>
    presentTypeOf({ name, type: targetType });
  const close = entries.filter((other) => presentTarget(other.field) === presentTarget(field));
  // `?? ''` may be there only because the neighbour's place must not be empty.
  return same.length === 0 && close.every((other) => other.fallbacks.length === 0) && !close.every(isPlain)
    ? close
    : same;
}

/** Whether entries that are all written alike have shown that their way suits a scalar of any type, as `String(…)` does. */
function suitsAnyScalar(same: readonly Neighbour[]): boolean {
  const types = new Set(same.map(({ field }) => presentTypeOf(field)));
  const isGeneral = ({ field, source, testsTruth, fallbacks }: Neighbour): boolean =>
    isScalar(field) && source !== undefined && !testsTruth && fallbacks.length === 0;
  return types.size > 1 && same.every(isGeneral);
}

function isUsualAcrossTypes(model: Neighbour, all: readonly Neighbour[]): boolean {
  const like = all.filter((other) => isPlain(other) && emptinessOf(other.field) === emptinessOf(model.field));
  return usualAmong(like, shapeOf).includes(model);
}

/** With no entry of the new field's type, only what does not depend on the type is copied. */
function amongOtherTypes<Entry extends Neighbour>(
  peers: readonly Entry[],
  alike: readonly Entry[],
  all: readonly Entry[],
  field: FieldInfo,
): Entry[] {
  const [same = [], next] = groupsOf(peers, shapeOf);
  const [model] = same;
  const isSharedHabit = model && !next && same.length >= HABIT && !isPlain(model);
  if (isSharedHabit && (!model.dependsOnType || (isScalar(field) && suitsAnyScalar(same)))) return same;
  // Where most fields of this type are converted, a plain copy would skip that.
  const converted = alike.filter(
    (other) => isConverted(other) || (other.dependsOnType && mayBeAbsent(other.field) === mayBeAbsent(field)),
  );
  if (converted.length >= HABIT || converted.length * 2 > alike.length) return [];
  const plain = peers.filter(isPlain);
  if (plain.length < HABIT && peers.some((other) => other.isGuarded && !isPlain(other))) return [];
  // Peers that are all one-offs leave the choice to the other entries.
  const isFree = plain.length === 0 && same.length < HABIT && all.every(({ isGuarded }) => !isGuarded);
  return usualAmong(isFree ? all.filter(isPlain) : plain, shapeOf);
}

/** Where this share of a new object's entries copy a field of one type as it is, another such field is copied so too. */
const PLAIN_SHARE = 1 / 3;

function plainCopiesAmong<Entry extends Neighbour>(all: readonly Entry[], field: FieldInfo): Entry[] {
  const alike = all.filter((other) => field.type !== undefined && presentTypeOf(other.field) === presentTypeOf(field));
  const isPlainCopy = (other: Entry): boolean =>
    ts.isObjectLiteralElement(other.node) &&
    other.source !== undefined &&
    isPlain(other) &&
    !other.isGuarded &&
    isCopyable(other);
  const asEmpty = alike.filter((other) => emptinessOf(other.field) === emptinessOf(field));
  if (asEmpty.length > 0 && !asEmpty.some(isPlainCopy)) return [];
  // A list in which fields are written only under a condition may owe that to this one too.
  if (all.some((other) => other.isGuarded && (!other.keepsIfAbsent || mayBeAbsent(field)))) return [];
  const plain = usualAmong(usualAmong(alike.filter(isPlainCopy), shapeOf), ({ node }) => node.parent);
  const isNewObject = !plain.some(mayOverwrite);
  return isNewObject && plain.length >= Math.max(HABIT, all.length * PLAIN_SHARE) ? [...withoutOuterGuards(plain)] : [];
}

/** The entries that show how to write a new field. `hasValue` says that its place holds a value already. */
export function modelsFor<Entry extends Neighbour>(all: readonly Entry[], field: FieldInfo, hasValue = false): Entry[] {
  const agreed = agreedModelsFor(all, field, hasValue);
  const models = agreed.length > 0 || hasValue ? agreed : plainCopiesAmong(all, field);
  const alike = all.filter((other) => presentTypeOf(other.field) === presentTypeOf(field));
  return models[0] && skipsProtection(models[0], alike) ? [] : models;
}

/**
 * The entries that agree on how to write a new field, or none. Those of its own type are asked first,
 * then those that can be empty in the same ways, then all.
 */
function agreedModelsFor<Entry extends Neighbour>(all: readonly Entry[], field: FieldInfo, hasValue: boolean): Entry[] {
  if (isSelection(all) || all.every((other) => other.source === undefined && !other.dependsOnType)) {
    const same = usualAmong(all, shapeOf);
    const isShown = same.length >= HABIT || same.every(({ extras }) => extras.length === 0);
    return isShown && agreeOnWhen(all, [], all) ? same.filter(isCopyable) : [];
  }
  const type = presentTypeOf(field);
  const alike = all.filter((other) => type !== undefined && presentTypeOf(other.field) === type);
  const isAsEmpty = (other: Entry): boolean => emptinessOf(other.field) === emptinessOf(field);
  const sameType = withSameTarget(alike.filter(isAsEmpty), field);
  const asAbsent = all.filter((other) => mayBeAbsent(other.field) === mayBeAbsent(field));
  const peers = [sameType, all.filter(isAsEmpty), asAbsent].find((group) => group.length > 0) ?? all;
  const models = peers === sameType ? usualAmong(peers, shapeOf) : amongOtherTypes(peers, alike, all, field);
  if (peers === sameType && !suitsTheirType(models, alike)) return [];
  if (!agreeOnWhen([...peers, ...models], mayBeAbsent(field) ? asAbsent : [], all)) return [];
  const last = (mayBeEmpty(field) ? withoutOuterGuards(models) : models).findLast(isCopyable);
  if (!last || mayErase(last, field, hasValue)) return [];
  // Where types cannot check it, a plain entry has to be usual: one `!==` among many `===` is no model.
  const isUnchecked = field.targetType === undefined && isPlain(last);
  return isUnchecked && !isUsualAcrossTypes(last, all) ? [] : models.slice(0, models.indexOf(last) + 1);
}
