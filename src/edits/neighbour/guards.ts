// When an entry takes effect, and whether a copy for another field would be as safe.
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { testsAround, testsBefore } from './conditions.js';
import { isComparison, nodesOfEntry } from './extent.js';
import { type FieldInfo, mayBeAbsent, mayBeEmpty } from './field-type.js';
import { HABIT, usualAmong } from './habits.js';
import type { Neighbour } from './neighbours.js';
import { insertionPointsOf, mayOverwrite } from './places.js';

/** Whether the entries agree on when a field is written. Unlike what is done to a value, that holds across types. */
export function agreeOnWhen(
  peers: readonly Neighbour[],
  optional: readonly Neighbour[],
  all: readonly Neighbour[],
): boolean {
  const [first] = peers;
  if (!first) return false;
  const underOtherConditions = all.filter(({ isGuarded, keepsIfAbsent }) => isGuarded && !keepsIfAbsent);
  const asked = [...peers, ...optional, ...(underOtherConditions.length >= HABIT ? underOtherConditions : [])];
  if (asked.some(({ isGuarded }) => isGuarded !== first.isGuarded)) return false;
  // A literal may hold the required fields, and statements after it the others.
  const places = insertionPointsOf(all.filter(({ node }) => ts.isStatement(node) === ts.isStatement(first.node)));
  const usual = new Set(usualAmong([...places.keys()], (entry) => places.get(entry)));
  return peers.every((peer) => usual.has(peer));
}

/** After `if (!patch.name) return`, `shop.name = patch.name` is guarded, and a copy for another field would not be. */
export function withoutOuterGuards<Entry extends Neighbour>(models: readonly Entry[]): readonly Entry[] {
  const last = models.at(-1);
  if (!last || last.keepsIfAbsent || last.source === undefined || isComparison(last.node)) return models;
  const tested = [...testsAround(last.node), ...testsBefore(last.node)].flatMap((test) => [...descendantsOf(test)]);
  const names = new Set(tested.filter(ts.isMemberName).map(({ text }) => text));
  return models.filter(
    ({ field, mentions }) => !mayBeEmpty(field) || !mentions.some(({ node }) => names.has(node.text)),
  );
}

/** Whether a copy of `model` could write an absent value where the model itself never does. */
export function mayErase(model: Neighbour, field: FieldInfo, hasValue: boolean): boolean {
  // That the neighbour is there, as `patch.name!` says, is not known of the new field.
  if (mayBeEmpty(field) && !model.isGuarded && nodesOfEntry(model.node).some(ts.isNonNullExpression)) return true;
  const isFirstOptional = mayBeAbsent(field) && !mayBeAbsent(model.field) && model.source !== undefined;
  return isFirstOptional && !model.keepsIfAbsent && (hasValue || mayOverwrite(model));
}
