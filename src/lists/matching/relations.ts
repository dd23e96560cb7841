import { isKnown, type RoughType } from '../../syntax/types/rough-type.js';
import type { Subject } from './subject.js';

/**
 * How a type stands to a field. It `is` the declaration, or derives from it. Or it is another, which `gains` the field
 * in the same change, `had` it before, `lacks` it, or is a `schema` that lacks it and so may be a forgotten list itself.
 */
export type Relation = 'is' | 'gains' | 'had' | 'lacks' | 'schema' | 'unknown';

export function relationOf(shape: RoughType, { field, name, allNew }: Subject): Relation {
  const isDerived = shape.declarations.includes(field.declaration);
  const namesake = shape.fields.get(name);
  // A field that does not exist yet would be in whatever derives from its declaration.
  if (isDerived) return namesake || !field.declared ? 'is' : 'lacks';
  if (namesake) return allNew.has(namesake) ? 'gains' : 'had';
  if (shape.declarations.some(({ form }) => form === 'schema')) return 'schema';
  return isKnown(shape) && !shape.isOpen ? 'lacks' : 'unknown';
}
