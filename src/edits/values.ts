import type { Fit, Nullability } from '../conversions/shapes/fit.js';
import type ts from '../core/typescript.cjs';
import type { ConvertersInScope } from './converters-in-scope.js';
import type { Spot } from './nodes.js';
import type { Read } from './reader.js';

/** What suggestions need to know about a file's types. */
export interface Tools {
  readonly file: ts.SourceFile;
  readonly fit: Fit;
  readonly converters: ConvertersInScope;
}

/** A place that wants a value. */
export interface Demand {
  readonly type: ts.Type;
  readonly spot: Spot;
  /** Whether the write may be left out when the source is empty, and whether the code around it does so. */
  readonly guard: 'never' | 'allowed' | 'usual';
}

/** Code that fits a demand. With a `guard`, it is written only if that condition holds. */
export interface Value {
  readonly text: string;
  readonly guard?: string;
  readonly read: Read;
}

interface Expression {
  readonly text: string;
  readonly holds: Omit<Nullability, 'present'>;
}

const NEVER_EMPTY = { hasNull: false, hasUndefined: false };

function isCovered(given: Expression['holds'], wanted: Expression['holds']): boolean {
  return (!given.hasNull || wanted.hasNull) && (!given.hasUndefined || wanted.hasUndefined);
}

function emptyValueOf({ hasUndefined, hasNull }: Nullability): string | undefined {
  return hasUndefined ? 'undefined' : hasNull ? 'null' : undefined;
}

function presenceTest({ text, holds, isNarrowable }: Read): string | undefined {
  if (!isNarrowable || isCovered(holds, NEVER_EMPTY)) return undefined;
  return holds.hasNull && holds.hasUndefined
    ? `${text} != null`
    : `${text} !== ${holds.hasNull ? 'null' : 'undefined'}`;
}

/** Turns one kind of emptiness into the other where that is all that differs. */
function coalesced({ text, holds }: Expression, wanted: Nullability): string | undefined {
  if (isCovered(holds, wanted)) return text;
  const empty = emptyValueOf(wanted);
  return empty === undefined ? undefined : `${text} ?? ${empty}`;
}

/** The ways to get the wanted type from a read: given that it is there, and whatever it holds. */
interface Route {
  readonly whenPresent: Expression;
  readonly always: Expression | undefined;
}

function convertedRoute({ fit, converters }: Tools, read: Read, to: ts.Type, spot: Spot): Route | undefined {
  const { text, holds } = read;
  const whole = converters.find(holds.present, to, spot);
  if (whole) {
    const call = { text: `${whole.callee}(${text})`, holds: whole.gives };
    return { whenPresent: call, always: isCovered(holds, whole.takes) ? call : undefined };
  }
  const [fromElement, toElement] = [fit.elementOf(holds.present), fit.elementOf(to)];
  const each = fromElement && toElement && converters.find(fromElement, toElement, spot);
  if (!each || !isCovered(each.gives, NEVER_EMPTY)) return undefined;
  const item = each.callee === 'item' ? 'element' : 'item';
  const map = `map(${each.isPassable ? each.callee : `(${item}) => ${each.callee}(${item})`})`;
  const whenPresent = { text: `${text}.${map}`, holds: NEVER_EMPTY };
  const chained = { text: `${text}?.${map}`, holds: { hasNull: false, hasUndefined: true } };
  return { whenPresent, always: isCovered(holds, NEVER_EMPTY) ? whenPresent : chained };
}

function routeFor(tools: Tools, read: Read, to: ts.Type, spot: Spot): Route | undefined {
  const { fit } = tools;
  const from = read.holds.present;
  const direct = fit.isAssignable(from, to)
    ? { whenPresent: { text: read.text, holds: NEVER_EMPTY }, always: read }
    : undefined;
  // A wider object is assignable too, but copying it as it is would bring along what its converter leaves out.
  if (direct && (fit.isBare(to) || fit.isAssignable(to, from))) return direct;
  return convertedRoute(tools, read, to, spot) ?? direct;
}

/** The code that takes a read to a demand, if the types allow any. */
export function valueFor(tools: Tools, read: Read, demand: Demand): Value | undefined {
  const wanted = tools.fit.taking(demand.type);
  const route = routeFor(tools, read, wanted.present, demand.spot);
  if (!route) return undefined;
  const test = presenceTest(read);
  const present = coalesced(route.whenPresent, wanted);
  const guarded = test !== undefined && present !== undefined ? { text: present, guard: test, read } : undefined;
  // `null` in a patch means "clear it", so only `undefined` is skipped where the target takes `null`.
  if (guarded && demand.guard === 'usual' && read.holds.hasUndefined) {
    const keepsNull = read.holds.hasNull && wanted.hasNull && route.always === read;
    return keepsNull ? { ...guarded, guard: `${read.text} !== undefined` } : guarded;
  }
  const always = route.always && coalesced(route.always, wanted);
  if (always !== undefined) return { text: always, read };
  const empty = emptyValueOf(wanted);
  if (guarded && empty !== undefined) return { text: `${guarded.guard} ? ${guarded.text} : ${empty}`, read };
  return demand.guard === 'never' ? undefined : guarded;
}
