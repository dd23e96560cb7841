import { cached } from '../../core/cached.js';
import { LIMITS, pastLimit, type Unknown, unseen } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import { aliasesOf, chainAround } from '../calls/aliases.js';
import { calleeOf, calleeTextOf, constructs, isIndirection } from '../calls/callees.js';
import { type Bound, enter, type Frame, frameOf, parameterFor, resolve, Visited } from '../calls/frames.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { isBuilt } from '../discover/candidates.js';
import { membersBehind } from '../discover/signs.js';
import { areAlternatives } from '../flow/branches.js';
import { flowOf } from '../flow/file-flow.js';
import {
  type CallValue,
  type FunctionValue,
  type Handoff,
  isGetterCall,
  isInlineArgument,
  isSetterCall,
  isStatement,
  isTracked,
  optionsOf,
  RECEIVER,
  rootOf,
  type Tracked,
  type Value,
} from '../flow/values.js';
import { isLibraryName } from '../libraries/libraries.js';
import { callsCallback, parameterNamesOf } from '../shapes/declarations.js';
import { takesAnyKey } from '../shapes/shapes.js';
import {
  type BoundCopy,
  copiedShapesOf,
  copiedWrites,
  type FieldWrite,
  mutationOf,
  writesFor,
} from './field-writes.js';

/** Another argument of a call that gets the target, or that makes it. */
export interface CoArgument extends Bound {
  readonly handoff: Handoff;
  readonly isUnseen: boolean;
}

/** Everything that is put into one target, by its own code and by helpers. */
export interface Fill {
  readonly writes: Map<string, FieldWrite[]>;
  /** What goes into it under no known key. */
  readonly contents: Bound[];
  readonly coArguments: CoArgument[];
  /** Objects that it is assembled from, in helpers and in arguments. */
  readonly parts: Set<Tracked>;
  /** Causes that may have written any field, each with the frame that it lies in. */
  readonly unknowns: (Unknown & Pick<Bound, 'frame'>)[];
  /** The parameters of an unseen constructor, which says nothing about any other field. */
  parameterNames: string[] | undefined;
  isExisting: boolean;
  /** Unseen code has had the chance to set fields. */
  isExposed: boolean;
}

const UNKNOWN_COPY = 'it copies an object whose fields are not known';

function emptyFill(): Fill {
  return {
    writes: new Map(),
    contents: [],
    coArguments: [],
    parts: new Set(),
    unknowns: [],
    parameterNames: undefined,
    isExisting: false,
    isExposed: false,
  };
}

/**
 * Whether a call inside a helper passes on another of the helper's parameters. If not, it has no source to copy from.
 */
function passesOnArgument({ receiver, args }: CallValue, target: Tracked, { callee }: Frame): boolean {
  const isParameter = (value: Tracked): boolean => {
    const root = rootOf(value);
    return root !== target && root.kind === 'input' && root.scope === callee;
  };
  const mayHoldOne = (value: Value): boolean =>
    value.kind === 'object' || value.kind === 'rest' || (isTracked(value) && isParameter(value));
  return [receiver ?? [], args]
    .flat()
    .some((value) => optionsOf(value).some(mayHoldOne) || membersBehind(value).some(isParameter));
}

/** The other calls of a chain that may add to the same object. The insert and the update of an upsert write a row each. */
function linksBeside(call: CallValue): CallValue[] {
  return chainAround(call).filter(
    ({ method = '' }) => method === call.method || !isLibraryName('rowWritingCalls', method),
  );
}

/** Walks from a target back to where it was made and forward to everything that writes to it. */
class Assembly {
  readonly fill = emptyFill();
  private readonly withEvents = new Visited();
  private readonly withContents = new Visited();
  private readonly frames = new Map<Frame | undefined, Map<CallValue, Frame>>();
  private readonly pending: Bound<Tracked>[] = [];
  private callsFollowed = 0;

  constructor(
    private readonly tracer: Tracer,
    private readonly target: Tracked,
  ) {
    this.addContents({ value: target, frame: undefined }, undefined);
    for (const { value, frame } of this.pending) this.addEvents(value, frame);
  }

