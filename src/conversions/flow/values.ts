import type { Unknown } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import { keyReadBy, keyWrittenBy, outermostWrapperOf, unwrap } from '../../core/syntax.js';

/** The key of a collection's elements, and of any member whose key is computed. */
export const ELEMENT = '\0element';

export function isIndex(key: string): boolean {
  return key === ELEMENT || /^\d+$/.test(key);
}

/** The position of `this` among a call's arguments. */
export const RECEIVER = -1;

/** A condition that encloses a statement, and the conditions around it. */
export interface Guard {
  readonly condition: Value;
  readonly node: ts.Node;
  readonly outer: Guard | undefined;
}

export interface Write {
  readonly key: string;
  /** The expression behind a computed key. */
  readonly computedKey?: { readonly value: Value; readonly node: ts.Expression };
  readonly value: Value;
  /** The property, assignment or call that writes. */
  readonly node: ts.Node;
  readonly guard: Guard | undefined;
  /** Written by `setX(…)`, so the key only approximates the field's name. */
  readonly bySetter?: boolean;
}

/** A spread, or an argument of `Object.assign`. */
export interface Copy {
  readonly from: Value;
  readonly node: ts.Node;
}

export interface Handoff {
  readonly call: CallValue;
  readonly position: number;
}

export interface Storage {
  readonly holder: Tracked;
  readonly key: string;
}

export interface Return {
  readonly from: FunctionValue;
  readonly node: ts.Node;
  readonly value: Value;
}

/** What the code does with a value. Lists are created on first use, since most stay empty. */
export interface Events {
  writes?: Write[];
  copies?: Copy[];
  copiedInto?: Tracked[];
  storedIn?: Storage[];
  handoffs?: Handoff[];
  returns?: Return[];
  rests?: RestValue[];
  /** Expressions, beside its own, that evaluate to the value. */
  mentions?: ts.Expression[];
  /** Expressions used as computed keys to read from the value. */
  lookups?: Value[];
  /** `instanceof` or `in` may narrow its type. */
  isTested?: boolean;
}

interface TrackedBase extends Events {
  members?: Map<string, MemberValue>;
  /** The function whose code introduces the value. */
  readonly scope: FunctionValue | undefined;
}

/** A parameter, `this`, or a name that the file does not define. */
export interface InputValue extends TrackedBase {
  readonly kind: 'input';
  readonly node: ts.Node;
  readonly position: number | undefined;
}

/** One key of another value. There is one for each owner and key, however often it is read. */
export interface MemberValue extends TrackedBase {
  readonly kind: 'member';
  readonly owner: Tracked;
  readonly key: string;
  readonly reads: ts.Node[];
  /** The author has shown with `void` that leaving it out is deliberate. */
  isWaived?: boolean;
  /** The rest elements beside which it is named. */
  namedBeside?: RestValue[];
}

/** An object literal, or the attributes of a JSX element. */
export interface ObjectValue extends TrackedBase {
  readonly kind: 'object';
  readonly node: ts.ObjectLiteralExpression | ts.JsxAttributes;
}

/** A collection made here. Its items are writes to `ELEMENT`. */
export interface ListValue extends TrackedBase {
  readonly kind: 'list';
  readonly node: ts.Node;
  /** The collection that it was mapped from. */
  readonly basis?: Value;
}

/** The result of a call or of `new`. The callee's body is followed later, and only when needed. */
export interface CallValue extends TrackedBase {
  readonly kind: 'call';
  readonly node: ts.CallExpression | ts.NewExpression;
  readonly calleeNode: ts.Expression;
  readonly callee: Value | undefined;
  readonly receiver: Value | undefined;
  readonly method: string | undefined;
  readonly args: readonly Value[];
  readonly isNew: boolean;
  /** Positions from here on are not known, because of a spread argument. */
  readonly spreadFrom: number;
  /** The member that a `getX()` or `get('x')` stands for. */
  gets?: Value;
  /** The member that is called to fill the field of the same name, as in `url: config.url(path)`. */
  runs?: Value;
}

/** What remains of an object beside the names that a pattern takes from it. */
export interface RestValue extends TrackedBase {
  readonly kind: 'rest';
  readonly node: ts.Node;
  readonly whole: Value;
  readonly keysRead: Set<string>;
}

