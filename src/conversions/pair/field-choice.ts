import { cached } from '../../core/cached.js';
import type { Settings } from '../../core/settings/settings.js';
import { takesFieldsByPosition } from '../discover/signs.js';
import { RECEIVER, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { NameIndex } from '../shapes/namesakes.js';
import type { Shape } from '../shapes/shapes.js';
import type { PlacedTarget } from './pairing.js';

export interface Access {
  readonly settings: Settings;
  /** The conversion is a class's copy of itself, written inside that class. */
  readonly isSelfCopy: boolean;
  /** The keys that it copies by name. Code that copies private members of its own object is expected to copy them all. */
  readonly copiedKeys: ReadonlySet<string>;
}

function seesPrivate(place: Tracked, { fields }: Shape, { settings, isSelfCopy, copiedKeys }: Access): boolean {
  const isOwnObject = place.kind === 'input' && place.position === RECEIVER;
  const copiesPrivate = isOwnObject && [...copiedKeys].some((key) => fields.find(key)?.isPrivate);
  return settings.includePrivate || isSelfCopy || copiesPrivate;
}

// A class with hundreds of members may be the source of many targets.
const offeredByShape = new WeakMap<Shape, Map<string, NameIndex<Field>>>();

export function sourceFieldsOf(source: Tracked, shape: Shape, access: Access): NameIndex<Field> {
  const { includeMethods } = access.settings;
  const includePrivate = seesPrivate(source, shape, access);
  const isOffered = (field: Field): boolean =>
    (field.access !== 'method' || includeMethods) && (includePrivate || !field.isPrivate);
  const offered = cached(offeredByShape, shape, () => new Map());
  return cached(
    offered,
    String([includeMethods, includePrivate]),
    () => new NameIndex(shape.fields.items.filter(isOffered)),
  );
}

/** The fields that the conversion could write. */
export function targetFieldsOf({ target, type, fill }: PlacedTarget, access: Access): NameIndex<Field> {
  const isPositional = target.kind === 'call' && !fill.isExisting && takesFieldsByPosition(target);
  const isWritable = (field: Field): boolean => {
    if (field.access === 'method') return target.kind === 'object' && access.settings.includeMethods;
    if (field.access === 'getter' || field.isBuiltIn) return false;
    // A class's copy of itself is judged by what it stores, which its accessors only repeat.
    if (access.isSelfCopy && field.access === 'accessors' && field.hasVisibleGetter) return false;
    if (!field.isReadonly || target.kind === 'object') return true;
    // Only a constructor can write a read-only field, so from outside it counts if the constructor does.
    return !fill.isExisting && (!isPositional || fill.writes.has(field.name) || fill.parameterNames !== undefined);
  };
  const includePrivate = seesPrivate(target, type.shape, access);
  return new NameIndex(
    type.shape.fields.items.filter((field) => isWritable(field) && (includePrivate || !field.isPrivate)),
  );
}