  /** With `copy`, only the value's fields are taken, not the object itself. */
  private addContents(bound: Bound, copy: BoundCopy | undefined): void {
    for (const { value, frame } of resolve(bound)) {
      if (copy && value.kind === 'derived') this.unknown(unseen(UNKNOWN_COPY), frame);
      if (!isTracked(value) || !this.withContents.add({ value, frame })) continue;
      if (value.kind === 'object' || value.kind === 'call' || !copy) this.follow(value, frame);
      if (value.kind === 'call') this.addResult(value, frame, copy);
      else if (value.kind === 'object') {
        if (value.mentions && value.handoffs) this.fill.parts.add(value);
      } else if (copy ?? value.kind === 'rest')
        this.addCopyOf(value, frame, copy ?? { from: value, node: rootOf(value).node, frame });
      else this.fill.isExisting ||= !(value.kind === 'input' && ts.isConstructorDeclaration(value.node));
    }
  }

  private addResult(call: CallValue, frame: Frame | undefined, copy: BoundCopy | undefined): void {
    const callee = calleeOf(this.tracer, call);
    const inner = typeof callee === 'string' ? undefined : this.enter(callee, call, frame);
    if (inner?.callee.self && call.isNew) this.follow(inner.callee.self, inner);
    else if (inner) for (const { value } of inner.callee.returns) this.addContents({ value, frame: inner }, copy);
    else if (copy && callee !== 'implicit') this.addCopyOf(call, frame, copy);
    else if (callee === 'unseen') this.addUnseenResult(call, frame);
    for (const argument of call.args) if (argument.kind === 'object') this.fill.parts.add(argument);
  }

  /** Unseen code is taken to fill its result from a literal that it is given, and from its parameters by their names. */
  private addUnseenResult(call: CallValue, frame: Frame | undefined): void {
    this.addCoArguments(
      call,
      frame,
      true,
      (other) => other !== call.receiver || !callsCallback(this.tracer.declared, call.calleeNode),
    );
    if (!constructs(call)) this.fill.isExisting = this.fill.isExposed = true;
    const isLiteral = call.args.map((value) =>
      resolve({ value, frame }).some((option) => option.value.kind === 'object'),
    );
    const names =
      constructs(call) && isLiteral.includes(false)
        ? parameterNamesOf(this.tracer.declared, call.calleeNode, call.node)
        : undefined;
    if (names) this.fill.parameterNames = [...(this.fill.parameterNames ?? []), ...names];
    call.args.forEach((value, position) => {
      const node = call.node.arguments?.[position] ?? call.node;
      const key = names?.[position];
      if (isLiteral[position] && (constructs(call) || position === call.args.length - 1))
        this.addContents({ value, frame }, { from: value, node, frame });
      if (key !== undefined) this.add([{ key, value, frame, node, by: 'loose', conditions: [] }]);
    });
  }

  private addCopyOf(value: Tracked, frame: Frame | undefined, copy: BoundCopy): void {
    if (value.kind === 'call') this.addCoArguments(value, frame, false, () => true);
    for (const shape of copiedShapesOf(this.tracer, value, copy)) {
      if (shape.kind !== 'object' || takesAnyKey(shape)) {
        this.unknown({ reason: UNKNOWN_COPY, isLimit: shape.kind === 'oversized' }, frame);
      }
      this.add(copiedWrites({ value, frame }, shape, copy));
    }
  }

  private follow(value: Tracked, frame: Frame | undefined): void {
    if (this.withEvents.add({ value, frame })) this.pending.push({ value, frame });
  }

  private addEvents(value: Tracked, frame: Frame | undefined): void {
    if (frame) this.fill.parts.add(value);
    const { limit } = value.scope ?? flowOf(rootOf(value).node.getSourceFile());
    if (limit) this.unknown(limit, frame);
    const targetStart = frame || this.target.kind === 'member' ? 0 : this.target.node.pos;
    for (const write of value.writes ?? []) {
      // The branch that updates an old object does nothing for the one that the other branch makes.
      if (!frame && value.kind === 'member' && this.isMadeOnOtherBranch(write.node)) continue;
      const writes = writesFor(this.tracer, write, frame, targetStart);
      if (writes) this.add(writes);
      else this.fill.contents.push({ value: write.value, frame });
      if (!writes && write.computedKey) this.unknown(unseen('a key is computed at run time'), frame);
    }
    for (const copy of value.copies ?? []) this.addContents({ value: copy.from, frame }, { ...copy, frame });
    this.add([...(value.members?.values() ?? [])].flatMap((member) => mutationOf(this.tracer, member, frame) ?? []));
    for (const handoff of value.handoffs ?? []) this.addHandoff(value, handoff, frame);
    for (const alias of aliasesOf(value)) this.follow(alias, frame);
  }

