import type { Field } from '../../conversions/shapes/field.js';
import type { Edit } from '../suggestion.js';
import type { Demand, Value } from '../values.js';

export interface Entry {
  readonly field: Field;
  readonly value: Value;
}

/** One way of giving a target further fields. */
export interface Writer {
  /** Undefined for a field that cannot be written in this way. */
  demandFor(field: Field): Demand | undefined;
  write(entries: readonly Entry[]): Edit[];
}
