import { type Grounds, isBuilt, possibleReturnersOf } from '../discover/candidates.js';
import { matchesParameters, membersIn } from '../discover/evidence.js';
import type { CallValue, FunctionValue, Tracked } from '../flow/values.js';
import { LIMITS } from '../limits.js';
import { parameterNamesOf } from '../shapes/declarations.js';
import { hasBehaviour } from '../shapes/shapes.js';
import ts from '../typescript.cjs';
import { calleeOf } from '../calls/callees.js';
import type { PairedSource, Pairing } from '../pair/pairing.js';
import { targetTypeOf } from '../pair/target-type.js';
import type { Tracer } from '../calls/tracer.js';
import { stateOf } from '../writes/write-state.js';

/** Most calls that take two fields of one object convert nothing, and their parameters' names show it cheaply. */
export function mayConvertByPosition(tracer: Tracer, call: CallValue): boolean {
  const callee = calleeOf(tracer, call);
  if (typeof callee === 'string')
    return call.isNew && matchesParameters(call, parameterNamesOf(tracer.declared, call.calleeNode, call.node));
  return matchesParameters(
    call,
    callee.parameters.map(({ node }) =>
      ts.isParameter(node) && ts.isIdentifier(node.name) ? node.name.text : undefined,
    ),
  );
}

/**
 * Whether a target outside a converter can be passed over before its sources are looked at: it has no type to lose
 * a field of, or it writes every field, none of them empty and none from a sibling's namesake.
 */
export function hasNothingToLose(tracer: Tracer, target: Tracked): boolean {
  const { shape } = targetTypeOf(tracer, target);
  if (shape.kind !== 'object') return shape.kind !== 'oversized';
  if (target.kind !== 'object') return false;
  const values = new Map((target.writes ?? []).map(({ key, value }) => [key, value]));
  return shape.fields.items.every(({ name, access }) => {
    const value = values.get(name);
    if (!value) return access === 'method' && !tracer.settings.includeMethods;
    const members = membersIn(value);
    if (members.length === 0) return value.kind === 'input' || value.kind === 'function' || value.kind === 'call';
    return members.some(({ key }) => key === name) || !members.some(({ key }) => shape.fields.find(key));
  });
}

/** Syntax has ruled out a converter, unless the target is the result of a function whose types are not written out. */
export function isOutsideConverter(target: Tracked, grounds: Grounds | undefined): boolean {
  const isAnnotated = ({ node }: FunctionValue): boolean => !!node.type && node.parameters.every(({ type }) => type);
  if (grounds === 'converter') return false;
  // A factory's result is a candidate by its arguments alone, wherever it stands.
  const isFactoryResult = grounds === 'position' && !isBuilt(target);
  return possibleReturnersOf(target).every((returner) => !isFactoryResult && isAnnotated(returner));
}

/** Whether each field that a source offers is written for good, and none from another field of that source. */
function isPlainlyCarried(tracer: Tracer, { target, fill, fields }: Pairing, source: PairedSource): boolean {
  const { supply } = source;
  return fields.items.every(({ name }) => {
    const namesake = source.fields.find(name);
    if (!namesake) return true;
    const writes = fill.writes.get(name) ?? [];
    if (writes.length === 0) return false;
    if (supply.namesakes.has(name) || (supply.isSpread && supply.copied.has(name)))
      return supply.read.has(namesake.name);
    const mayBeStale = target.kind === 'input' || writes.some(({ by }) => by === 'spread');
    return !mayBeStale && !supply.fed.has(name) && stateOf(tracer, target, writes) === 'written';
  });
}

/** Whether a converter's source has nothing that goes unread, at the top or inside. */
function isPlainlyUsed(tracer: Tracer, { fields }: Pairing, { place, supply, fields: offered }: PairedSource): boolean {
  return offered.items.every((field) => {
    if (!supply.read.has(field.name) && !fields.get(field.name)) return false;
    if (!place.members?.get(field.name)?.members) return supply.read.has(field.name) || !place.members;
    const inner = tracer.shapes.of(field.type);
    return inner.fields.items.length === 0 || hasBehaviour(inner);
  });
}

/** Whether a conversion need not be mapped, because no rule could have a finding in it without `scope: 'all'`. */
export function isPlainlyComplete(tracer: Tracer, pairing: Pairing): boolean {
  const { target, fill, type, fields, sources, levels, match } = pairing;
  // The command counts the conversions that went past a limit.
  const isPastLimit =
    levels.length >= LIMITS.objectDepth ||
    fill.unknowns.some(({ isLimit }) => isLimit) ||
    [type, ...sources].some(({ shape }) => shape.kind === 'oversized');
  if (isPastLimit || !sources.every((source) => isPlainlyCarried(tracer, pairing, source))) return false;
  return (
    !match ||
    (!target.copies &&
      fields.items.every(({ name }) => fill.writes.has(name)) &&
      sources.every((source) => !source.match || isPlainlyUsed(tracer, pairing, source)))
  );
}
