import type { Field } from '../../conversions/shapes/field.js';
import { isNestedWrite, isRelation } from '../../conversions/stores/columns.js';
import { sensitivityOf } from '../../core/sensitive-fields.js';

/** A secret, a permission or a relation, which brings a whole row with it, is passed on only by a person's decision. */
export function needsDecision(field: Field): boolean {
  return field.sensitivity !== undefined || isRelation(field) || isNestedWrite(field);
}

/** Whether an object that is put in this field would show a secret. */
export function holdsSecret({ innerNames }: Field): boolean {
  return innerNames.some((name) => sensitivityOf({ name }) === 'secret');
}
