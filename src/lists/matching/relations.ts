import type { Declaration } from '../../syntax/group.js';
import { isKnown, type RoughType } from '../../syntax/types/rough-type.js';
import type { Subject } from './subject.js';

/**
 * How a type stands to a field. It `is` the declaration, or derives from it. Or it is another, which `gains` the field
 * in the same change, `had` it before, `lacks` it, or is a `schema` that lacks it and so may be a forgotten list itself.
 */
export type Relation = 'is' | 'gains' | 'had' | 'lacks' | 'schema' | 'unknown';

/** A type that keeps less than this share of a declaration's fields picks some, and would not get a new one. */
const DERIVED_SHARE = 0.6;

export function relationOf(type: RoughType, { field, name, allNew }: Subject): Relation {
  const isDerived = type.declarations.includes(field.declaration);
  const namesake = type.fields.get(name);
  // A field that does not exist yet would be in whatever derives from its declaration.
  if (isDerived) return namesake || !field.declared ? 'is' : 'lacks';
  if (namesake) return allNew.has(namesake) ? 'gains' : 'had';
  if (type.declarations.some(({ form }) => form === 'schema')) return 'schema';
  return isKnown(type) && !type.isOpen ? 'lacks' : 'unknown';
}

/** The type of the chain from which this one would get the field. */
export function followerIn(type: RoughType, { followers, name }: Subject): Declaration | undefined {
  if (type.fields.has(name)) return undefined;
  return type.declarations.find(
    (each) => followers.has(each) && type.fields.size >= each.entries.length * DERIVED_SHARE,
  );
}

/** The relation once every type of the chain has the field. It is the subject's own type that `is` then. */
export function laterRelationOf(type: RoughType, subject: Subject): Relation {
  const relation = followerIn(type, subject) ? 'gains' : relationOf(type, subject);
  if (relation !== 'is' && relation !== 'gains') return relation;
  return type.declarations.includes(subject.declaration) ? 'is' : 'gains';
}
