import { type Bound, type Frame, isOwn, resolve, valuesInLiteral, Visited } from '../calls/frames.js';
import {
  type CallValue,
  type Handoff,
  isGetterCall,
  type MemberValue,
  RECEIVER,
  rootOf,
  type Tracked,
  type Value,
} from '../flow/values.js';
import { SEARCH_LIMITS } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';

/**
 * How a place takes part in a value: it is that value, is held inside it, is handed to a call
 * that computes it, or is an operand or a condition.
 */
export type Role = 'exact' | 'held' | 'argument' | 'operand';

export interface Origin {
  readonly place: Tracked;
  readonly role: Role;
  /** The call that gets the place as a whole argument. */
  readonly handoff: Handoff | undefined;
  /** It affects the value without being copied into it, as an id affects what a lookup finds. */
  readonly isRemote: boolean;
  /** It is a later argument of a call, or part of one. */
  readonly isSideArgument: boolean;
  /** How many objects deep it lies in the value. */
  readonly depth: number;
}

export interface Origins {
  readonly places: readonly Origin[];
  /** Some of it is given by the conversion's own code, if only a constant. */
  readonly isGiven: boolean;
  /** It asks for an argument or an option that the caller left out. */
  readonly lacksArgument: boolean;
  readonly runsCode: boolean;
}

type Route = Omit<Origin, 'place'>;

export const DIRECT: Route = { role: 'exact', handoff: undefined, isRemote: false, isSideArgument: false, depth: 0 };

class Search {
  readonly places: Origin[] = [];
  isGiven = false;
  lacksArgument = false;
  runsCode = false;
  private readonly pending: [Bound, Route][] = [];
  private readonly visited = new Map<string, Visited>();

  constructor(private readonly includesRemote: boolean) {}

  add(value: Value | undefined, frame: Frame | undefined, route: Route): void {
    if (value && (this.includesRemote || (!route.isRemote && route.depth <= SEARCH_LIMITS.valueDepth)))
      this.pending.push([{ value, frame }, route]);
  }

  run(): void {
    for (const [bound, route] of this.pending) {
      const { value, frame } = bound;
      if (value.kind === 'choice') {
        if (!this.isNew(bound, route)) continue;
        for (const option of value.options) this.add(option, frame, route);
        for (const condition of value.conditions) this.add(condition, frame, as('operand', route));
        continue;
      }
      const resolved = resolve(bound);
      this.lacksArgument ||= resolved.length === 0;
      for (const atom of resolved) if (this.isNew(atom, route)) this.visit(atom, route);
      // The caller's own conditions are lost on the way through a parameter, so its argument is searched too.
      if (frame && value.kind === 'input' && value.scope === frame.callee)
        this.addConditions(frame, value.position, route);
    }
  }

  private addConditions(frame: Frame, position: number | undefined, route: Route): void {
    const argument = frame.call.args[position ?? RECEIVER];
    if (argument?.kind === 'choice')
      for (const condition of argument.conditions) this.add(condition, frame.outer, as('operand', route));
  }

  private isNew(bound: Bound, { role, handoff, isRemote, isSideArgument }: Route): boolean {
    // The same place may go to several calls, each of which reads other fields of it.
    if (handoff && (bound.value.kind === 'input' || bound.value.kind === 'member')) return true;
    const key = (isRemote ? 'remote' : role) + (isSideArgument ? ' side' : '');
    let visited = this.visited.get(key);
    if (!visited) this.visited.set(key, (visited = new Visited()));
    return visited.add(bound);
  }

  private visit({ value, frame }: Bound, route: Route): void {
    this.isGiven ||= !frame;
    switch (value.kind) {
      case 'derived':
        for (const part of value.parts)
          this.add(part, frame, value.isAccumulated ? remote(route) : as('operand', route));
        break;
      case 'function':
        // A getter in a literal is its value; any other function only may come to use what it captures.
        for (const returned of ts.isGetAccessorDeclaration(value.node) ? value.returns : [])
          this.add(returned.value, frame, route);
        break;
      case 'rest':
        this.add(value.whole, frame, route);
        break;
      case 'input':
        this.emit({ value, frame }, route);
        break;
      case 'member':
        this.emit({ value, frame }, route);
        this.visitOwner(value, frame, route);
        break;
      case 'call':
        this.emit({ value, frame }, route);
        this.visitCall(value, frame, route);
        this.visitContents(value, frame, route);
        break;
      case 'list':
      case 'object':
        if (value.kind === 'list') this.add(value.basis, frame, as('operand', route));
        if (!isContext(value, route)) this.visitContents(value, frame, route);
        break;
      default:
    }
  }

