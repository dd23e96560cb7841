import { cached } from '../../core/cached.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { isMarkedConverter } from '../../core/directives/directives.js';
import { lastNameOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { areAlternatives } from '../flow/branches.js';
import type { FileFlow } from '../flow/file-flow.js';
import {
  ELEMENT,
  type FunctionValue,
  isInlineArgument,
  isSetterCall,
  RECEIVER,
  rootOf,
  type Tracked,
  trackedOptionsOf,
  type Write,
} from '../flow/values.js';
import { mayBeConverter } from './signatures.js';
import { isFedByInput, membersBehind, showsSigns, takesFieldsByPosition } from './signs.js';

/**
 * Why a value may be the target of a conversion.
 * - `converter`: its function may be one.
 * - `data`: it is filled from namesakes.
 * - `position`: it is a call that takes fields as arguments.
 * - `nested`: it lies in another candidate.
 */
export type Grounds = 'converter' | 'data' | 'position' | 'nested';

const COLLECTION_OR_VALUE = /^(?:(?:Weak)?(?:Map|Set)|Array|Date|Promise|RegExp|URL|Uint8Array)$/;

export function isBuilt(value: Tracked): boolean {
  return value.kind === 'object' || (value.kind === 'call' && value.isNew);
}

/** `<div>` and its like take hundreds of attributes, which no source is meant to fill. */
export function isHostElement(value: Tracked): boolean {
  if (value.kind !== 'object' || !ts.isJsxAttributes(value.node)) return false;
  const { tagName } = value.node.parent;
  return ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);
}

function mayHaveFields(value: Tracked): boolean {
  if (value.kind === 'object') return !isHostElement(value);
  if (value.kind !== 'call' || !value.isNew) return value.kind !== 'list';
  return (
    !COLLECTION_OR_VALUE.test(lastNameOf(value.calleeNode) ?? '') || !!value.writes?.some(({ key }) => key !== ELEMENT)
  );
}

/** Whether it is only another name for a target that is judged where it is made. */
function isAlias(value: Tracked): boolean {
  if (value.kind === 'call') return isSetterCall(value);
  if (value.kind !== 'member') return false;
  const [first] = value.writes ?? [];
  const makesIt = ({ key, value: made, node }: Write): boolean =>
    key === value.key && trackedOptionsOf(made).some(isBuilt) && !(first && areAlternatives(node, first.node));
  return !!value.owner.writes?.some(makesIt);
}

/** `(user) => ({ ...user })` has no annotations to tell whether it is a converter. */
function isSpreadingCallback({ copies, returns }: Tracked): boolean {
  return !!returns?.some(({ from }) => {
    const input = from.given?.[0] ?? (from.handoffs ? from.parameters[0] : undefined);
    return copies?.some((copy) => copy.from === input || (copy.from.kind === 'rest' && copy.from.whole === input));
  });
}

/** The functions that may return a value: alone, inside others, or as what a call makes its result from. */
export function possibleReturnersOf(value: Tracked): FunctionValue[] {
  const returners: FunctionValue[] = [];
  const around = new Set([value]);
  for (const inner of around) {
    if (rootOf(inner).kind === 'input') continue;
    for (const { from } of inner.returns ?? []) returners.push(from);
    if (inner.kind === 'member') around.add(inner.owner);
    for (const { holder } of inner.storedIn ?? []) around.add(holder);
    for (const outer of inner.copiedInto ?? []) around.add(outer);
    for (const { call, position } of inner.handoffs ?? [])
      if (position === RECEIVER ? inner.kind === 'call' : isInlineArgument(inner, call)) around.add(call);
  }
  return returners;
}

/** `return fill(dto, order)` may return `dto`. */
function isHandedToResult(value: Tracked): boolean {
  return !!value.mentions && !!value.handoffs?.some(({ call }) => call.returns && call.args.length > 1);
}

function takesSomething(value: Tracked): boolean {
  if (value.kind === 'call') return !!value.writes || value.args.some((argument) => membersBehind(argument).length > 0);
  const isTaken = ({ value: held, guard }: Write): boolean => held.kind !== 'constant' || guard !== undefined;
  return !!(value.copies ?? value.mentions ?? value.writes?.some(isTaken));
}

function nestedIn(target: Tracked): Tracked[] {
  const given = target.kind === 'call' && target.isNew ? target.args : [];
  const values = [
    ...(target.writes ?? []).map(({ value }) => value),
    ...(target.copies ?? []).map(({ from }) => from),
    ...given,
  ];
  return values.flatMap(trackedOptionsOf).filter((value) => isBuilt(value) || value.kind === 'list');
}

/** The function with a `check` directive that makes a value, itself or in a callback. */
export function markedFunctionOf({ scope }: Tracked): FunctionValue | undefined {
  let around = scope;
  while (around?.given && !isMarkedConverter(around.node)) around = around.outer;
  return around && isMarkedConverter(around.node) ? around : undefined;
}

/** Objects that take two fields of a parameter or of parsed text, under any names. They are conversions only if other code shows it. */
export function discoverFedObjects(flow: FileFlow): Tracked[] {
  return [...flow.written].filter(
    (value) => mayHaveFields(value) && (isBuilt(value) || !isAlias(value)) && isFedByInput(value),
  );
}

/** The values of a file that may be targets of a conversion. It asks the checker nothing. */
export function discoverCandidates(flow: FileFlow, nameSimilarity: number): Map<Tracked, Grounds> {
  const converters = new Map<FunctionValue, boolean>();
  const isInConverter = (scope: FunctionValue | undefined): boolean => {
    if (!scope) return false;
    const test = (): boolean => mayBeConverter(scope, nameSimilarity) || (!!scope.given && isInConverter(scope.outer));
    return cached(converters, scope, test);
  };
  const groundsOf = (value: Tracked): Grounds | undefined => {
    if (!mayHaveFields(value) || (!isBuilt(value) && isAlias(value))) return undefined;
    const isKept = (value.returns ?? value.storedIn ?? value.handoffs) !== undefined;
    const mayBeOutput = isBuilt(value) ? isKept : value.writes?.some(({ key }) => key !== ELEMENT);
    const isOutput =
      mayBeOutput &&
      (!!markedFunctionOf(value) || (possibleReturnersOf(value).length > 0 && isInConverter(value.scope)));
    if (isOutput || isSpreadingCallback(value)) return 'converter';
    if (showsSigns(value) || (mayBeOutput && isHandedToResult(value) && isInConverter(value.scope))) return 'data';
    return value.kind === 'call' &&
      (takesFieldsByPosition(value) ||
        (value.isNew && value.writes && value.args.some(({ kind }) => kind === 'member')))
      ? 'position'
      : undefined;
  };

  const factories = [...flow.calls]
    .filter(([name]) => CONVENTIONS.factoryFunction.test(name))
    .flatMap(([, calls]) => calls.filter(({ args }) => args.length > 1));
  const found = new Map<Tracked, Grounds>();
  for (const value of new Set<Tracked>([...flow.objects, ...flow.constructions, ...factories, ...flow.written])) {
    const grounds = groundsOf(value);
    if (grounds) found.set(value, grounds);
  }
  const holders = new Set(found.keys());
  for (const holder of holders) {
    for (const nested of nestedIn(holder)) {
      holders.add(nested);
      if (!found.has(nested) && takesSomething(nested) && mayHaveFields(nested)) found.set(nested, 'nested');
    }
  }
  return found;
}
