import { LIMITS, pastLimit } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import { isTestedEmpty } from './branches.js';
import type { Reader } from './reader.js';
import { lastNameOf } from '../../core/syntax.js';
import {
  type CallValue,
  choiceOf,
  derivedFrom,
  ELEMENT,
  isGetterCall,
  isIndex,
  isTracked,
  type ListValue,
  memberOf,
  optionsOf,
  RECEIVER,
  type Tracked,
  trackedOptionsOf,
  type Value,
  type Write,
} from './values.js';

/** The member `key` of whatever `owner` may be. With a node, it also counts as read there. */
export function readMember(reader: Reader, owner: Value, key: string, node?: ts.Node): Value {
  if (owner.kind === 'choice') {
    // `node = node.left` and the like would make the number of possible values grow without end.
    if (owner.options.length > LIMITS.variableValues) reader.giveUp(pastLimit('variableValues'));
    const members = owner.options
      .slice(0, LIMITS.variableValues)
      .map((option) => readMember(reader, option, key, node));
    return choiceOf(members, owner.conditions);
  }
  if (owner.kind === 'rest') {
    owner.keysRead.add(key);
    return readMember(reader, owner.whole, key, node);
  }
  // Each `getAddress()` is the same address, so its members are that member's. So is `user().name`, read on the spot.
  const isOnTheSpot =
    owner.kind === 'call' && node && ts.isPropertyAccessExpression(node) && node.expression === owner.node;
  if (owner.kind === 'call' && owner.gets && (isOnTheSpot || isGetterCall(owner)))
    return readMember(reader, owner.gets, key, node);
  if (!isTracked(owner)) return derivedFrom([owner]);
  const member = memberOf(owner, key);
  if (node) {
    member.reads.push(node);
    reader.current?.reads.push(member);
  }
  return member;
}

export function readComputedMember(reader: Reader, owner: Value, key: Value, node: ts.Node): Value {
  const owners = trackedOptionsOf(owner).flatMap((one) => (one.kind === 'rest' ? trackedOptionsOf(one.whole) : one));
  for (const tracked of owners) (tracked.lookups ??= []).push(key);
  const entry = readMember(reader, owner, ELEMENT, node);
  // `LABELS[order.status]` carries `order.status`, in another form.
  return key.kind === 'member' && !isIndex(key.key) ? choiceOf([entry], [key]) : entry;
}

export function recordWrite(reader: Reader, target: Value, details: Omit<Write, 'guard'>): void {
  const { key, computedKey, value, node, bySetter } = details;
  const write: Write = { key, computedKey, value, node, bySetter, guard: reader.guard };
  const isGot = target.kind === 'call' && isGetterCall(target) && target.receiver !== reader.self;
  for (const holder of trackedOptionsOf(isGot ? (target.gets ?? target) : target)) {
    reader.flow.written.add(holder);
    (holder.writes ??= []).push(write);
    for (const stored of trackedOptionsOf(write.value)) (stored.storedIn ??= []).push({ holder, key: write.key });
  }
}

export function recordCopy(reader: Reader, target: Value, from: Value, node: ts.Node): void {
  for (const into of trackedOptionsOf(target)) {
    reader.flow.written.add(into);
    (into.copies ??= []).push({ from, node });
    for (const copied of trackedOptionsOf(from)) (copied.copiedInto ??= []).push(into);
  }
}

function recordHandoff(value: Value, call: CallValue, position: number): void {
  for (const option of optionsOf(value)) {
    if (isTracked(option) || option.kind === 'function') (option.handoffs ??= []).push({ call, position });
  }
}

type CallParts = Pick<CallValue, 'node' | 'calleeNode' | 'callee' | 'receiver' | 'args' | 'spreadFrom'>;

export function createCall(reader: Reader, parts: CallParts): CallValue {
  const { node, calleeNode, callee, receiver, args, spreadFrom } = parts;
  const isNew = ts.isNewExpression(node);
  const name = calleeNode.kind === ts.SyntaxKind.SuperKeyword ? 'super' : lastNameOf(calleeNode);
  const call: CallValue = {
    kind: 'call',
    node,
    calleeNode,
    callee,
    receiver,
    args,
    spreadFrom,
    isNew,
    method: receiver && name,
    scope: reader.current,
  };
  if (receiver) recordHandoff(receiver, call, RECEIVER);
  args.forEach((argument, position) => {
    recordHandoff(argument, call, position);
  });
  if (isNew) {
    reader.flow.constructions.push(call);
  } else if (name !== undefined) {
    const namesakes = reader.flow.calls.get(name);
    if (namesakes) namesakes.push(call);
    else reader.flow.calls.set(name, [call]);
  }
  return call;
}

export function recordReturn(reader: Reader, value: Value, node: ts.Node): void {
  const from = reader.current;
  if (!from) return;
  const returned = { from, node, value };
  from.returns.push(returned);
  for (const tracked of trackedOptionsOf(value)) (tracked.returns ??= []).push(returned);
}

export function mention(value: Value, node: ts.Expression): Value {
  for (const option of optionsOf(value)) {
    if (isTracked(option) && option.kind !== 'input') (option.mentions ??= []).push(node);
  }
  return value;
}

export function readComputedKey(reader: Reader, node: ts.Expression): Write['computedKey'] {
  return { value: reader.read(node), node };
}

export function waive(value: Value): void {
  for (const option of optionsOf(value)) {
    if (option.kind === 'member') option.isWaived = true;
    else if (option.kind === 'call' && option.gets) waive(option.gets);
  }
}

export function listOf(reader: Reader, node: ts.Node, items: readonly Value[], basis?: Value): Tracked {
  const list: ListValue = { kind: 'list', node, basis, scope: reader.current };
  for (const value of items) {
    recordWrite(reader, list, { key: ELEMENT, value, node });
    if (value.kind === 'function') value.isListed = true;
  }
  return list;
}

/** In `box ? { … } : box`, the `box` that is passed on holds nothing, and so none of its fields. */
export function unlessEmpty(value: Value, node: ts.Expression | undefined, branching: ts.Node | undefined): Value {
  return node && branching && isTracked(value) && isTestedEmpty(node, branching) ? derivedFrom([value]) : value;
}
