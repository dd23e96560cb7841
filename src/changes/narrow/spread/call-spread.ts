import { calleeOf } from '../../../conversions/calls/callees.js';
import { parameterFor } from '../../../conversions/calls/frames.js';
import type { Tracer } from '../../../conversions/calls/tracer.js';
import { flowOf } from '../../../conversions/flow/file-flow.js';
import {
  type CallValue,
  type FunctionValue,
  type Handoff,
  type InputValue,
  optionsOf,
  rootOf,
  type Tracked,
  trackedOptionsOf,
  treeOf,
  type Value,
} from '../../../conversions/flow/values.js';
import ts from '../../../core/typescript.cjs';
import type { Budget } from '../budget.js';
import { type Section, sectionAround } from '../edits/sections.js';
import type { CallSites } from './call-sites.js';

const PRIMITIVE = /^(?:Promise<)?(?:[\s|[\]]|\b(?:string|number|boolean|bigint|void|null|undefined)\b)+>?$/;

export function isPrimitive(type: ts.TypeNode | undefined): boolean {
  return !!type && PRIMITIVE.test(type.getText());
}

export function mayBeObject({ node }: InputValue): boolean {
  return !ts.isParameter(node) || !isPrimitive(node.type);
}

/** The parameters that may get an argument as an object. */
export function parametersFor(tracer: Tracer, { call, position }: Handoff): InputValue[] {
  const callee = calleeOf(tracer, call);
  if (typeof callee === 'string') return [];
  const parameter = parameterFor(callee, call, position);
  const parameters = parameter ? [parameter] : position < 0 ? [] : callee.parameters;
  return parameters.filter(mayBeObject);
}

export function valuesAt(call: CallValue): Tracked[] {
  return [call, call.receiver ?? [], call.args].flat().flatMap(trackedOptionsOf);
}

/** A value, and everything that is in it or is copied into it. */
function contentsOf(start: Value): Set<Tracked> {
  const contents = new Set(trackedOptionsOf(start));
  for (const value of contents) {
    const inner = [
      ...(value.members?.values() ?? []),
      ...(value.writes ?? []).map((write) => write.value),
      ...(value.copies ?? []).map(({ from }) => from),
      ...(value.kind === 'rest' ? [value.whole] : []),
    ];
    for (const each of inner.flatMap(trackedOptionsOf)) contents.add(each);
  }
  return contents;
}

/**
 * Spreads edited code along calls. A conversion looks into the functions that it calls, to any depth. It also looks at
 * what its callers do with its source and its target, and at their callers while those only pass the target on.
 */
export class CallSpread {
  readonly reached = new Set<Section>();
  /** The calls that do something else, or whose values are treated in another way. */
  readonly calls = new Set<CallValue>();
  private readonly functions = new Set<FunctionValue>();
  private readonly shared = new Set<Tracked>();
  private readonly givenTargets = new Set<InputValue>();
  private readonly makers = new Set<FunctionValue>();

  constructor(
    private readonly tracer: Tracer,
    private readonly sites: CallSites,
    private readonly budget: Budget,
  ) {}

  alter(section: Section): void {
    const isInside = (node: ts.Node): boolean => sectionAround(node) === section;
    const file = section.node.getSourceFile();
    for (const [node, each] of flowOf(file).functions) if (isInside(node)) this.functions.add(each);
    for (const call of this.sites.in(file)) {
      if (!isInside(call.node)) continue;
      this.budget.spend();
      this.calls.add(call);
      const callee = calleeOf(this.tracer, call);
      if (typeof callee !== 'string') this.include(callee.node);
      for (const given of call.args.flatMap(optionsOf)) if (given.kind === 'function') this.include(given.node);
    }
  }

  /** The sections that run altered code, at any depth. */
  findCallers(): Section[] {
    for (const each of this.functions) this.rise(each);
    return [...this.functions].flatMap(({ node }) => sectionAround(node) ?? []);
  }

  /** Each set grows while it is walked, and only feeds those after it. */
  settle(): void {
    for (const call of this.calls) for (const value of valuesAt(call)) this.share(value);
    for (const value of this.shared) this.descend(value);
    for (const input of this.givenTargets) this.followTarget(input);
    for (const maker of this.makers) this.followResult(maker);
  }

  private include(node: ts.Node): void {
    const section = sectionAround(node);
    if (section) this.reached.add(section);
  }

  private rise(callee: FunctionValue): void {
    this.budget.spend();
    this.include(callee.node);
    if (callee.outer) this.functions.add(callee.outer);
    for (const site of [...this.sites.of(callee), ...(callee.handoffs ?? []).map(({ call }) => call)]) {
      this.include(site.node);
      if (site.kind === 'call') this.calls.add(site);
      if (site.scope) this.functions.add(site.scope);
    }
  }

  private share(start: Tracked): void {
    for (const value of contentsOf(start)) this.shared.add(value);
    for (let value = start; value.kind === 'member'; value = value.owner) this.shared.add(value.owner);
  }

  /** Into the functions that get a value beside a call that differs, or that made it. */
  private descend(value: Tracked): void {
    const root = rootOf(value);
    if (root.kind !== 'input') this.include(root.node);
    for (const handoff of value.handoffs ?? []) {
      for (const parameter of parametersFor(this.tracer, handoff)) {
        this.include(parameter.node);
        this.givenTargets.add(parameter);
      }
    }
    if (root.kind === 'call') this.enterMaker(root);
  }

  private followTarget(input: InputValue): void {
    this.budget.spend();
    for (const value of treeOf(input)) {
      if (value.writes ?? value.copies) this.include(input.node);
      for (const handoff of value.handoffs ?? [])
        for (const parameter of parametersFor(this.tracer, handoff)) this.givenTargets.add(parameter);
    }
  }

  private enterMaker(call: CallValue): void {
    const callee = calleeOf(this.tracer, call);
    if (typeof callee !== 'string' && !isPrimitive(callee.node.type)) this.makers.add(callee);
  }

  private followResult({ node, returns, self }: FunctionValue): void {
    this.budget.spend();
    this.include(node);
    if (self && ts.isConstructorDeclaration(node)) this.followTarget(self);
    for (const value of returns.flatMap((each) => [...contentsOf(each.value)])) {
      if (value.kind === 'call') this.enterMaker(value);
      if (value.kind === 'call' || value.kind === 'object') this.include(value.node);
    }
  }
}
