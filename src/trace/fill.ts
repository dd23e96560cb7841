import { cached } from '../cached.js';
import { outermostWrapperOf } from '../flow/syntax.js';
import {
  type CallValue,
  type Copy,
  derivedFrom,
  ELEMENT,
  type FunctionValue,
  type Handoff,
  isSetterCall,
  isTracked,
  memberOf,
  RECEIVER,
  type Tracked,
  type Value,
  type Write,
} from '../flow/values.js';
import { LIMITS } from '../limits.js';
import { keysAllowedBy, parameterNamesOf } from '../shapes/declarations.js';
import ts from '../typescript.cjs';
import { calleeOf, calleeTextOf, constructs } from './callees.js';
import type { Unknown } from './conversion.js';
import { type Bound, enter, type Frame, frameOf, parameterFor, resolve, Visited } from './frames.js';
import { constantKeysOf } from './keys.js';
import { memoised, type Tracer } from './tracer.js';
import { ownTypesOf, typeBehindAssertions } from './value-type.js';

export interface FieldWrite extends Bound {
  readonly node: ts.Node;
  /** `loose` is a setter or a constructor parameter, whose name only approximates the field's. */
  readonly by: 'name' | 'loose' | 'key' | 'spread' | 'mutation';
  readonly conditions: readonly Value[];
}

/** A call that gets the target, or that makes it, beside other values. */
export interface Company extends Bound {
  readonly handoff: Handoff;
  readonly isUnseen: boolean;
}

/** Everything that is put into one target, by its own code and by helpers. */
export interface Fill {
  readonly writes: Map<string, FieldWrite[]>;
  /** What goes into it under no known key. */
  readonly contents: Bound[];
  readonly company: Company[];
  /** Objects that it is assembled from, in helpers and in arguments. */
  readonly parts: Set<Tracked>;
  /** Causes that may have written any field. */
  readonly unknowns: Unknown[];
  /** The parameters of an unseen constructor, which says nothing about any other field. */
  parameterNames: string[] | undefined;
  isExisting: boolean;
  /** Unseen code has had the chance to set fields. */
  isExposed: boolean;
}

export function isInlineArgument(value: Tracked, call: CallValue): boolean {
  return value.kind === 'object' && outermostWrapperOf(value.node).parent === call.node;
}

function isMutated(value: Tracked, depth = 0): boolean {
  if (value.writes ?? value.copies) return true;
  if (value.handoffs?.some(({ call, position }) => position === RECEIVER && call.args.length > 0 && isStatement(call)))
    return true;
  return depth < 8 && [...(value.members?.values() ?? [])].some((member) => isMutated(member, depth + 1));
}

function isStatement(call: CallValue): boolean {
  return ts.isExpressionStatement(call.node.parent);
}

function valuesPutInto(member: Tracked, depth = 0): Value[] {
  const inner =
    depth < 8 ? [...(member.members?.values() ?? [])].flatMap((child) => valuesPutInto(child, depth + 1)) : [];
  const given = (member.handoffs ?? []).flatMap(({ call }) =>
    isStatement(call) ? call.args.filter((value) => value !== member) : [],
  );
  return [
    ...(member.writes ?? []).map((write) => write.value),
    ...(member.copies ?? []).map((copy) => copy.from),
    ...given,
    ...inner,
  ];
}

function emptyFill(): Fill {
  return {
    writes: new Map(),
    contents: [],
    company: [],
    parts: new Set(),
    unknowns: [],
    parameterNames: undefined,
    isExisting: false,
    isExposed: false,
  };
}

class Assembly {
  readonly fill = emptyFill();
  private readonly withEvents = new Visited();
  private readonly withContents = new Visited();
  private readonly frames = new Map<Frame | undefined, Map<CallValue, Frame>>();
  private callsFollowed = 0;

  constructor(
    private readonly tracer: Tracer,
    private readonly target: Tracked,
  ) {}

