import { once } from '../../../core/cached.js';
import { LIMITS } from '../../../core/limits.js';
import type ts from '../../../core/typescript.cjs';
import type { Tracer } from '../../calls/tracer.js';
import { isOnOtherBranch } from '../../flow/branches.js';
import type { MemberValue } from '../../flow/values.js';
import { sourceFieldsOf } from '../../pair/field-choice.js';
import type { PairedSource, Pairing } from '../../pair/pairing.js';
import type { Field } from '../../shapes/field.js';
import { hasBehaviour } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import { fieldsBehind, fieldsNamed, membersByField } from '../../writes/source-reads.js';
import { indirectUsageOf } from '../../writes/usage.js';
import { helpersOf, isReadByCallers } from '../completion.js';
import type { InnerObject } from '../conversion.js';
import { isForOtherTargetMember } from '../other-branches.js';

export function isReadOnTheWay(members: readonly MemberValue[] | undefined, site: ts.Node): boolean {
  return !!members?.some(({ reads }) => reads.some((read) => !isOnOtherBranch(read, site)));
}

export function innerObjectOf(
  tracer: Tracer,
  field: Field,
  members: readonly MemberValue[] | undefined,
  site: ts.Node,
  depth = 0,
): InnerObject | undefined {
  const [member] = members ?? [];
  if (!member?.members || member.returns || member.isWaived || depth > LIMITS.objectDepth) return undefined;
  const shape = tracer.shapes.of(field.type);
  const { items } = sourceFieldsOf(member, shape, {
    settings: tracer.settings,
    isSelfCopy: false,
    copiedKeys: new Set(),
  });
  // A field such as `parent`, which leads to the same type again, is a link and not an inner object.
  if (items.some((inner) => inner.declaration === field.declaration)) return undefined;
  const byField = membersByField(member, shape);
  const read = new Set(items.filter((inner) => isReadOnTheWay(byField.get(inner), site)));
  if (read.size === 0 || hasBehaviour(shape)) return undefined;
  const usage = indirectUsageOf(tracer, member);
  if (usage.whole !== undefined) return undefined;
  const fields = items.map((inner) => ({
    name: inner.name,
    field: inner,
    reach: () => 'none' as const,
    detour: () => undefined,
    evidence: () => undefined,
    isRead: read.has(inner),
    isShared: false,
    hasOtherUse: () => usage.keys.has(inner.name),
    inner: once(() => innerObjectOf(tracer, inner, byField.get(inner), site, depth + 1)),
  }));
  return { isInline: namesOf(shape, undefined).length === 0, fields };
}

/** Gives a test for a field that the conversion's own code does not read: whether other code does. */
export function otherUseTestFor(
  tracer: Tracer,
  pairing: Pairing,
  source: PairedSource,
  ownReads: readonly Field[],
): (field: Field) => boolean {
  const { shape, place } = source;
  let used: Set<Field> | undefined;
  const isLeftToHelper = ({ name }: Field): boolean =>
    helpersOf(tracer, pairing.target).some(
      ({ target, match, sources }) =>
        target.scope !== pairing.target.scope &&
        (match ?? !source.match) &&
        sources.some(({ fields }) => fields.get(name)),
    );
  return (field) => {
    const usage = indirectUsageOf(tracer, place);
    if (usage.whole !== undefined || field.isBuiltIn || isForOtherTargetMember(pairing, field)) return true;
    const known = (used ??= fieldsNamed(tracer, shape, [...usage.keys, ...ownReads.map(({ name }) => name)]));
    // An accessor that only repeats other fields adds nothing to them.
    const behind = fieldsBehind(tracer, shape, field);
    if (
      known.has(field) ||
      (behind.length > 0 && behind.every((other) => known.has(other) || source.fields.get(other.name)))
    )
      return true;
    return isLeftToHelper(field) || isReadByCallers(tracer, pairing, source, field.name);
  };
}
