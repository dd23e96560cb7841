import ts from '../../core/typescript.cjs';
import { emptinessOf, type FieldInfo, isScalar, mayBeAbsent, mayBeEmpty, presentTypeOf } from './field-type.js';
import { agreeOnWhen, mayErase, withoutOuterGuards } from './guards.js';
import { groupsOf, HABIT, usualAmong } from './habits.js';
import type { Neighbour } from './neighbours.js';
import { isCopyable } from './template.js';
import { isConverted, isPlain, suitsTheirType } from './treatment.js';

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

/**
 * The entries that show how to write a new field, or none if they disagree. Those of its own type are asked first,
 * then those that can be empty in the same ways, then all.
 */
export function modelsFor<Entry extends Neighbour>(all: readonly Entry[], field: FieldInfo, hasValue = false): Entry[] {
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