  /** Follows a value back to where it was made. With `copy`, only its fields are taken, not the object itself. */
  addContents(bound: Bound, copy: Copy | undefined): void {
    for (const { value, frame } of resolve(bound)) {
      if (!isTracked(value) || !this.withContents.add({ value, frame })) continue;
      if (value.kind === 'call') this.addResult(value, frame, copy);
      else if (value.kind !== 'object') this.addExisting(value, frame, copy);
      if (value.kind === 'object' || value.kind === 'call' || !copy) this.addEvents(value, frame);
    }
  }

  private addExisting(value: Tracked, frame: Frame | undefined, copy: Copy | undefined): void {
    if (copy) this.addCopyOf(value, frame, copy);
    else this.fill.isExisting ||= !(value.kind === 'input' && ts.isConstructorDeclaration(value.node));
    if (!copy && value.kind === 'rest') this.addCopyOf(value, frame, { from: value, node: value.node });
  }

  private addResult(call: CallValue, frame: Frame | undefined, copy: Copy | undefined): void {
    const callee = calleeOf(this.tracer, call);
    if (callee === 'implicit') return;
    const inner = callee === 'unseen' ? undefined : this.enter(callee, call, frame);
    if (callee === 'unseen' || (copy && !inner)) {
      if (copy) this.addCopyOf(call, frame, copy);
      else this.addUnseenResult(call, frame);
    } else if (inner && call.isNew && callee.self) {
      this.addEvents(callee.self, inner);
    } else if (inner) {
      for (const returned of callee.returns) this.addContents({ value: returned.value, frame: inner }, copy);
    }
    for (const argument of call.args) if (argument.kind === 'object') this.fill.parts.add(argument);
  }

  private addUnseenResult(call: CallValue, frame: Frame | undefined): void {
    this.addCompany(call, frame, undefined, true);
    if (!constructs(call)) this.fill.isExisting = this.fill.isExposed = true;
    const given = call.args.map((value) => resolve({ value, frame }));
    const isLiteral = given.map((options) => options.some(({ value }) => value.kind === 'object'));
    const names =
      constructs(call) && isLiteral.includes(false) ? parameterNamesOf(this.tracer.checker, call.node) : undefined;
    if (names) this.fill.parameterNames = [...(this.fill.parameterNames ?? []), ...names];
    call.args.forEach((value, position) => {
      const node = call.node.arguments?.[position] ?? call.node;
      const name = names?.[position];
      if (isLiteral[position] && (constructs(call) || position === call.args.length - 1))
        this.addContents({ value, frame }, { from: value, node });
      if (name !== undefined) this.write(name, { value, frame, node, by: 'loose', conditions: [] });
    });
  }

  private addCopyOf(value: Tracked, frame: Frame | undefined, copy: Copy): void {
    const { shapes } = this.tracer;
    const expression =
      ts.isSpreadAssignment(copy.node) || ts.isJsxSpreadAttribute(copy.node) ? copy.node.expression : copy.node;
    // The type at the spread is narrowed, but in a helper it is only the parameter's view of the object.
    const isDirect = copy.from === value;
    const alternatives = shapes.alternatives(
      isDirect ? [typeBehindAssertions(this.tracer, expression)] : ownTypesOf(this.tracer, value),
    );
    if (value.kind === 'call') this.addCompany(value, frame, undefined, false);
    for (const shape of alternatives) {
      if (shape.kind !== 'object' || shape.types.some((type) => type.getStringIndexType())) {
        this.unknown('it copies an object whose fields are not known', shape.kind === 'oversized');
      }
      for (const { name, isOnPrototype } of shape.fields.items) {
        if (isOnPrototype) continue;
        for (const whole of resolve({ value: value.kind === 'rest' ? value.whole : value, frame })) {
          const member = isTracked(whole.value) ? memberOf(whole.value, name) : whole.value;
          this.write(name, { value: member, frame: whole.frame, node: copy.node, by: 'spread', conditions: [] });
        }
      }
    }
  }

