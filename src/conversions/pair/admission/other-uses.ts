import { CONVENTIONS } from '../../../core/conventions.js';
import { functionNameOf } from '../../../core/syntax.js';
import { looseName } from '../../../syntax/names.js';
import type { Tracer } from '../../calls/tracer.js';
import { isBuilt } from '../../discover/candidates.js';
import { isInEarlierLoop } from '../../flow/branches.js';
import { ELEMENT, type FunctionValue, keysBetween, RECEIVER } from '../../flow/values.js';
import { isLibraryName } from '../../libraries/libraries.js';
import { hasBehaviour, isPartialOf, isSameType } from '../../shapes/shapes.js';
import { namesOf } from '../../shapes/type-names.js';
import { takesFilter } from '../../stores/store-calls.js';
import { writtenSourceType, writtenTargetType } from '../converter.js';
import type { Feeder, PlacedTarget } from '../pairing.js';
import type { Refusal } from '../refusal.js';
import { nodeOf } from '../source-type.js';

function sourceNamesOf(tracer: Tracer, { place, shape }: Feeder): string[] {
  return namesOf(shape, writtenSourceType(tracer, place, shape));
}

/** `getStation(params: GetStationParams)` is told what to do, not given a thing to convert. */
export function isOperationOn(tracer: Tracer, converter: FunctionValue, feeder: Feeder): boolean {
  const name = functionNameOf(converter.node) ?? '';
  const isNamedAfterIt = sourceNamesOf(tracer, feeder).some(
    (type) =>
      CONVENTIONS.requestType.test(type) && looseName(type.replace(CONVENTIONS.requestType, '')) === looseName(name),
  );
  return isNamedAfterIt && (feeder.contribution.namesakes.size <= 1 || CONVENTIONS.queryFunction.test(name));
}

/** A working object that is set up from options, or made without anything from the source, is not converted from it. */
export function isFactory(tracer: Tracer, { target, type }: PlacedTarget, feeder: Feeder): boolean {
  if (!hasBehaviour(type.shape) || target.kind === 'object') return false;
  if (target.kind === 'call' && target.args.length > 0 && feeder.contribution.fed.size === 0) return true;
  return sourceNamesOf(tracer, feeder).some((name) => CONVENTIONS.settingsType.test(name));
}

/** A part of the source's type that holds only changed values. */
export function isPatch({ type }: PlacedTarget, { shape, contribution }: Feeder): boolean {
  return contribution.copied.size === 0 && isPartialOf(type.shape, shape) && !isSameType(shape, type.shape);
}

/** A query's filter takes the keys that it needs. Only criteria are converted into one. */
export function isFilterOn(tracer: Tracer, { target, type, levels }: PlacedTarget, feeder: Feeder): boolean {
  const names = [...(levels.at(-1)?.keys ?? []), ...(target.handoffs ?? []).flatMap(({ call }) => call.method ?? [])];
  const typeNames = namesOf(type.shape, writtenTargetType(tracer, target, type.shape));
  const isFilter =
    names.some((name) => isLibraryName('filterKeys', name) || CONVENTIONS.removingCall.test(name)) ||
    typeNames.some((name) => isLibraryName('filterTypes', name)) ||
    type.shape.fields.items.some(({ name }) => isLibraryName('combiningKeys', name)) ||
    levels.some(({ value }) => value.handoffs?.some((handoff) => takesFilter(tracer, handoff)));
  return isFilter && !sourceNamesOf(tracer, feeder).some((name) => CONVENTIONS.criteriaType.test(name));
}

/** What is changed inside an object travels on with that object's own fields. */
function liesInside({ target }: PlacedTarget, { place }: Feeder): boolean {
  return (keysBetween(place, target)?.length ?? 0) > 1 && !(place.kind === 'input' && place.position === RECEIVER);
}

/** Values that outlive the loop over their objects are remembered, not converted. */
function isRemembered({ target }: PlacedTarget, { place, contribution }: Feeder): boolean {
  const reads = [...contribution.read].flatMap((key) => place.members?.get(key)?.reads ?? []);
  const isItem = place.kind === 'member' && place.key === ELEMENT;
  const site = nodeOf(target);
  return isItem && isBuilt(target) && reads.length > 0 && reads.every((read) => isInEarlierLoop(read, site));
}

/** What the code does with an object's fields, if that is no conversion of it. */
export function otherUseOf(tracer: Tracer, placed: PlacedTarget, feeder: Feeder): Refusal | undefined {
  if (isFilterOn(tracer, placed, feeder)) return 'filter';
  if (isRemembered(placed, feeder)) return 'remembered';
  if (isPatch(placed, feeder)) return 'patch';
  return liesInside(placed, feeder) ? 'inside' : undefined;
}