export interface FunctionValue {
  readonly kind: 'function';
  readonly node: ts.FunctionLikeDeclaration;
  readonly outer: FunctionValue | undefined;
  readonly parameters: InputValue[];
  self: InputValue | undefined;
  /** For a callback of a built-in such as `map`: the values that stand in for its parameters. */
  given?: readonly (Value | undefined)[];
  readonly returns: Return[];
  /** The members read in its body. */
  readonly reads: MemberValue[];
  /** Calls that it is an argument of. */
  handoffs?: Handoff[];
  /** Annotations, assertions and constructors in its body: the types that it may build. */
  readonly typeHints: ts.Node[];
  /** It is an item of a list, to be called in turn with the others. */
  isListed?: boolean;
  /** The limit that its body has gone past. */
  limit?: Unknown;
}

/** One of several values. `conditions` are what decides between them. */
export interface ChoiceValue {
  readonly kind: 'choice';
  readonly options: readonly Value[];
  readonly conditions: readonly Value[];
}

/** Computed from its parts by an operator or a template. */
export interface DerivedValue {
  readonly kind: 'derived';
  readonly parts: readonly Value[];
  /** It is added to what was there, as by `+=`, which is no copy. */
  readonly isAccumulated?: boolean;
}

export interface ConstantValue {
  readonly kind: 'constant';
  readonly node: ts.Node | undefined;
}

export type Tracked = InputValue | MemberValue | ObjectValue | ListValue | CallValue | RestValue;
export type Value = Tracked | FunctionValue | ChoiceValue | DerivedValue | ConstantValue;

export const NOTHING: ConstantValue = { kind: 'constant', node: undefined };

export function isTracked(value: Value): value is Tracked {
  return value.kind !== 'constant' && value.kind !== 'derived' && value.kind !== 'choice' && value.kind !== 'function';
}

export function optionsOf(value: Value): readonly Value[] {
  return value.kind === 'choice' ? value.options : [value];
}

export function trackedOptionsOf(value: Value): Tracked[] {
  if (value.kind === 'choice') return value.options.filter(isTracked);
  return isTracked(value) ? [value] : [];
}

export function choiceOf(values: readonly Value[], conditions: readonly Value[] = []): Value {
  const [only] = values;
  if (values.length <= 1 && conditions.length === 0) return only ?? NOTHING;
  const options = new Set<Value>();
  const allConditions = new Set(conditions);
  for (const value of values) {
    for (const option of optionsOf(value)) options.add(option);
    if (value.kind === 'choice') for (const condition of value.conditions) allConditions.add(condition);
  }
  return { kind: 'choice', options: [...options], conditions: [...allConditions] };
}

export function derivedFrom(parts: readonly Value[]): DerivedValue {
  return { kind: 'derived', parts };
}

export function memberOf(owner: Tracked, key: string): MemberValue {
  owner.members ??= new Map();
  let member = owner.members.get(key);
  if (!member) {
    member = { kind: 'member', owner, key, reads: [], scope: owner.scope };
    owner.members.set(key, member);
  }
  return member;
}

/** `getName()` and `get('name')` read one member, and make no other use of their object. */
export function isGetterCall({ gets, method, args }: CallValue): boolean {
  return gets !== undefined && method !== undefined && (args.length > 0 || keyReadBy(method) !== method);
}

export function isSetterCall(call: CallValue): boolean {
  return call.method !== undefined && call.args.length > 0 && keyWrittenBy(call.method) !== undefined;
}

export function isInlineArgument(value: Tracked, call: CallValue): boolean {
  return value.kind === 'object' && outermostWrapperOf(value.node).parent === call.node;
}

/** `toDto` in `map(toDto)`: the call has no expression of its own. */
export function isPassedByName({ calleeNode, node }: CallValue): boolean {
  return calleeNode !== unwrap(node.expression);
}

export function isStatement(call: CallValue): boolean {
  return ts.isExpressionStatement(call.node.parent);
}

/** `new Message()` for `new Message().setA(a).setB(b)`. */
export function chainStartOf(value: Value): Value {
  let start = value;
  while (start.kind === 'call' && start.receiver && isSetterCall(start)) start = start.receiver;
  return start;
}

/** The value at the start of a chain of members. */
export function rootOf(value: Tracked): Exclude<Tracked, MemberValue> {
  let root = value;
  while (root.kind === 'member') root = root.owner;
  return root;
}

/** The keys that lead from `ancestor` to `value`, or undefined when it is not below it. */
export function keysBetween(ancestor: Tracked, value: Tracked): string[] | undefined {
  const keys: string[] = [];
  let current = value;
  for (; current !== ancestor; current = current.owner) {
    if (current.kind !== 'member') return undefined;
    keys.push(current.key);
  }
  return keys.reverse();
}

/** A value and its members, at any depth. */
export function treeOf(value: Tracked): Tracked[] {
  const tree = [value];
  for (const { members } of tree) tree.push(...(members?.values() ?? []));
  return tree;
}
