import { isTracked, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { isSameType } from '../shapes/shapes.js';
import { copiedShapesOf, type FieldWrite } from './field-writes.js';
import type { Pairing } from './pairing.js';
import { targetTypeOf } from './target-type.js';
import type { Tracer } from './tracer.js';
import type ts from '../typescript.cjs';

/** The spread in `{ ...shop, name: patch.name }`, which is an update of `shop` without the mutation. */
export function updatedObjectOf(tracer: Tracer, target: Tracked): ts.Node | undefined {
  const [copy] = target.kind === 'object' ? (target.copies ?? []) : [];
  if (!copy || !isTracked(copy.from) || (copy.from.kind !== 'input' && copy.from.kind !== 'member')) return undefined;
  const [shape, ...others] = copiedShapesOf(tracer, copy.from, copy);
  return shape && others.length === 0 && isSameType(shape, targetTypeOf(tracer, target).shape) ? copy.node : undefined;
}

/** The fields that such an update leaves at their old values, although its source offers new ones. */
export function outdatedFieldsOf(
  tracer: Tracer,
  { target, sources, type }: Pairing,
  writes: ReadonlyMap<Field, readonly FieldWrite[]>,
): Set<Field> {
  const updates = sources.filter(
    ({ supply, shape }) => supply.namesakes.size >= 2 && !supply.isSpread && !isSameType(shape, type.shape),
  );
  const spread = updates.length > 0 ? updatedObjectOf(tracer, target) : undefined;
  const kept = spread
    ? [...writes].filter(([, all]) => all.every(({ node }) => node === spread)).map(([field]) => field)
    : [];
  return new Set(
    updates.flatMap(({ supply, fields }) => {
      const offered = kept.filter(({ name }) => fields.find(name));
      const share = supply.namesakes.size / (supply.namesakes.size + offered.length);
      return share >= tracer.settings.minCarriedShare ? offered : [];
    }),
  );
}
