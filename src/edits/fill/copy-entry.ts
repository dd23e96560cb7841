import type { TargetObject } from '../../conversions/map/conversion.js';
import { expressionOf, isWrite, type Mention } from '../neighbour/mentions.js';
import { namerFor } from '../neighbour/namer.js';
import { type Namer, rewrite, type Rewritten } from '../neighbour/rewrite.js';
import { sourceOf } from '../neighbour/template.js';
import type { Fit } from '../types/fit.js';
import type { Tools } from '../types/tools.js';
import { type CopyRequest, type Model, wrapFor } from './check-copy.js';
import { valueOf } from './entries.js';
import { type Member, memberFor } from './members.js';

function membersFor(fit: Fit, model: Model, { field, from: [first] }: CopyRequest): Map<Mention, Member> | undefined {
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

/** The last of `models` written again for the requested field, if the types show that this is sound. */
export function copyEntry(
  tools: Tools,
  object: TargetObject,
  models: readonly Model[],
  request: CopyRequest,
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
  const inText = namerFor(models, model, { name: field.name });
  const nameFor: Namer = (mention, asVariable) => {
    const original = model.mentions[mentions.indexOf(mention)] ?? mention;
    if (mention.role === 'text') return from[0].name === field.name ? inText(original, false) : undefined;
    const isKey = mention.role === 'key' || (mention.role === 'shorthand' && !asVariable);
    return isKey ? (field.isCalled ? field.name : field.key) : members.get(original)?.key;
  };
  return rewrite({ node: model.node, mentions }, nameFor, { value, wrap });
}
