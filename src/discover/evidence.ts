import {
  type CallValue,
  ELEMENT,
  type Handoff,
  isTracked,
  RECEIVER,
  type Tracked,
  type Value,
  type Write,
} from '../flow/values.js';
import { outermostWrapperOf } from '../flow/syntax.js';
import { loosely } from '../shapes/namesakes.js';
import ts from '../typescript.cjs';

/** How many values are looked at behind one write. Real expressions need a handful. */
const SEARCH_WIDTH = 48;

function partsOf(value: Value): readonly (Value | undefined)[] {
  switch (value.kind) {
    case 'member':
      return value.owner.kind === 'member' ? [value.owner] : [];
    case 'choice':
      return [...value.options, ...value.conditions];
    case 'derived':
      return value.parts;
    case 'call':
      return [value.gets, value.receiver, ...value.args];
    case 'list':
    case 'object':
      return [
        value.kind === 'list' ? value.basis : undefined,
        ...(value.writes ?? []).slice(0, 4).map((write) => write.value),
        value.copies?.[0]?.from,
      ];
    case 'function':
      return ts.isGetAccessorDeclaration(value.node) ? value.reads : [];
    default:
      return [];
  }
}

function findMember(start: Value, test: (key: string, owner: Tracked) => boolean): boolean {
  const pending: (Value | undefined)[] = [start];
  for (let index = 0; index < pending.length && index < SEARCH_WIDTH; index += 1) {
    const value = pending[index];
    if (!value) continue;
    if (value.kind === 'member' && test(value.key, value.owner)) return true;
    pending.push(...partsOf(value).slice(0, SEARCH_WIDTH));
  }
  return false;
}

function isFedByNamesake(write: Write): boolean {
  const wanted = loosely(write.key);
  const isNamesake = (key: string): boolean => loosely(key) === wanted;
  if (write.value.kind === 'constant') return !!write.guard && findMember(write.guard.condition, isNamesake);
  return findMember(write.value, isNamesake);
}

/** How many writes read their namesake, counting no further than `enough`. A keyed copy is enough by itself. */
export function namesakeFeedsOf(target: Tracked, enough: number): number {
  let count = 0;
  for (const write of target.writes ?? []) {
    if (write.key === ELEMENT && !write.computedKey) continue;
    if (isFedByNamesake(write)) count += write.computedKey ? enough : 1;
    if (count >= enough) break;
  }
  return count;
}

/** `new Point(source.x, source.y)`: two arguments read from one object. */
export function takesFieldsByPosition(call: CallValue): boolean {
  if (call.args.length < 2) return false;
  const owners = new Set<Tracked>();
  return call.args.some((argument) => {
    const own = new Set<Tracked>();
    const isSecond =
      argument.kind !== 'object' &&
      findMember(argument, (_key, owner) => {
        own.add(owner);
        return owners.has(owner);
      });
    for (const owner of own) owners.add(owner);
    return isSecond;
  });
}

function isStatementOrResult(call: CallValue): boolean {
  const { parent } = outermostWrapperOf(call.node);
  return ts.isExpressionStatement(parent) || ts.isReturnStatement(parent) || ts.isAwaitExpression(parent);
}

/** Calls like `addPlace(dto, book)` and `super(book)`, which get the target beside another value. */
export function fillingCallsOf(target: Tracked): number {
  const isWhole = (value: Value): boolean =>
    value !== target && isTracked(value) && value.kind !== 'object' && value.kind !== 'list';
  const isNew =
    target.kind === 'call' ? target.isNew : target.kind === 'input' && ts.isConstructorDeclaration(target.node);
  const fills = ({ call, position }: Handoff): boolean =>
    (position !== RECEIVER || isNew) && isStatementOrResult(call) && call.args.some(isWhole);
  return (target.handoffs ?? []).filter(fills).length;
}

/** Spreads like `...credits(book)`. */
export function copiedCallsOf(target: Tracked): number {
  return (target.copies ?? []).filter(({ from }) => from.kind === 'call' && (from.args.length > 0 || from.receiver))
    .length;
}
