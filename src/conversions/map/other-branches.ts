import type ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import type { Tracer } from '../calls/tracer.js';
import { ownTypesOf } from '../calls/value-type.js';
import { isOnOtherBranch } from '../flow/branches.js';
import { type MemberValue, RECEIVER, rootOf, type Tracked, trackedOptionsOf } from '../flow/values.js';
import { type PairedSource, type Pairing, pairingOf } from '../pair/pairing.js';
import type { Field } from '../shapes/field.js';

/** Whether a field that only the source has belongs to another member of the target's union. */
export function isForOtherTargetMember({ type }: Pairing, { name }: Field): boolean {
  return type.alternatives.some(({ fields }) => fields.find(name));
}

/** Whether a field that only the target has belongs to another branch, or to another member of the source's union. */
export function isForOtherBranch(tracer: Tracer, { target, sources }: Pairing, { name }: Field): boolean {
  const siblings = (target.returns ?? [])
    .flatMap(({ from }) => from.returns)
    .flatMap(({ value }) => trackedOptionsOf(value));
  if (siblings.some(({ writes }) => writes?.some(({ key }) => key === name))) return true;
  const isOffered = (field: Field | undefined): boolean => !!field && field.access !== 'method' && !field.isPrivate;
  return sources.some(({ place }) =>
    tracer.shapes.alternatives(ownTypesOf(tracer, place)).some(({ fields }) => isOffered(fields.find(name))),
  );
}

/**
 * Whether the code splits the source between objects, and this field goes into another typed one that takes as many
 * fields.
 */
export function isSentElsewhere(
  tracer: Tracer,
  member: MemberValue,
  { contribution }: PairedSource,
  site: ts.Node,
): boolean {
  return !!member.storedIn?.some(({ holder, key }) => {
    if (holder.kind !== 'object' || looseName(key) !== looseName(member.key) || isOnOtherBranch(holder.node, site))
      return false;
    const other = holder.writes?.some((write) => contribution.namesakes.has(write.key))
      ? undefined
      : pairingOf(tracer, holder);
    const share = other?.sources.find(({ place }) => place === member.owner)?.contribution.namesakes.size ?? 0;
    return other?.type.shape.kind === 'object' && share >= contribution.namesakes.size;
  });
}

/** An existing object that `this` holds, which the class's other methods can reach too. */
function isSharedTarget({ target, fill }: Pairing): boolean {
  const root = rootOf(target);
  return fill.isExisting && target !== root && root.kind === 'input' && root.position === RECEIVER;
}

/**
 * Whether a value goes to another method of the class, alone or in a literal, and that method could fill the target.
 */
export function isLeftToOtherMethod(pairing: Pairing, value: Tracked): boolean {
  if (!isSharedTarget(pairing)) return false;
  const self = rootOf(pairing.target);
  const carriers = [value, ...(value.storedIn ?? []).map(({ holder }) => holder)];
  return carriers.some(({ handoffs }) =>
    handoffs?.some(({ call, position }) => position !== RECEIVER && call.receiver === self),
  );
}