  private isMadeOnOtherBranch(node: ts.Node): boolean {
    return isBuilt(this.target) && areAlternatives(node, rootOf(this.target).node);
  }

  private addHandoff(value: Tracked, { call, position }: Handoff, frame: Frame | undefined): void {
    const isOther = (other: Value | undefined): boolean => !!other && other !== value && other.kind !== 'constant';
    const isInline = isInlineArgument(value, call);
    if (position !== RECEIVER && !frame)
      for (const link of linksBeside(call)) this.addCoArguments(link, frame, false, (other) => other !== link.receiver);
    if (position !== RECEIVER && isIndirection({ call, position }))
      this.unknown(unseen(`it is handed to ${calleeTextOf(call)}, which hides what is done to it`), frame);
    const runsConstructor = constructs(call) && position === RECEIVER;
    const isAlone = !call.args.some(isOther) && (isInline || !isOther(call.receiver));
    // A call that gets nothing else has no source to copy from. Only near a new target may it still set defaults.
    const maySetDefaults = !isInline && !isGetterCall(call) && (frame ? frame.depth <= 1 : !this.fill.isExisting);
    if (!runsConstructor && !maySetDefaults && (isAlone || (frame && !passesOnArgument(call, value, frame)))) return;

    const callee = calleeOf(this.tracer, call);
    // A constructor keeps an object that it is given; it does not fill it.
    if (callee === 'implicit' || (call.isNew && !isInline)) return;
    if (callee === 'unseen' && runsConstructor) {
      this.addUnseenResult(call, frame);
      return;
    }
    const parameter = callee === 'unseen' ? undefined : parameterFor(callee, call, position);
    // `source.emit(target)` is taken to send the target away, unless the code goes on to use it.
    const isUsedAfter = !isInline && (value.returns !== undefined || (value.handoffs?.length ?? 0) > 1);
    const isBeside = (other: Value): boolean =>
      !optionsOf(other).includes(value) && (isUsedAfter || other !== call.receiver);
    if (callee === 'unseen' || !parameter || isInline) {
      const isUnseen = !parameter && !(position === RECEIVER && isSetterCall(call));
      this.addCoArguments(call, frame, isUnseen, isBeside);
      this.fill.isExposed ||= isUnseen && isUsedAfter && isStatement(call);
      return;
    }
    // The helper's own writes say what becomes of whole objects.
    if (!frame) this.addCoArguments(call, frame, false, (other) => isBeside(other) && other.kind === 'member');
    const inner = this.enter(callee, call, frame);
    if (inner) this.follow(parameter, inner);
  }

  private addCoArguments(
    call: CallValue,
    frame: Frame | undefined,
    isUnseen: boolean,
    isWanted: (value: Value) => boolean,
  ): void {
    [call.receiver, ...call.args].forEach((value, index) => {
      if (value && value.kind !== 'constant' && isWanted(value))
        this.fill.coArguments.push({ value, frame, handoff: { call, position: index + RECEIVER }, isUnseen });
    });
  }

  private enter(callee: FunctionValue, call: CallValue, outer: Frame | undefined): Frame | undefined {
    const known = cached(this.frames, outer, () => new Map());
    if (known.has(call)) return known.get(call);
    if (frameOf(callee, outer)) return undefined;
    this.callsFollowed += 1;
    const isTooWide = this.callsFollowed > LIMITS.calls;
    if (isTooWide || (outer?.depth ?? 0) >= LIMITS.callDepth) {
      this.unknown(pastLimit(isTooWide ? 'calls' : 'callDepth'), undefined);
      return undefined;
    }
    return cached(known, call, () => enter(callee, call, outer));
  }

  private add(writes: readonly FieldWrite[]): void {
    for (const write of writes) cached(this.fill.writes, write.key, () => []).push(write);
  }

  private unknown({ reason, isLimit }: Unknown, frame: Frame | undefined): void {
    const isKnown = this.fill.unknowns.some((known) => known.reason === reason && !known.frame === !frame);
    if (!isKnown) this.fill.unknowns.push({ reason, isLimit, frame });
  }
}

export const fillOf = memoised((tracer: Tracer, target: Tracked) => new Assembly(tracer, target).fill, emptyFill());
