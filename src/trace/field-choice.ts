import { takesFieldsByPosition } from '../discover/evidence.js';
import type { Settings } from '../settings/settings.js';
import type { Field } from '../shapes/field.js';
import { NameIndex } from '../shapes/namesakes.js';
import type { Shape } from '../shapes/shapes.js';
import type { PlacedTarget } from './pairing.js';

export interface Access {
  readonly settings: Settings;
  /** The conversion is a class's copy of itself, written inside that class. */
  readonly isSelfCopy: boolean;
}

function isVisible(field: Field, { settings, isSelfCopy }: Access): boolean {
  return settings.includePrivate || isSelfCopy || !field.isPrivate;
}

export function sourceFieldsOf(shape: Shape, access: Access): NameIndex<Field> {
  const isData = (field: Field): boolean => field.access !== 'method' || access.settings.includeMethods;
  return new NameIndex(shape.fields.items.filter((field) => isVisible(field, access) && isData(field)));
}

/** The fields that the conversion could write. */
export function targetFieldsOf({ target, type, fill }: PlacedTarget, access: Access): NameIndex<Field> {
  const isWritable = (field: Field): boolean => {
    if (field.access === 'method') return target.kind === 'object' && access.settings.includeMethods;
    if (field.access === 'getter' || field.isBuiltIn) return false;
    // A class's copy of itself is judged by what it stores, which its accessors only repeat.
    if (access.isSelfCopy && field.access === 'accessors' && field.hasVisibleGetter) return false;
    if (!field.isReadonly || target.kind === 'object') return true;
    // Only a constructor can write a read-only field, so from outside it counts if the constructor takes it.
    return (
      !fill.isExisting &&
      (target.kind !== 'call' ||
        fill.writes.has(field.name) ||
        fill.parameterNames !== undefined ||
        !takesFieldsByPosition(target))
    );
  };
  return new NameIndex(type.shape.fields.items.filter((field) => isVisible(field, access) && isWritable(field)));
}
