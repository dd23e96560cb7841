import { isLibraryName } from '../../libraries/libraries.js';
import { hasStrongEvidence, type LeakedMismatch, type LostMismatch, type Mismatch } from '../mismatch.js';
import { isOfPatch } from './counts.js';

/** An object with this many methods that return nothing is a service, not a record. */
const COMMANDS_OF_A_SERVICE = 2;
/** Whoever takes this many fields off an object before spreading the rest has looked at the rest. */
const LIST_OF_REMOVALS = 2;
/** Code that takes this many fields of a library's object into a type of its own is copying that object. */
const LONG_COPY = 3;

const SERVICE = 'the source is a service, not a record';

function chosenLeak({ object, spread, sourceField }: LeakedMismatch): string | undefined {
  if (sourceField.sensitivity === 'secret') return undefined;
  if (spread.removals.length >= LIST_OF_REMOVALS) return 'a list of removals stands before the spread';
  if (spread.subtypeFields.includes(sourceField)) return 'only a subtype of what is spread has it';
  const isOwnPart = object.typeNames.some((name) => spread.typeNames.includes(name));
  return isOwnPart && object.surroundings.isPick() ? "the target is a `Pick` of the spread's own type" : undefined;
}

/**
 * A library's object has many fields that its users never need. But a field that the code has picked out, or the one
 * gap in a long copy into the project's own type, is not one of those.
 */
function isLibraryDetail({ source, sourceField, slot }: LostMismatch): boolean {
  if (!sourceField.isFromLibrary || slot.namesakes.some(({ field }) => field.isRead)) return false;
  return slot.field.isFromLibrary || source.fedCount < LONG_COPY;
}

function kindOfSelection(mismatch: LostMismatch): string | undefined {
  const { object, source } = mismatch;
  if (isLibraryDetail(mismatch)) return 'only a library declares it';
  if (isOfPatch(mismatch) && object.surroundings.isMappedItem && !object.isStoreInput())
    return "the target is a `Partial` view of each item's own type";
  return !source.isTargetType && source.commandCount() >= COMMANDS_OF_A_SERVICE ? SERVICE : undefined;
}

function chosenLoss(mismatch: LostMismatch): string | undefined {
  const { object, slot } = mismatch;
  const needsEvidence = object.isSingleFields || slot.namesakes.some(({ field }) => field.reach() === 'unknown');
  if (needsEvidence && mismatch.evidence()?.kind === 'otherCopy') return 'each copy may take only what it needs';
  if (object.inConverter) return undefined;
  const kind = kindOfSelection(mismatch);
  // Other code that carries the field outweighs what the conversion only looks like.
  return kind !== undefined && hasStrongEvidence(mismatch) && mismatch.evidence()?.kind !== 'unread' ? undefined : kind;
}

/** The code shows that its author picked these fields. */
export function choice(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'crossed' || mismatch.object.isMarked) return undefined;
  if (mismatch.kind === 'leaked') return chosenLeak(mismatch);
  if (mismatch.kind === 'lost') return chosenLoss(mismatch);
  const isOfError = mismatch.kind === 'unset' ? mismatch.object.isError : mismatch.source.isError;
  if (isOfError) return 'it is a detail of an error, which only describes a failure';
  if (mismatch.kind === 'unset') return undefined;
  if (mismatch.sourceField.sensitivity === 'secret') return 'it is a secret that the target does not declare';
  if (mismatch.object.surroundings.isPick()) return 'the target is a `Pick`';
  return mismatch.source.commandCount() >= COMMANDS_OF_A_SERVICE ? SERVICE : undefined;
}

/** An element or a form takes what it shows. Only a field of the project's own that nothing reads is surely forgotten. */
export function chosenProps(mismatch: Mismatch): string | undefined {
  if (mismatch.kind === 'crossed' || mismatch.kind === 'leaked' || mismatch.object.isMarked) return undefined;
  const { surroundings } = mismatch.object;
  const isForm = isLibraryName('initialValueKeys', surroundings.placeName);
  if (!isForm && !surroundings.isElement) return undefined;
  if (mismatch.kind !== 'unset' && surroundings.isNeverRead(mismatch.source, mismatch.sourceField)) return undefined;
  return isForm ? 'a form takes the first values that it shows' : 'an element takes the props that it needs';
}
