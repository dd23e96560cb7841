import type { Settings } from '../settings/settings.js';
import type { Field } from '../shapes/field.js';
import { NameIndex } from '../shapes/namesakes.js';
import type { Shape } from '../shapes/shapes.js';

export interface Access {
  readonly settings: Settings;
  /** The conversion is a class's copy of itself, written inside that class. */
  readonly isSelfCopy: boolean;
}

function isVisible(field: Field, { settings, isSelfCopy }: Access): boolean {
  return settings.includePrivate || isSelfCopy || !field.isPrivate;
}

export function sourceFieldsOf(shape: Shape, access: Access): NameIndex<Field> {
  return new NameIndex(
    shape.fields.items.filter(
      (field) => isVisible(field, access) && (field.access !== 'method' || access.settings.includeMethods),
    ),
  );
}

/** The fields that a conversion could write. On an object that exists already, that leaves out read-only ones. */
export function targetFieldsOf(
  shape: Shape,
  access: Access,
  kind: 'literal' | 'instance' | 'existing',
): NameIndex<Field> {
  const isWritable = (field: Field): boolean => {
    if (field.access === 'method') return kind === 'literal' && access.settings.includeMethods;
    return field.access !== 'getter' && !field.isBuiltIn && !(kind === 'existing' && field.isReadonly);
  };
  return new NameIndex(shape.fields.items.filter((field) => isVisible(field, access) && isWritable(field)));
}
