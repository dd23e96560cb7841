import { cached } from '../../core/cached.js';
import { SEARCH_LIMITS } from '../../core/limits.js';
import { outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import {
  type CallValue,
  ELEMENT,
  isIndex,
  isSetterCall,
  type MemberValue,
  optionsOf,
  RECEIVER,
  rootOf,
  type Tracked,
  trackedOptionsOf,
  type Value,
  type Write,
} from '../flow/values.js';
import { MIN_COPIED_FIELDS } from '../thresholds.js';

const SEARCH_WIDTH = SEARCH_LIMITS.valuesPerWrite;

function pushParts(pending: (Value | undefined)[], value: Value): void {
  if (value.kind === 'member') {
    if (value.owner.kind === 'member') pending.push(value.owner);
  } else if (value.kind === 'choice') {
    pending.push(...value.options.slice(0, SEARCH_WIDTH), ...value.conditions.slice(0, SEARCH_WIDTH));
  } else if (value.kind === 'derived') {
    if (!value.isAccumulated) pending.push(...value.parts.slice(0, SEARCH_WIDTH));
  } else if (value.kind === 'call') {
    pending.push(value.gets ?? value.runs, value.receiver, ...value.args.slice(0, SEARCH_WIDTH));
  } else if (value.kind === 'list' || value.kind === 'object') {
    pending.push(
      value.kind === 'list' ? value.basis : value.copies?.[0]?.from,
      value.writes?.[0]?.value,
      value.writes?.[1]?.value,
    );
  } else if (value.kind === 'function' && ts.isGetAccessorDeclaration(value.node)) {
    pending.push(...value.reads.slice(0, SEARCH_WIDTH));
  }
}

/** The members that a value is made from. The search is breadth first, and stops after `SEARCH_WIDTH` values. */
export function membersBehind(start: Value): MemberValue[] {
  const members: MemberValue[] = [];
  const pending: (Value | undefined)[] = [start];
  for (let index = 0; index < pending.length && index < SEARCH_WIDTH; index += 1) {
    const value = pending[index];
    if (value?.kind === 'member') members.push(value);
    if (value) pushParts(pending, value);
  }
  return members;
}

/** For each object, how many signs there are that a target is filled from it. Two are enough. */
class Signs {
  isEnough = false;
  private readonly counts = new Map<Tracked, number>();

  add(owners: readonly Tracked[], weight = 1): void {
    for (const owner of owners.length > 1 ? new Set(owners) : owners) {
      const count = (this.counts.get(owner) ?? 0) + weight;
      this.counts.set(owner, count);
      this.isEnough ||= count >= MIN_COPIED_FIELDS;
    }
  }

  get isEmpty(): boolean {
    return this.counts.size === 0;
  }
}

function addWrite(signs: Signs, target: Tracked, { key, computedKey, value, guard }: Write): void {
  const start = value.kind === 'constant' ? guard?.condition : value;
  if (!start || start.kind === 'input' || (key === ELEMENT && !computedKey)) return;
  const wanted = looseName(key);
  const isNamesake = (member: MemberValue): boolean =>
    computedKey
      ? member.key === ELEMENT && !!member.owner.lookups?.includes(computedKey.value)
      : member.key === key || looseName(member.key) === wanted;
  // A copy under a computed key may stand for any number of fields.
  signs.add(
    membersBehind(start)
      .filter((member) => member.owner !== target && isNamesake(member))
      .map(({ owner }) => owner),
    computedKey ? MIN_COPIED_FIELDS : 1,
  );
}

function addWritesAndParts(signs: Signs, target: Tracked): void {
  const parts = new Set([target]);
  for (const part of parts) {
    for (const write of part.writes ?? []) if (!signs.isEnough) addWrite(signs, part, write);
    if (signs.isEnough || parts.size > SEARCH_LIMITS.parts) return;
    const given = part.kind === 'call' && part.writes ? part.args : [];
    for (const value of [...(part.copies ?? []).map(({ from }) => from), ...given]) {
      for (const option of optionsOf(value)) if (option.kind === 'object') parts.add(option);
    }
    for (const { holder, key } of part.storedIn ?? []) {
      const alias = holder.members?.get(key);
      if (alias?.writes) parts.add(alias);
    }
  }
}

function isStatementOrResult(call: CallValue): boolean {
  const { parent } = outermostWrapperOf(call.node);
  return ts.isExpressionStatement(parent) || ts.isReturnStatement(parent) || ts.isAwaitExpression(parent);
}

/** The objects that a call gets whole. A base constructor may also get their fields one by one. */
function objectsGivenTo(call: CallValue, target: Tracked): Tracked[] {
  const given = [call.receiver ?? [], call.args]
    .flat()
    .flatMap(trackedOptionsOf)
    .filter((value) => value !== call.receiver || value.scope);
  const isSuper = call.calleeNode.kind === ts.SyntaxKind.SuperKeyword;
  const owners = isSuper ? given.flatMap((value) => (value.kind === 'member' ? value.owner : [])) : [];
  return [...given, ...owners].filter((value) => value !== target && value.kind !== 'object' && value.kind !== 'list');
}

export function hasOwnSigns(target: Tracked): boolean {
  const signs = new Signs();
  addWritesAndParts(signs, target);
  return signs.isEnough;
}

/** Whether syntax alone shows that a target is filled from one object at least twice: by a field, or by a helper. */
export function showsSigns(target: Tracked): boolean {
  const signs = new Signs();
  addWritesAndParts(signs, target);
  if (signs.isEnough) return true;
  const isBlank = target.kind === 'object' && !target.writes && !target.copies;
  const hasOwnSign = !signs.isEmpty;
  for (const { from } of target.copies ?? []) if (from.kind === 'call') signs.add(objectsGivenTo(from, target));
  const isNewOrSelf = target.kind === 'call' ? target.isNew : target.kind === 'input' && target.position === RECEIVER;
  const isNamed = target.kind === 'input' || target.mentions !== undefined;
  for (const { call, position } of isNamed ? (target.handoffs ?? []) : []) {
    const mayFill =
      position === RECEIVER ? hasOwnSign && isNewOrSelf && !isSetterCall(call) : hasOwnSign || target.kind !== 'member';
    if (mayFill && isStatementOrResult(call))
      signs.add(
        objectsGivenTo(call, target).filter((value) => hasOwnSign || value !== call.receiver),
        isBlank ? MIN_COPIED_FIELDS : 1,
      );
  }
  return signs.isEnough;
}

const positional = new WeakMap<CallValue, boolean>();

/** `new Point(source.x, source.y)`: two arguments read from one object. */
export function takesFieldsByPosition(call: CallValue): boolean {
  if (call.args.length < MIN_COPIED_FIELDS) return false;
  return cached(positional, call, () => {
    const signs = new Signs();
    for (const argument of call.args)
      if (argument.kind !== 'object') signs.add(membersBehind(argument).map(({ owner }) => owner));
    return signs.isEnough;
  });
}

/** Whether two arguments, or one beside later writes, are read from fields that are named like their parameters. */
export function matchesParameters({ args, writes }: CallValue, names: readonly (string | undefined)[]): boolean {
  const isNamesake = (argument: Value, position: number): boolean =>
    membersBehind(argument).some(({ key }) => looseName(key) === looseName(names[position] ?? ''));
  return args.filter(isNamesake).length >= (writes ? 1 : MIN_COPIED_FIELDS);
}

/** Whether a value comes out of `JSON.parse` or its like. */
export function isParsed(value: Tracked): boolean {
  const root = rootOf(value);
  return root.kind === 'call' && root.method === 'parse';
}

/** Whether two writes each take another field of one parameter, of `this` or of parsed text. */
export function isFedByInput(target: Tracked): boolean {
  const given = target.kind === 'call' && target.isNew ? target.args.filter((value) => value.kind === 'object') : [];
  const writes = [target, ...given].flatMap((part) => part.writes ?? []);
  if (writes.length < MIN_COPIED_FIELDS) return false;
  const firstReads = new Map<Tracked, { key: string; write: Write }>();
  return writes.some((write) =>
    membersBehind(write.value).some(({ owner, key, scope }) => {
      if (!scope || owner === target || isIndex(key) || (rootOf(owner).kind !== 'input' && !isParsed(owner)))
        return false;
      const first = cached(firstReads, owner, () => ({ key, write }));
      return first.key !== key && first.write !== write;
    }),
  );
}
