import type ts from '../../../core/typescript.cjs';
import type { Tracer } from '../../calls/tracer.js';
import { isOnOtherBranch } from '../../flow/branches.js';
import { type Copy, keysBetween, type Tracked, trackedOptionsOf } from '../../flow/values.js';
import type { PairedSource, Pairing } from '../../pair/pairing.js';
import type { Field } from '../../shapes/field.js';
import { isSameType } from '../../shapes/shapes.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import { feedsOf } from '../../writes/feeds.js';
import { copiedShapesOf, type FieldWrite } from '../../writes/field-writes.js';

/**
 * Whether a spread gives old values or defaults, as `shop` does in `{ ...shop, name: patch.name, phone: patch.phone }`.
 * It has the same fields that the source fills, so it is not there to add the ones that the source lacks.
 */
function isOldValues(tracer: Tracer, copy: Copy, { contribution }: PairedSource): boolean {
  const places = trackedOptionsOf(copy.from).filter(
    ({ kind }) => kind === 'input' || kind === 'member' || kind === 'rest',
  );
  const shapes = places.flatMap((place) => copiedShapesOf(tracer, place, copy));
  return shapes.some(
    ({ fields }) => [...contribution.namesakes].filter((key) => fields.get(key)).length >= MIN_COPIED_FIELDS,
  );
}

/** The first and the last write that a source feeds in the target's own code. */
function spanOfWrites(tracer: Tracer, target: Tracked, { place }: PairedSource): ts.Node[] {
  const fed = [...feedsOf(tracer, target).originsByWrite]
    .filter(([, { places }]) => places.some((origin) => keysBetween(place, origin.place)?.length))
    .map(([write]) => write);
  const nodes = fed.some(({ frame }) => frame)
    ? []
    : fed.map(({ node }) => node).sort((first, second) => first.pos - second.pos);
  return [nodes.at(0) ?? [], nodes.at(-1) ?? []].flat();
}

function staleFor(
  tracer: Tracer,
  target: Tracked,
  source: PairedSource,
  byField: ReadonlyMap<Field, readonly FieldWrite[]>,
): Field[] {
  const { contribution, fields } = source;
  const oldValues = (target.copies ?? []).filter((copy) => isOldValues(tracer, copy, source)).map(({ node }) => node);
  const fed = target.kind === 'input' ? spanOfWrites(tracer, target, source) : [];
  const isStale = ({ node, frame }: FieldWrite): boolean =>
    oldValues.includes(node) || (!frame && fed.length > 0 && fed.every((other) => isOnOtherBranch(node, other)));
  const stale = [...byField]
    .filter(
      ([{ name }, writes]) =>
        !contribution.read.has(name) && writes.every(isStale) && fields.find(name)?.isConstant === false,
    )
    .map(([field]) => field);
  return contribution.namesakes.size / (contribution.namesakes.size + stale.length) > tracer.settings.minCarriedShare
    ? stale
    : [];
}

/** The fields that a source offers, but that only a spread of old values writes, or only a branch in which the source has no part. */
export function staleFieldsOf(
  tracer: Tracer,
  { target, sources, type }: Pairing,
  byField: ReadonlyMap<Field, readonly FieldWrite[]>,
): Set<Field> {
  // Picking from two objects of one type is a merge, in which either may have the last word.
  const updates = sources.filter(
    ({ contribution, shape }) =>
      contribution.namesakes.size >= MIN_COPIED_FIELDS && !contribution.isSpread && !isSameType(shape, type.shape),
  );
  return new Set(updates.flatMap((source) => staleFor(tracer, target, source, byField)));
}
