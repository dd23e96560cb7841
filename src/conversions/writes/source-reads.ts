import { ELEMENT, type MemberValue, type Tracked } from '../flow/values.js';
import { flowOf } from '../flow/file-flow.js';
import type { Field } from '../shapes/field.js';
import type { Shape } from '../shapes/shapes.js';
import ts from '../../core/typescript.cjs';
import type { Tracer } from '../calls/tracer.js';
import { usageOf } from './usage.js';

/** The members through which the code reads each field of an object. */
export function membersByField(place: Tracked, shape: Shape): Map<Field, MemberValue[]> {
  const byField = new Map<Field, MemberValue[]>();
  for (const member of place.members?.values() ?? []) {
    const field = member.reads.length > 0 && member.key !== ELEMENT ? shape.fields.find(member.key) : undefined;
    if (field) byField.set(field, [...(byField.get(field) ?? []), member]);
  }
  return byField;
}

/** The fields that an accessor is computed from. */
export function fieldsBehind(tracer: Tracer, shape: Shape, field: Field): Field[] {
  const node = field.hasVisibleGetter ? field.symbol.declarations?.find(ts.isGetAccessorDeclaration) : undefined;
  const self = node && flowOf(node.getSourceFile()).functions.get(node)?.self;
  return [...(self ? usageOf(tracer, self).keys : [])].flatMap((key) => shape.fields.get(key) ?? []);
}

/** The fields with these keys, and those that they are computed from. */
export function fieldsNamed(tracer: Tracer, shape: Shape, keys: Iterable<string>): Set<Field> {
  const fields = new Set([...keys].flatMap((key) => shape.fields.find(key) ?? []));
  for (const field of fields) for (const behind of fieldsBehind(tracer, shape, field)) fields.add(behind);
  return fields;
}
