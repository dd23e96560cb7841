import type { Tracer } from '../calls/tracer.js';
import { ownerNodeOf, ownTypesOf, typeBehindAssertions } from '../calls/value-type.js';
import { soleOverloadOf } from '../discover/signatures.js';
import { contains, isWrapper } from '../../core/syntax.js';
import { rootOf, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { NameIndex } from '../shapes/namesakes.js';
import type { Shape } from '../shapes/shapes.js';
import ts from '../../core/typescript.cjs';
import type { Fill } from '../writes/fill.js';

/** The node that a target is made at, or first written at. */
export function nodeOf(target: Tracked): ts.Node {
  if (target.kind === 'object' || (target.kind === 'call' && target.isNew)) return target.node;
  return target.writes?.[0]?.node ?? target.copies?.[0]?.node ?? rootOf(target).node;
}

/** The read of a source's field that lies nearest to the target, where the source's type is narrowed the same way. */
export function sampleReadOf(
  source: Tracked,
  keys: Iterable<string>,
  target: Tracked,
  fill: Fill,
): ts.Node | undefined {
  const site = nodeOf(target);
  let nearest: ts.Node | undefined;
  for (const key of keys) {
    const reads = (source.members?.get(key)?.reads ?? []).filter(ownerNodeOf);
    const write = fill.writes.get(key)?.find(({ frame }) => !frame)?.node;
    const inside = reads.find((read) => contains(site, read) || (write && contains(write, read)));
    if (inside) return inside;
    nearest ??= reads.findLast((read) => read.pos < site.end) ?? reads[0];
  }
  return nearest;
}

function wholeUseNear(source: Tracked, target: Tracked, fill: Fill): ts.Node | undefined {
  const spread = target.copies?.find(({ from }) => from === source)?.node;
  if (spread) return ts.isSpreadAssignment(spread) || ts.isJsxSpreadAttribute(spread) ? spread.expression : spread;
  const handoff = source.handoffs?.find(
    ({ call }) =>
      contains(nodeOf(target), call.node) ||
      fill.coArguments.some((coArgument) => coArgument.handoff.call === call) ||
      target.handoffs?.some((own) => own.call === call),
  );
  const argument = handoff?.call.node.arguments?.[handoff.position];
  return argument && handoff.call.calleeNode !== argument ? argument : undefined;
}

/** The shape of a source as the code sees it at the target. */
export function sourceShapeOf(
  tracer: Tracer,
  source: Tracked,
  sampleRead: ts.Node | undefined,
  target: Tracked,
  fill: Fill,
): Shape {
  const node = (sampleRead && ownerNodeOf(sampleRead)) ?? wholeUseNear(source, target, fill);
  const seen = node ? [typeBehindAssertions(tracer, source, node)] : ownTypesOf(tracer, source);
  const overload =
    source.kind === 'input' && seen[0] && seen[0].flags & ts.TypeFlags.Any ? soleOverloadOf(source.scope) : undefined;
  const declared = overload?.parameters[source.kind === 'input' ? (source.position ?? -1) : -1];
  const [only, ...others] = declared ? [tracer.declared.typeAt(declared)] : seen;
  return only && others.length === 0
    ? tracer.shapes.of(only)
    : tracer.shapes.commonTo(tracer.shapes.alternatives([only ?? [], others].flat()));
}

/** Adds the fields of the subtypes that the source is narrowed to while one target is filled, arm by arm. */
export function withNarrowedFields(tracer: Tracer, shape: Shape, source: Tracked, keys: Iterable<string>): Shape {
  if (shape.kind !== 'object') return shape;
  const added = new Map<string, Field>();
  for (const key of keys) {
    const read = added.has(key) || shape.fields.find(key) ? undefined : source.members?.get(key)?.reads[0];
    const owner = read && ownerNodeOf(read);
    const narrowed = owner && !isWrapper(owner) ? tracer.shapes.of(tracer.checker.getTypeAtLocation(owner)) : undefined;
    for (const field of narrowed?.fields.items ?? [])
      if (!shape.fields.get(field.name) && !added.has(field.name)) added.set(field.name, field);
  }
  return added.size === 0 ? shape : { ...shape, fields: new NameIndex([...shape.fields.items, ...added.values()]) };
}
