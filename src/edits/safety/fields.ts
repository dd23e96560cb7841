import type { Field } from '../../conversions/shapes/field.js';
import { isNestedWrite, isRelation } from '../../conversions/stores/columns.js';

/** A secret, a permission or a relation, which brings a whole row with it, is passed on only by a person's decision. */
export function needsDecision(field: Field): boolean {
  return field.sensitivity !== undefined || isRelation(field) || isNestedWrite(field);
}
