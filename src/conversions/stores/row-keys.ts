import { CONVENTIONS } from '../../core/conventions.js';
import { descendantsOf, lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import { chainAround } from '../calls/aliases.js';
import type { Tracer } from '../calls/tracer.js';
import { type CallValue, RECEIVER, rootOf, type Tracked, trackedOptionsOf } from '../flow/values.js';
import { isLibraryName } from '../libraries/libraries.js';
import type { Field } from '../shapes/field.js';
import { feedsOf } from '../writes/feeds.js';
import { type Condition, conditionsBeside } from './conditions.js';
import { receiptsOf } from './store-calls.js';

/** The variables and members that an expression reads. */
function namesIn(nodes: readonly ts.Node[]): ts.Identifier[] {
  return nodes
    .flatMap((node) => [...descendantsOf(node)].filter(ts.isIdentifier))
    .filter(
      (name) => name.text !== 'undefined' && !(ts.isPropertyAssignment(name.parent) && name.parent.name === name),
    );
}

/**
 * The columns by which the call that gets a target picks its row, in the loose spelling. A column that is compared with
 * a constant, or with some other value beside a clear key, is only tested: the row may still need a new value for it.
 */
export function rowKeysOf(tracer: Tracer, target: Tracked): Set<string> {
  const conditions = receiptsOf(tracer, target).flatMap((receipt) => conditionsBeside(tracer, receipt));
  const { contributions } = feedsOf(tracer, target);
  const isClearKey = ({ column, values, members }: Condition): boolean =>
    !values ||
    CONVENTIONS.keyField.test(column) ||
    members.some(({ owner, key }) => looseName(key) === looseName(column) && contributions.has(owner)) ||
    namesIn(values).some(
      (name) => looseName(name.text) === looseName(column) && !ts.isPropertyAccessExpression(name.parent),
    );
  const clear = conditions.filter(isClearKey);
  const keys = clear.length > 0 ? clear : conditions.filter(({ values = [] }) => namesIn(values).length > 0);
  return new Set(keys.map(({ column }) => looseName(column)));
}

function holdersOf({ storedIn = [] }: Tracked): Tracked[] {
  return storedIn.map(({ holder }) => holder).filter(({ kind }) => kind === 'object');
}

function isLookup({ calleeNode, method }: CallValue): boolean {
  return CONVENTIONS.queryFunction.test(lastNameOf(calleeNode) ?? '') || isLibraryName('filterKeys', method);
}

/** Whether a field of the source goes into the look-up of the row that the target updates. Any look-up counts for an id. */
export function looksUpRow(tracer: Tracer, target: Tracked, source: Tracked, { name }: Field): boolean {
  const member = source.members?.get(name);
  if (!member) return false;
  // `find(code)`, `find({ code })` and `find({ where: { code } })`.
  const chains = [member, ...holdersOf(member), ...holdersOf(member).flatMap(holdersOf)]
    .flatMap(({ handoffs = [] }) => handoffs.filter(({ call, position }) => position !== RECEIVER && isLookup(call)))
    .flatMap(({ call }): Tracked[] => [call, ...chainAround(call)]);
  if (chains.length === 0) return false;
  if (CONVENTIONS.identityField.test(looseName(name))) return true;
  const rows = [target, ...receiptsOf(tracer, target).flatMap(({ call }) => [call.receiver ?? [], call.args].flat())];
  return rows.flatMap(trackedOptionsOf).some((row) => chains.includes(rootOf(row)));
}
