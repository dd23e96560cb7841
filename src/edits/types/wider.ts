import ts from '../../core/typescript.cjs';
import { type Fit, isTop, unionPartsOf } from './fit.js';

/** Types that refer to themselves are compared down to this depth. */
const DEEPEST_COMPARISON = 4;

function holdsFields(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every(holdsFields);
  const { Object, NonPrimitive, Instantiable } = ts.TypeFlags;
  return isTop(type) || (type.flags & (Object | NonPrimitive | Instantiable)) !== 0;
}

function isFunction(type: ts.Type): boolean {
  return type.getCallSignatures().length > 0;
}

function hasMore(fit: Fit, given: ts.Type, place: ts.Type, depth: number): boolean {
  const [element, room] = [given.getNumberIndexType(), isTop(place) ? place : place.getNumberIndexType()];
  if (element && room) return isWider(fit, element, room, depth + 1);
  const index = isTop(place) ? place : place.getStringIndexType();
  const values = given.getStringIndexType();
  if (values && (!index || isWider(fit, values, index, depth + 1))) return true;
  return given.getProperties().some((property) => {
    const type = fit.checker.getTypeOfSymbol(property);
    const slot = fit.propertyOf(place, property.name) ?? (index && !isTop(index) ? index : undefined);
    return slot ? isWider(fit, type, slot, depth + 1) : !isFunction(type);
  });
}

/** Whether a value may hold fields, at any depth, that the type of its new place does not show. */
export function isWider(fit: Fit, from: ts.Type, to: ts.Type, depth = 0): boolean {
  const [given, wanted] = [fit.nullabilityOf(from).present, fit.nullabilityOf(to).present];
  if (given === wanted || depth > DEEPEST_COMPARISON) return false;
  const places = unionPartsOf(wanted).filter(holdsFields);
  if (isTop(given)) return !isTop(wanted) && places.length > 0;
  return unionPartsOf(given)
    .filter((member) => holdsFields(member) && !places.includes(member) && !isFunction(member))
    .some((member) => places.every((place) => !fit.isAssignable(member, place) || hasMore(fit, member, place, depth)));
}
