import type { TargetObject } from '../../conversions/map/conversion.js';
import type { Field } from '../../conversions/shapes/field.js';
import ts from '../../core/typescript.cjs';
import type { Neighbour } from '../neighbour/neighbours.js';
import { expressionOf, isWrite, type Mention } from '../neighbour/mentions.js';
import { namerFor } from '../neighbour/namer.js';
import { mayOverwrite } from '../neighbour/places.js';
import { type Namer, rewrite, type Rewritten } from '../neighbour/rewrite.js';
import { sourceOf } from '../neighbour/template.js';
import { accessText } from '../spelling.js';
import type { Fit } from '../types/fit.js';
import type { Tools } from '../types/tools.js';
import { isWider } from '../types/wider.js';
import { adaptation, AS_IT_IS, type Wrap } from './adapt.js';
import { isArgument, valueOf, type Write } from './entries.js';
import { type Member, memberFor } from './members.js';
import { type Outcomes, outcomesOf } from './value-type.js';
import { typeWantedBeside } from './wanted-type.js';

/** A field of the target, and the path to the field of the source that should fill it. */
export interface Request {
  readonly field: Field;
  readonly from: readonly [Field, ...Field[]];
  /** The field has a value already: a stored one, or a default. */
  readonly hasValue: boolean;
  /** The write that the new entry replaces. */
  readonly over: Write | undefined;
}

export interface Model extends Neighbour {
  readonly write: Write;
}

function membersFor(fit: Fit, model: Model, { field, from: [first] }: Request): Map<Mention, Member> | undefined {
  const members = new Map<Mention, Member>();
  for (const mention of model.mentions.filter(expressionOf)) {
    // A fallback reads the old value, from the target or from another object like it.
    const isSource = !isWrite(mention) && sourceOf(mention) === model.source;
    const member = memberFor(fit, mention, isSource ? first : field);
    if (!member) return undefined;
    members.set(mention, member);
  }
  return members;
}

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

function wrapFor(tools: Tools, object: TargetObject, model: Model, request: Request, members: Map<Mention, Member>) {
  const { fit } = tools;
  const { field, from, hasValue, over } = request;
  const value = valueOf(model.write.node);
  const written = [...members].find(([mention]) => isWrite(mention))?.[1];
  const wanted =
    over && isArgument(over.node)
      ? fit.typeWantedAt(over.node)
      : (written?.type ?? typeWantedBeside(fit, object, model.write.node, field));
  if (!value || !wanted) return undefined;
  const reads = new Map([...members].map(([mention, member]) => [expressionOf(mention) ?? mention.node, member]));
  const isSame = (type: ts.Type, other: ts.Type | undefined): boolean =>
    !!other && fit.labelOf(type) === fit.labelOf(other);
  const isLikeModel =
    from.length === 1 &&
    isSame(field.type, model.write.slot.field.type) &&
    [...members.values()].every(({ type, modelType }) => isSame(type, modelType));
  if (model.dependsOnType && !isLikeModel) return undefined;
  const outcomes = outcomesOf(fit, value, reads);
  const isNarrow = (outcomes?.types ?? [fit.typeAt(value)]).every((type) => !isWider(fit, type, wanted));
  // What compiles for the neighbour compiles for a field of the same types.
  if (
    isLikeModel &&
    isNarrow &&
    (written !== undefined || isSame(wanted, typeWantedBeside(fit, object, model.write.node, model.write.slot.field)))
  )
    return AS_IT_IS;
  if (!outcomes) return undefined;
  const isRead = reads.has(value);
  const inner =
    from.length === 1 || (isRead && !model.isGuarded) ? descend(fit, outcomes, from.slice(1), value) : undefined;
  if (!inner) return undefined;
  const spot = { scope: value, position: value.getStart() };
  const isFresh = !hasValue && !model.isGuarded && !mayOverwrite(model);
  const wrap = adaptation(tools, inner[0], { type: wanted, spot, isRead, isFresh });
  return wrap && (((read) => wrap(read + inner[1])) satisfies Wrap);
}

/** The last of `models` written again for the requested field, if the types show that this is sound. */
export function copyEntry(
  tools: Tools,
  object: TargetObject,
  models: readonly Model[],
  request: Request,
): Rewritten | undefined {
  const { field, from } = request;
  const model = models.at(-1);
  const value = model && valueOf(model.write.node);
  const members = model && membersFor(tools.fit, model, request);
  const wrap = members && wrapFor(tools, object, model, request, members);
  if (!wrap || !value) return undefined;
  // The checker gives a member's whole name, with any `get` or `set`.
  const mentions = model.mentions.map((mention) =>
    mention.role === 'member' ? { ...mention, from: 0, to: mention.node.text.length } : mention,
  );
  const inText = namerFor(models, model, field.name);
  const nameFor: Namer = (mention, asVariable) => {
    const original = model.mentions[mentions.indexOf(mention)] ?? mention;
    if (mention.role === 'text') return from[0].name === field.name ? inText(original, false) : undefined;
    const isKey = mention.role === 'key' || (mention.role === 'shorthand' && !asVariable);
    return isKey ? (field.isCalled ? field.name : field.key) : members.get(original)?.key;
  };
  const written = rewrite({ node: model.node, mentions }, nameFor, { value, wrap });
  return written?.value === '' ? undefined : written;
}
