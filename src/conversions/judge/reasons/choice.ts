import { CONVENTIONS } from '../../../core/conventions.js';
import type { Slot, TargetObject } from '../../map/conversion.js';
import type { Field } from '../../shapes/field.js';
import type { LeakedMismatch, LostMismatch, Mismatch, UnsetMismatch, UnusedMismatch } from '../mismatch.js';
import { FEW } from '../selections.js';

/** An object with this many methods that act on it is a service, not a record. */
const COMMANDS_OF_A_SERVICE = 2;

const LIST_OF_REMOVALS = 2;
const COORDINATES = 2;

const LIVE_SERVICE = 'the source is a live service that only lends values';

function chosenLeak({ object, spread, sourceField }: LeakedMismatch): string | undefined {
  if (CONVENTIONS.secretField.test(sourceField.name)) return undefined;
  if (spread.removals.length >= LIST_OF_REMOVALS) return 'a list of removals stands before the spread';
  const isOwnPart = object.typeNames.some((name) => spread.typeNames.includes(name));
  return isOwnPart && object.surroundings.isPick() ? "the target is a `Pick` of the spread's own type" : undefined;
}

function isOneOfExclusiveSlots({ object, slot: { field } }: UnsetMismatch): boolean {
  const slots = object.surroundings.exclusiveSlots();
  const lastWordOf = ({ name }: Field): string => name.replace(/.*(?=[A-Z_])/, '');
  const isAlike = (other: Field): boolean =>
    lastWordOf(other) === lastWordOf(field) || (other.valueKind === 'object' && field.valueKind === 'object');
  return field.isOptional && slots.filter(isAlike).length > 1;
}

function lendsValues({ object, source, kind }: LostMismatch | UnusedMismatch): boolean {
  // A converter that has a place for a field of the service still owes it.
  const isOwed = kind === 'lost' && (object.inConverter || source.isTargetType);
  return !isOwed && source.commandCount() >= COMMANDS_OF_A_SERVICE;
}

function isWritten({ state }: Slot): boolean {
  return state === 'written' || state === 'placeholder';
}

/** Two coordinates and nothing else are a point or a size, which is whole without a third, unless it is an object's copy. */
function isPairOfNumbers({ object, slot, source }: LostMismatch): boolean {
  const written = object.slots.filter(isWritten);
  const isCopy = source.isTargetType && source.isInput;
  return (
    !object.inConverter &&
    !isCopy &&
    written.length === COORDINATES &&
    written.every(({ field }) => CONVENTIONS.coordinateField.test(field.name)) &&
    [...written, slot].every(({ field }) => field.valueKind === 'number')
  );
}

/** The source's own field, made optional: the target holds only what changes, or what is wanted. */
function isOfPatch({ slot: { field }, sourceField }: LostMismatch): boolean {
  return field.declaration === sourceField.declaration && field.isOptional && !sourceField.isOptional;
}

/** A few values in a target that is made from other things. */
function isMinorSource({ object, source }: LostMismatch): boolean {
  const isFew = source.fedCount <= FEW && source.fedCount * FEW <= object.slots.filter(isWritten).length;
  return isFew && !source.isConverterInput && source.fields.length > source.fedCount * FEW;
}

function chosenLoss(mismatch: LostMismatch): string | undefined {
  const { object, slot } = mismatch;
  const { surroundings } = object;
  if (surroundings.isThrown && slot.field.isFromLibrary) return 'the target only describes a failure';
  if (object.isExisting && surroundings.isConsulted(slot.field))
    return "the target's own value decides what is updated";
  if (surroundings.isForOtherVariant(mismatch.source, slot.field))
    return 'it belongs to the kind that another branch makes';
  const isAllowList = mismatch.source.isTargetType && CONVENTIONS.strippingFunction.test(object.functionName ?? '');
  if (isAllowList) return 'its function is named for leaving fields out';
  const look = lookOfChoice(mismatch);
  return look !== undefined && [undefined, 'deadEnd'].includes(mismatch.evidence()?.kind) ? look : undefined;
}

/** What lies only in the look of a conversion gives way to other code that carries the field. */
function lookOfChoice(mismatch: LostMismatch): string | undefined {
  const { object } = mismatch;
  if (isPairOfNumbers(mismatch)) return 'the target is a pair of numbers, such as a point or a size';
  if (isOfPatch(mismatch) && object.surroundings.isMappedItem && !object.inConverter)
    return "the target is a `Partial` view of each item's own type";
  return lendsValues(mismatch) ? LIVE_SERVICE : undefined;
}

/** Like the count, this gives way to any evidence. */
export function choiceOfFew(mismatch: LostMismatch): string | undefined {
  return !mismatch.object.isMarked && isMinorSource(mismatch)
    ? 'the source only lends a few values to a target that is made from others'
    : undefined;
}

/** The code shows that its author picked these fields. */
export function choice(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'crossed' || mismatch.object.isMarked) return undefined;
  if (mismatch.kind === 'leaked') return chosenLeak(mismatch);
  if (mismatch.kind === 'lost') return chosenLoss(mismatch);
  if (CONVENTIONS.secretField.test(mismatch.path.at(-1) ?? '') && mismatch.kind === 'unused')
    return 'it is a secret that the target does not declare';
  const isOfError = mismatch.kind === 'unset' ? mismatch.object.isError : mismatch.source.isError;
  if (isOfError) return 'it is a detail of an error, which only describes a failure';
  if (mismatch.kind === 'unset')
    return isOneOfExclusiveSlots(mismatch) ? 'each result fills one of several exclusive slots' : undefined;
  if (mismatch.object.surroundings.isPick()) return 'the target is a `Pick`';
  return lendsValues(mismatch) ? LIVE_SERVICE : undefined;
}

/** `lost` are an object's findings that no other reason explains. Excused fields count as carried. */
export function choiceByCount(
  object: TargetObject,
  lost: readonly LostMismatch[],
  excusedCount: number,
): string | undefined {
  const isCarried = ({ namesakes }: Slot): boolean => namesakes.some(({ field }) => field.reach() === 'carried');
  const carried = object.slots.filter(isCarried).length + excusedCount;
  // The compiler has seen to a converter's required fields, so all that it lacks may have been added since.
  const isConverter = object.inConverter && !object.surroundings.isCast && lost.filter(isOfPatch).length <= FEW;
  if (isConverter || object.isMarked || lost.length <= FEW || lost.length <= carried) return undefined;
  return `${String(lost.length)} fields are left out, and only ${String(carried)} carried`;
}
