import ts from '../../core/typescript.cjs';
import type { Spot } from '../nodes.js';
import type { Nullability } from '../types/fit.js';
import type { Tools } from '../types/tools.js';
import { isWider } from '../types/wider.js';
import type { Outcomes } from './value-type.js';

type Emptiness = Omit<Nullability, 'present'>;
export type Wrap = (read: string) => string;

/** A place that wants a value. */
export interface Demand {
  readonly type: ts.Type;
  readonly spot: Spot;
  /** The value is a plain read, which code can be put around. */
  readonly isRead: boolean;
  /** Nothing is stored there yet, so `null` and `undefined` mean the same. */
  readonly isFresh: boolean;
}

export const AS_IT_IS: Wrap = (read) => read;

export function takesEmptinessOf(given: Emptiness, wanted: Emptiness): boolean {
  return (!given.hasNull || wanted.hasNull) && (!given.hasUndefined || wanted.hasUndefined);
}

interface ConverterCall {
  readonly wrap: Wrap;
  readonly takes: Emptiness;
  readonly gives: Emptiness;
}

/** The call of a converter that takes a value, or each item of a list, to the wanted type. */
function conversionOf(
  { fit, converters }: Tools,
  from: ts.Type,
  given: Emptiness,
  to: ts.Type,
  spot: Spot,
): ConverterCall | undefined {
  const whole = converters.find(from, to, spot);
  if (whole) return { wrap: (read: string) => `${whole.callee}(${read})`, takes: whole.takes, gives: whole.gives };
  const [fromElement, toElement] = [fit.elementOf(from), fit.elementOf(to)];
  const each = fromElement && toElement && converters.find(fromElement, toElement, spot);
  if (!each || each.gives.hasNull || each.gives.hasUndefined) return undefined;
  const mayBeEmpty = given.hasNull || given.hasUndefined;
  const call = `${mayBeEmpty ? '?' : ''}.map(${each.isPassable ? each.callee : `(item) => ${each.callee}(item)`})`;
  return { wrap: (read: string) => read + call, takes: given, gives: { hasNull: false, hasUndefined: mayBeEmpty } };
}

/** What to put around a neighbour's value so that it fits its place, if the types allow anything. */
export function adaptation(tools: Tools, given: Outcomes, demand: Demand): Wrap | undefined {
  const { fit } = tools;
  const wanted = fit.taking(demand.type);
  const empty = wanted.hasUndefined ? 'undefined' : wanted.hasNull ? 'null' : undefined;
  const mayCoalesce = demand.isRead && demand.isFresh && empty !== undefined;
  const coalesced = (wrap: Wrap, gives: Emptiness): Wrap | undefined => {
    if (takesEmptinessOf(gives, wanted)) return wrap;
    return mayCoalesce ? (read) => `${wrap(read)} ?? ${empty}` : undefined;
  };
  const fits = (type: ts.Type): boolean =>
    fit.isAssignable(type, wanted.present) && !isWider(fit, type, wanted.present);
  if (given.types.every(fits)) return coalesced(AS_IT_IS, given);

  const [from] = given.types;
  const conversion = from && demand.isRead && conversionOf(tools, from, given, wanted.present, demand.spot);
  if (!conversion) return undefined;
  if (takesEmptinessOf(given, conversion.takes)) return coalesced(conversion.wrap, conversion.gives);
  // A test narrows the type of a property, but not that of a call.
  if (!mayCoalesce || !takesEmptinessOf(conversion.gives, wanted) || ts.isCallExpression(demand.spot.scope))
    return undefined;
  const test = given.hasNull && given.hasUndefined ? '!= null' : `!== ${given.hasNull ? 'null' : 'undefined'}`;
  return (read) => `${read} ${test} ? ${conversion.wrap(read)} : ${empty}`;
}
