import { matchesParameters, membersIn } from '../discover/evidence.js';
import type { CallValue, Tracked } from '../flow/values.js';
import { parameterNamesOf } from '../shapes/declarations.js';
import type { Field } from '../shapes/field.js';
import { loosely } from '../shapes/namesakes.js';
import ts from '../typescript.cjs';
import { calleeOf } from './callees.js';
import type { Pairing } from './pairing.js';
import { levelsOf, resultsOf } from './placement.js';
import { targetTypeOf } from './target-type.js';
import type { Tracer } from './tracer.js';

/** Most calls that take two fields of one object convert nothing, and their parameters' names show it cheaply. */
export function mayConvertByPosition(tracer: Tracer, call: CallValue): boolean {
  const callee = calleeOf(tracer, call);
  if (typeof callee === 'string')
    return call.isNew && matchesParameters(call, parameterNamesOf(tracer.checker, call.calleeNode, call.node));
  return matchesParameters(
    call,
    callee.parameters.map(({ node }) =>
      ts.isParameter(node) && ts.isIdentifier(node.name) ? node.name.text : undefined,
    ),
  );
}

/**
 * Whether a literal outside a converter can be passed over before its sources are looked at: it has no type to lose
 * a field of, or it writes every field, none of them empty and none from a sibling's namesake.
 */
export function hasNothingToLose(tracer: Tracer, target: Tracked): boolean {
  if (target.kind !== 'object') return false;
  const { shape } = targetTypeOf(tracer, target);
  if (shape.kind !== 'object') return shape.kind !== 'oversized';
  const values = new Map((target.writes ?? []).map(({ key, value }) => [key, value]));
  return shape.fields.items.every(({ name, access }) => {
    const value = values.get(name);
    if (!value) return access === 'method' && !tracer.settings.includeMethods;
    const members = membersIn(value);
    if (members.length === 0) return value.kind === 'input' || value.kind === 'function' || value.kind === 'call';
    return members.some(({ key }) => key === name) || !members.some(({ key }) => shape.fields.find(key));
  });
}

/** Syntax has ruled out a converter unless the literal is the result of a function whose types are not written out. */
export function mayBeInConverter(tracer: Tracer, target: Tracked): boolean {
  return resultsOf(levelsOf(tracer, target)).some(
    ({ from }) => !from.node.type || from.node.parameters.some(({ type }) => !type),
  );
}

/** Whether each field is copied from its namesake and a converter's source has no other, so that no rule has a finding. */
export function isPlainlyComplete({ target, fill, type, fields, sources }: Pairing): boolean {
  const [source, ...others] = sources;
  if (
    !source ||
    others.length > 0 ||
    target.copies ||
    fill.unknowns.length > 0 ||
    type.shape.kind !== 'object' ||
    source.shape.kind !== 'object'
  )
    return false;
  const { supply, place, match } = source;
  const hasDistinctNames = new Set(fields.items.map(({ name }) => loosely(name))).size === fields.items.length;
  const isCopiedWhole = ({ name }: Field): boolean =>
    supply.namesakes.has(name) && supply.read.has(name) && !place.members?.get(name)?.members;
  return fields.items.every(isCopiedWhole) && (!match || source.fields.items.every(isCopiedWhole)) && hasDistinctNames;
}
