import type { MemberValue } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { hasBehaviour } from '../shapes/shapes.js';
import { namesOf } from '../shapes/type-names.js';
import type ts from '../typescript.cjs';
import { isOnOtherBranch } from '../calls/branches.js';
import { helpersOf, isReadByCallers } from './completion.js';
import type { SourceField } from './conversion.js';
import { sourceFieldsOf } from '../pair/field-choice.js';
import { isForOtherTargetMember } from './other-branches.js';
import type { PairedSource, Pairing } from '../pair/pairing.js';
import { fieldsBehind, fieldsNamed, membersByField } from '../writes/source-reads.js';
import type { Tracer } from '../calls/tracer.js';
import { indirectUsageOf } from '../writes/usage.js';

const MAX_INNER_DEPTH = 16;

export function isReadOnTheWay(members: readonly MemberValue[] | undefined, site: ts.Node): boolean {
  return !!members?.some(({ reads }) => reads.some((read) => !isOnOtherBranch(read, site)));
}

/** An inner object is judged field by field when it is plain data, and either part of its owner's type or mostly read. */
export function innerFieldsOf(
  tracer: Tracer,
  field: Field,
  members: readonly MemberValue[] | undefined,
  site: ts.Node,
  depth = 0,
): SourceField[] | undefined {
  const [member] = members ?? [];
  if (!member?.members || member.returns || member.isWaived || depth > MAX_INNER_DEPTH) return undefined;
  const shape = tracer.shapes.of(field.type);
  const { items } = sourceFieldsOf(member, shape, {
    settings: tracer.settings,
    isSelfCopy: false,
    copiedKeys: new Set(),
  });
  // A link to more of the same, like `parent`, is followed, not converted.
  if (items.some((inner) => inner.declaration === field.declaration)) return undefined;
  const byField = membersByField(member, shape);
  const read = new Set(items.filter((inner) => isReadOnTheWay(byField.get(inner), site)));
  const isInline = namesOf(shape, undefined).length === 0;
  if (
    read.size === 0 ||
    hasBehaviour(shape) ||
    (!isInline && read.size < items.length * tracer.settings.minCarriedShare)
  )
    return undefined;
  const usage = indirectUsageOf(tracer, member);
  if (usage.whole !== undefined) return undefined;
  return items.map((inner) => ({
    name: inner.name,
    field: inner,
    reach: 'none',
    isRead: read.has(inner),
    isUnused: !read.has(inner) && !usage.keys.has(inner.name),
    inner: innerFieldsOf(tracer, inner, byField.get(inner), site, depth + 1),
  }));
}

/** Gives a test for a field that the conversion's own code does not read: whether no helper or caller does either. */
export function unusedTestFor(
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
    if (usage.whole !== undefined || field.isBuiltIn || isForOtherTargetMember(pairing, field)) return false;
    const known = (used ??= fieldsNamed(tracer, shape, [...usage.keys, ...ownReads.map(({ name }) => name)]));
    // An accessor that only repeats other fields adds nothing to them.
    const behind = fieldsBehind(tracer, shape, field);
    if (
      known.has(field) ||
      (behind.length > 0 && behind.every((other) => known.has(other) || source.fields.get(other.name)))
    )
      return false;
    return !isLeftToHelper(field) && !isReadByCallers(tracer, pairing, source, field.name);
  };
}