  /** Follows an object forward: what is written to it, under this name and under others. */
  private addEvents(value: Tracked, frame: Frame | undefined): void {
    if (!this.withEvents.add({ value, frame })) return;
    if (frame) this.fill.parts.add(value);
    if (value.scope?.isTruncated)
      this.unknown(`its code is nested more than ${String(LIMITS.syntaxDepth)} levels deep`, true);
    for (const write of value.writes ?? []) this.addWrite(write, frame);
    for (const copy of value.copies ?? []) this.addContents({ value: copy.from, frame }, copy);
    for (const member of value.members?.values() ?? []) this.addMutation(member, member.key, frame);
    for (const handoff of value.handoffs ?? []) this.addHandoff(value, handoff, frame);
    for (const { holder, key } of value.storedIn ?? []) {
      for (const name of namesOf(holder)) {
        const alias = name.members?.get(key);
        if (alias) this.addEvents(alias, frame);
      }
    }
  }

  private addWrite(write: Write, frame: Frame | undefined): void {
    const { key, computedKey, value, node } = write;
    const conditions: Value[] = [];
    const start = frame || this.target.kind === 'member' ? 0 : this.target.node.pos;
    for (let guard = write.guard; guard && value.kind === 'constant'; guard = guard.outer) {
      if (guard.node.pos > start) conditions.push(guard.condition);
    }
    if (key !== ELEMENT) {
      this.write(key, { value, frame, node, by: write.bySetter ? 'loose' : 'name', conditions });
      return;
    }
    const keys =
      computedKey &&
      (constantKeysOf(this.tracer, { value: computedKey.value, frame }) ??
        keysAllowedBy(this.tracer.checker, computedKey.node));
    if (computedKey && !keys) this.unknown('a key is computed at run time', false);
    if (!keys) this.fill.contents.push({ value, frame });
    for (const name of keys ?? [])
      this.write(name, { value: withKey(value, name, 0), frame, node, by: 'key', conditions });
  }

  /** `target.tags.push(…)` and `target.size.width = …` fill a field without assigning it. */
  private addMutation(member: Tracked, key: string, frame: Frame | undefined): void {
    const isFilledByCall = member.handoffs?.some(({ call }) => call.args.length > 1 && isStatement(call));
    const [node] = member.kind === 'member' ? member.reads : [];
    if (node && key !== ELEMENT && (isFilledByCall || isMutated(member))) {
      this.write(key, { value: derivedFrom(valuesPutInto(member)), frame, node, by: 'mutation', conditions: [] });
    }
  }

  private addHandoff(value: Tracked, { call, position }: Handoff, frame: Frame | undefined): void {
    const others = [call.receiver, ...call.args].filter(
      (other) => other && other !== value && other.kind !== 'constant',
    );
    const isInline = isInlineArgument(value, call);
    // What a call returns may be the object itself, as in a chain of setters.
    if (value.kind !== 'input' || isSetterCall(call) || position !== RECEIVER)
      this.addEventsOfResult(call, frame, position);
    const runsConstructor = constructs(call) && position === RECEIVER;
    if (isInline && call.args.every((other) => other === value || other.kind === 'constant')) return;
    if (others.length === 0 && !runsConstructor && (frame ? frame.depth > 1 : this.fill.isExisting)) return;
    const callee = calleeOf(this.tracer, call);
    if (callee === 'implicit') return;
    if (callee === 'unseen' && runsConstructor) {
      this.addUnseenResult(call, frame);
      return;
    }
    const parameter = callee === 'unseen' ? undefined : parameterFor(callee, call, position);
    const keepsReceiver = !isInline && (value.returns !== undefined || (value.handoffs?.length ?? 0) > 1);
    const isSetter = position === RECEIVER && isSetterCall(call);
    if (!parameter || isInline || !frame)
      this.addCompany(
        call,
        frame,
        keepsReceiver ? [value] : [value, call.receiver],
        !parameter && !isSetter,
        !!parameter && !isInline,
      );
    if (!parameter) this.fill.isExposed ||= !isInline && !isSetter && isStatement(call) && value.returns !== undefined;
    const inner = parameter && callee !== 'unseen' && !isInline ? this.enter(callee, call, frame) : undefined;
    if (parameter && inner) this.addEvents(parameter, inner);
  }