  private emit(bound: Bound<Tracked>, route: Route): void {
    if (isOwn(bound)) this.places.push({ place: bound.value, ...route });
  }

  private visitOwner(member: MemberValue, frame: Frame | undefined, route: Route): void {
    const { owner } = member;
    if (owner.kind === 'object') {
      for (const held of valuesInLiteral({ value: owner, frame }, member.key))
        this.add(held.value, held.frame, { ...route, handoff: undefined });
    } else if (owner.kind === 'list') {
      this.add(owner, frame, route);
    } else if (rootOf(owner).kind !== 'input') {
      this.add(rootOf(owner), frame, remote(route));
    }
  }

  private visitCall(call: CallValue, frame: Frame | undefined, route: Route): void {
    this.runsCode = true;
    const isGetter = isGetterCall(call);
    this.add(call.gets ?? call.runs, frame, isGetter ? route : as('operand', route));
    const handOver = (value: Value | undefined, position: number): void => {
      const isSideArgument = route.isSideArgument || (position > 0 && !call.isNew);
      this.add(value, frame, {
        role: 'argument',
        handoff: { call, position },
        isRemote: route.isRemote,
        isSideArgument,
        depth: route.depth,
      });
    };
    handOver(call.receiver, RECEIVER);
    if (!isContext(call, route)) call.args.forEach(handOver);
    const closure = call.callee?.kind === 'function' && call.callee.outer ? call.callee : undefined;
    for (const member of closure?.reads ?? []) this.add(member, frame, remote(route));
  }

  private visitContents(value: Tracked, frame: Frame | undefined, route: Route): void {
    for (const write of value.writes ?? []) {
      this.add(write.value, frame, inside(route));
      this.add(write.computedKey?.value, frame, as('operand', route));
    }
    for (const copy of value.copies ?? []) this.add(copy.from, frame, inside(route));
    for (const member of value.members?.values() ?? []) if (member.writes) this.visitContents(member, frame, route);
    if (!this.includesRemote) return;
    // A builder takes its contents through its methods.
    for (const { call, position } of value.handoffs ?? []) {
      if (position === RECEIVER) for (const argument of call.args) this.add(argument, frame, remote(route));
    }
  }
}

function as(role: Role, route: Route): Route {
  return {
    role,
    handoff: undefined,
    isRemote: route.isRemote,
    isSideArgument: route.isSideArgument,
    depth: route.depth,
  };
}

function remote(route: Route): Route {
  return {
    role: 'operand',
    handoff: undefined,
    isRemote: true,
    isSideArgument: route.isSideArgument,
    depth: route.depth,
  };
}

/**
 * `context` in `encode(value, context)`: a named bag of options, or a result that serves several calls. What it is
 * made from steers how the value is encoded, but is not carried in it.
 */
function isContext(value: Tracked, { isSideArgument }: Route): boolean {
  const uses = value.mentions?.length ?? 0;
  return isSideArgument && (value.kind === 'call' ? !value.isNew && uses > 1 : value.kind === 'object' && uses > 0);
}

function inside(route: Route): Route {
  return { ...as(route.role === 'exact' ? 'held' : route.role, route), depth: route.depth + 1 };
}

/** The places in the conversion's own code that these values are made from. */
export function originsOf(values: readonly Bound[], includesRemote: boolean, route = DIRECT): Origins {
  const search = new Search(includesRemote);
  for (const { value, frame } of values) search.add(value, frame, route);
  search.run();
  const { places, isGiven, lacksArgument, runsCode } = search;
  return { places, isGiven, lacksArgument, runsCode };
}
