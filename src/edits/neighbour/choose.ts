import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { testsAround, testsBefore } from './conditions.js';
import { isComparison, nodesIn } from './extent.js';
import { mayBeEmpty, emptinessOf, type FieldInfo, isScalar, mayBeAbsent, presentTypeOf } from './field-type.js';
import { groupsOf, HABIT, usualAmong } from './habits.js';
import type { Neighbour } from './neighbours.js';
import { mayOverwrite, placesOf } from './places.js';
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

/** Whether the entries agree on when a field is written. Unlike what is done to a value, that holds across types. */
function agreeOnWhen(peers: readonly Neighbour[], optional: readonly Neighbour[], all: readonly Neighbour[]): boolean {
  const [first] = peers;
  if (!first) return false;
  const underOtherConditions = all.filter(({ isGuarded, keepsIfAbsent }) => isGuarded && !keepsIfAbsent);
  const asked = [...peers, ...optional, ...(underOtherConditions.length >= HABIT ? underOtherConditions : [])];
  if (asked.some(({ isGuarded }) => isGuarded !== first.isGuarded)) return false;
  // A literal may hold the required fields, and statements after it the others.
  const places = placesOf(all.filter(({ node }) => ts.isStatement(node) === ts.isStatement(first.node)));
  const usual = new Set(usualAmong([...places.keys()], (entry) => places.get(entry)));
  return peers.every((peer) => usual.has(peer));
}

/** After `if (!patch.name) return`, `shop.name = patch.name` is guarded, and a copy for another field would not be. */
function withoutOuterGuards<Entry extends Neighbour>(models: readonly Entry[]): readonly Entry[] {
  const last = models.at(-1);
  if (!last || last.keepsIfAbsent || last.source === undefined || isComparison(last.node)) return models;
  const tested = [...testsAround(last.node), ...testsBefore(last.node)].flatMap((test) => [...descendantsOf(test)]);
  const names = new Set(tested.filter(ts.isMemberName).map(({ text }) => text));
  return models.filter(
    ({ field, mentions }) => !mayBeEmpty(field) || !mentions.some(({ node }) => names.has(node.text)),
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

/** With no entry of the new field's type, only what does not depend on the type is copied. */
function amongOtherTypes<Entry extends Neighbour>(
  peers: readonly Entry[],
  alike: readonly Entry[],
  all: readonly Entry[],
  field: FieldInfo,
): Entry[] {
  const [same = [], next] = groupsOf(peers, shapeOf);
  const [model] = same;
  if (model && !next && same.length >= HABIT && !isPlain(model)) {
    const suitsSeveral = new Set(same.map((other) => presentTypeOf(other.field))).size > 1;
    const isGeneral = model.source !== undefined && !model.testsTruth && model.fallbacks.length === 0;
    if (
      !model.dependsOnType ||
      (suitsSeveral && isGeneral && isScalar(field) && same.every(({ field }) => isScalar(field)))
    )
      return same;
  }
  // Where most fields of this type are converted, a plain copy would skip that.
  const converted = alike.filter(
    (other) => isConverted(other) || (other.dependsOnType && mayBeAbsent(other.field) === mayBeAbsent(field)),
  );
  if (converted.length >= HABIT || converted.length * 2 > alike.length) return [];
  const plain = peers.filter(isPlain);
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
  if (!last) return [];
  // What suits any type has to be usual across types: one `!==` among many `===` is no model.
  const isLike = (other: Entry): boolean => isPlain(other) && emptinessOf(other.field) === emptinessOf(last.field);
  if (field.targetType === undefined && isPlain(last) && !usualAmong(all.filter(isLike), shapeOf).includes(last))
    return [];
  // No neighbour shows what to do when the value is absent, and a plain copy would then erase what is there.
  const isFirstOptional = mayBeAbsent(field) && !asAbsent.includes(last) && last.source !== undefined;
  const mayErase = isFirstOptional && !last.keepsIfAbsent && (hasValue || mayOverwrite(last));
  // That the neighbour is there, as `patch.name!` says, is not known of the new field.
  const isAsserted = mayBeEmpty(field) && !last.isGuarded && nodesIn(last.node).some(ts.isNonNullExpression);
  return mayErase || isAsserted ? [] : models.slice(0, models.indexOf(last) + 1);
}
