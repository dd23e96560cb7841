import type { TargetObject } from '../../conversions/map/conversion.js';
import type { Field } from '../../conversions/shapes/field.js';
import ts from '../../core/typescript.cjs';
import { expressionOf, isRead, isWrite, type Mention } from '../neighbour/mentions.js';
import type { Neighbour } from '../neighbour/neighbours.js';
import { mayOverwrite } from '../neighbour/places.js';
import { sourceOf } from '../neighbour/template.js';
import { accessText } from '../spelling.js';
import type { Fit } from '../types/fit.js';
import type { Tools } from '../types/tools.js';
import { isWider } from '../types/wider.js';
import { adaptation, AS_IT_IS, takesEmptinessOf, type Wrap } from './adapt.js';
import { isArgument, valueOf, type WrittenEntry } from './entries.js';
import type { Member } from './members.js';
import { type Outcomes, outcomesOf } from './value-type.js';
import { typeWantedBeside } from './wanted-type.js';

/** A field of the target, and the path to the field of the source that should fill it. */
export interface CopyRequest {
  readonly field: Field;
  readonly from: readonly [Field, ...Field[]];
  /** The field has a value already: a stored one, or a default. */
  readonly hasValue: boolean;
  /** The write that the new entry replaces. */
  readonly over: WrittenEntry | undefined;
}

/** The entry that is copied. */
export interface Model extends Neighbour {
  readonly write: WrittenEntry;
}

type Members = ReadonlyMap<Mention, Member>;

/** Reads on from a field to one inside it, as in `user.address?.zip`. */
function descend(fit: Fit, start: Outcomes, path: readonly Field[], at: ts.Node): [Outcomes, string] | undefined {
  let [given, text] = [start, ''];
  for (const field of path) {
    const [owner] = given.types;
    const type = owner && !field.isCalled && fit.memberOf(owner, field.key, field, at);
    if (!type) return undefined;
    const mayBeEmpty = given.hasNull || given.hasUndefined;
    const { present, hasNull, hasUndefined } = fit.nullabilityOf(type);
    text += accessText(field.key, at, mayBeEmpty);
    given = { types: [present], hasNull, hasUndefined: hasUndefined || mayBeEmpty };
  }
  return [given, text];
}

/** Whether a test outside the entry has shown something about its field, which is then not known of the new one. */
function isNarrowedBefore(fit: Fit, { mentions }: Model, members: Members): boolean {
  const first = mentions.find((mention) => isRead(mention) || mention.role === 'text');
  const [read, declared] = first ? [expressionOf(first), members.get(first)?.modelType] : [];
  return !!read && !!declared && !ts.isOptionalChain(read) && !fit.isAssignable(declared, fit.typeAt(read));
}

function hasSameType(fit: Fit, { type, modelType }: Member): boolean {
  return !!modelType && fit.labelOf(type) === fit.labelOf(modelType);
}

/** Whether a place takes all that another takes. */
function takesAllOf(fit: Fit, place: ts.Type, other: ts.Type | undefined): boolean {
  if (!other) return false;
  const [own, others] = [fit.taking(place), fit.taking(other)];
  return fit.labelOf(own.present) === fit.labelOf(others.present) && takesEmptinessOf(others, own);
}

/** What to put around the model's value when it reads the new members. Undefined if the copy would not be sound. */
export function wrapFor(
  tools: Tools,
  object: TargetObject,
  model: Model,
  request: CopyRequest,
  members: Members,
): Wrap | undefined {
  const { fit } = tools;
  const {
    field,
    from: [, ...innerPath],
    hasValue,
    over,
  } = request;
  const { node, slot } = model.write;
  const value = valueOf(node);
  const written = [...members].find(([mention]) => isWrite(mention))?.[1];
  const wanted =
    over && isArgument(over.node)
      ? fit.typeWantedAt(over.node)
      : (written?.type ?? typeWantedBeside(fit, object, node, field));
  if (!value || !wanted || isNarrowedBefore(fit, model, members)) return undefined;

  const reads = [...members].filter(([mention]) => isRead(mention));
  const unlike = reads.filter(([, member]) => innerPath.length > 0 || !hasSameType(fit, member));
  if (model.dependsOnType && unlike.some(([mention]) => sourceOf(mention) === model.source)) return undefined;
  const byNode = new Map(reads.map(([mention, member]) => [expressionOf(mention) ?? mention.node, member]));
  const outcomes = outcomesOf(fit, value, byNode);
  // What compiles for the neighbour compiles for a field of the same types.
  const modelWanted = written ? written.modelType : slot && typeWantedBeside(fit, object, node, slot.field);
  const isTooWide = (outcomes?.types ?? [fit.typeAt(value)]).some((type) => isWider(fit, type, wanted));
  if (unlike.length === 0 && takesAllOf(fit, wanted, modelWanted) && !isTooWide) return AS_IT_IS;

  const isBareRead = byNode.has(value);
  if (!outcomes || (innerPath.length > 0 && (!isBareRead || model.isGuarded))) return undefined;
  const [given, access] = descend(fit, outcomes, innerPath, value) ?? [];
  const spot = { scope: value, position: value.getStart() };
  const isFresh = !hasValue && !model.isGuarded && !mayOverwrite(model);
  const wrap = given && adaptation(tools, given, { type: wanted, spot, isRead: isBareRead, isFresh });
  return wrap && ((read) => wrap(read + (access ?? '')));
}