  private addEventsOfResult(call: CallValue, frame: Frame | undefined, position: number): void {
    const isChained =
      position === RECEIVER && call.handoffs?.some((next) => next.position === RECEIVER && isSetterCall(next.call));
    if (call.writes ?? isChained) this.addEvents(call, frame);
  }

  /** With `isFollowed`, whole objects are left out: the helper's own writes say what becomes of them. */
  private addCompany(
    call: CallValue,
    frame: Frame | undefined,
    except: readonly unknown[] | undefined,
    isUnseen: boolean,
    isFollowed = false,
  ): void {
    [call.receiver, ...call.args].forEach((value, index) => {
      if (!value || except?.includes(value) || value.kind === 'constant') return;
      if (isFollowed && value.kind !== 'member') return;
      this.fill.company.push({ value, frame, handoff: { call, position: index - 1 }, isUnseen });
    });
  }

  private enter(callee: FunctionValue, call: CallValue, outer: Frame | undefined): Frame | undefined {
    const known = cached(this.frames, outer, () => new Map());
    if (known.has(call)) return known.get(call);
    if (frameOf(callee, outer)) return undefined;
    this.callsFollowed += 1;
    if ((outer?.depth ?? 0) >= LIMITS.callDepth || this.callsFollowed > LIMITS.calls) {
      const limit =
        this.callsFollowed > LIMITS.calls
          ? `${String(LIMITS.calls)} calls`
          : `${String(LIMITS.callDepth)} levels of calls`;
      this.unknown(`more than ${limit} would have to be followed`, true);
      return undefined;
    }
    return cached(known, call, () => enter(callee, call, outer));
  }

  private write(key: string, write: FieldWrite): void {
    cached(this.fill.writes, key, () => []).push(write);
  }

  private unknown(reason: string, isLimit: boolean): void {
    if (!this.fill.unknowns.some((known) => known.reason === reason)) this.fill.unknowns.push({ reason, isLimit });
  }
}

/** A holder, and the members through which it is reached once it has been stored itself. */
function namesOf(holder: Tracked, depth = 0): Tracked[] {
  const outer = depth < 8 ? (holder.storedIn ?? []).slice(0, 4) : [];
  return [
    holder,
    ...outer.flatMap((storage) =>
      namesOf(storage.holder, depth + 1).flatMap((name) => name.members?.get(storage.key) ?? []),
    ),
  ];
}

/** The value of `target[key] = source[key]` for one of the keys. */
function withKey(value: Value, key: string, depth: number): Value {
  if (value.kind === 'member') return value.key === ELEMENT && value.owner.lookups ? memberOf(value.owner, key) : value;
  const parts =
    value.kind === 'choice'
      ? value.options
      : value.kind === 'derived'
        ? value.parts
        : value.kind === 'call'
          ? [value.receiver ?? [], value.args].flat()
          : [];
  return depth < 4 && parts.length > 0 ? derivedFrom(parts.map((part) => withKey(part, key, depth + 1))) : value;
}

export function unseenCompanyText({ handoff }: Company): string {
  return `the source is handed to ${calleeTextOf(handoff.call)}, whose code is not visible`;
}

export const fillOf = memoised((tracer: Tracer, target: Tracked): Fill => {
  const assembly = new Assembly(tracer, target);
  assembly.addContents({ value: target, frame: undefined }, undefined);
  return assembly.fill;
}, emptyFill());
