import { looseName } from '../../../syntax/names.js';
import { isLibraryName } from '../../libraries/libraries.js';
import type { Slot } from '../../map/conversion.js';
import { isElementAttribute } from '../../shapes/element-attributes.js';
import type { ValueKind } from '../../shapes/value-kind.js';
import type { LostMismatch, Mismatch } from '../mismatch.js';

/** The kinds between which no coercion leads, in either direction. Text may be parsed, or hold JSON. */
const APART: readonly (readonly [ValueKind, ValueKind])[] = [
  ['boolean', 'text'],
  ['boolean', 'time'],
  ['boolean', 'list'],
  ['boolean', 'object'],
  ['list', 'number'],
  ['list', 'time'],
];

function cannotFit({ slot, sourceField, object }: LostMismatch): boolean {
  const [offered, wanted] = [sourceField.literals.map(looseName), slot.field.literals.map(looseName)];
  // A converter may well translate one set of words into another.
  if (offered.length > 1 && wanted.length > 1)
    return !object.inConverter && !offered.some((one) => wanted.includes(one));
  const [from, to] = [sourceField.valueKind, slot.field.valueKind];
  if (!APART.some((kinds) => from !== to && kinds.includes(from) && kinds.includes(to))) return false;
  if (from !== 'text' && to !== 'text') return true;
  // Code that parses or prints its other fields may do so with a flag too.
  const isRecoded = ({ field, namesakes, state }: Slot): boolean =>
    state === 'written' &&
    namesakes.some(({ field: offered }) => (offered.field.valueKind === 'text') !== (field.valueKind === 'text'));
  return !object.inConverter && !object.slots.some(isRecoded);
}

/** Two fields of one name that do not mean the same. */
export function unrelated(mismatch: Mismatch): string | undefined {
  if (!('slot' in mismatch) || mismatch.kind === 'crossed') return undefined;
  const { object, slot } = mismatch;
  if (isElementAttribute(slot.field)) return "the target inherits it from an element's attributes";
  const isStyle =
    object.typeNames.some((name) => isLibraryName('styleTypes', name)) ||
    (!object.inConverter && isLibraryName('styleKeys', object.surroundings.placeName));
  if (isStyle) return 'the target is a style';
  return mismatch.kind === 'lost' && cannotFit(mismatch) ? 'no coercion makes one type fit the other' : undefined;
}
