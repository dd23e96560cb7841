import { trackedOptionsOf } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import type { Pairing } from './pairing.js';
import type { Tracer } from './tracer.js';
import { ownTypesOf } from './value-type.js';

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
