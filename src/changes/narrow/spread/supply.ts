import { calleeOf } from '../../../conversions/calls/callees.js';
import { componentOf } from '../../../conversions/calls/elements.js';
import { isInTestFile } from '../../../conversions/calls/project.js';
import type { Tracer } from '../../../conversions/calls/tracer.js';
import { flowOf } from '../../../conversions/flow/file-flow.js';
import {
  type CallValue,
  type FunctionValue,
  RECEIVER,
  rootOf,
  type Tracked,
} from '../../../conversions/flow/values.js';
import ts from '../../../core/typescript.cjs';
import type { Budget } from '../budget.js';
import { type Section, sectionAround } from '../edits/sections.js';
import type { CallSites } from './call-sites.js';
import { isPrimitive, mayBeObject, parametersFor } from './call-spread.js';

/** The member of `this` that a value is or lies in, as each function of the class has it. */
export function twinsInClass(value: Tracked, key?: string): Tracked[] {
  if (value.kind === 'member') return twinsInClass(value.owner, value.key);
  if (value.kind !== 'input' || value.position !== RECEIVER || key === undefined) return [];
  const { functions } = flowOf(value.node.getSourceFile());
  return (ts.findAncestor(value.node, ts.isClassLike)?.members ?? []).flatMap((member) => {
    const self = functions.get((ts.isPropertyDeclaration(member) && member.initializer) || member)?.self;
    return self?.members?.get(key) ?? [];
  });
}

/** Follows values that may be made in another way to the conversions that have them as a source. */
export class Supply {
  readonly reached = new Set<Section>();
  private readonly values = new Set<Tracked>();

  constructor(
    private readonly tracer: Tracer,
    private readonly sites: CallSites,
    private readonly budget: Budget,
  ) {}

  add(value: Tracked): void {
    this.values.add(value);
  }

  /** A call may give anything else to its parameters, or may not be made at all. */
  enter(call: CallValue): void {
    const callee = isInTestFile(call.node) ? 'unseen' : calleeOf(this.tracer, call);
    if (typeof callee !== 'string') this.open(callee);
  }

  /** So may the elements of a section, to the props of their components. */
  render(section: Section): void {
    for (const props of flowOf(section.node.getSourceFile()).objects)
      if (ts.isJsxAttributes(props.node) && sectionAround(props.node) === section) this.open(this.componentFor(props));
  }

  private componentFor(value: Tracked): FunctionValue | undefined {
    if (value.kind !== 'object' || !ts.isJsxAttributes(value.node) || isInTestFile(value.node)) return undefined;
    return componentOf(this.tracer, value.node.parent);
  }

  open(callee: FunctionValue | undefined): void {
    for (const parameter of callee?.parameters.filter(mayBeObject) ?? []) this.add(parameter);
  }

  /** The functions of a section may give anything else as their results. */
  leave(section: Section): void {
    for (const [node, each] of flowOf(section.node.getSourceFile()).functions)
      if (sectionAround(node) === section) for (const site of this.resultsOf(each)) this.add(site);
  }

  private resultsOf(callee: FunctionValue): readonly Tracked[] {
    return isPrimitive(callee.node.type) || callee.returns.length === 0 ? [] : this.sites.of(callee);
  }

  /** `isOpen` says of a value that no version shows all of its making, so that an edit on the way tells nothing. */
  settle(isOpen: (value: Tracked) => boolean): void {
    for (const value of this.values) {
      const nodes = [value.kind === 'member' ? value.reads : [value.node], value.mentions ?? []].flat();
      if (isInTestFile(rootOf(value).node)) continue;
      if (value.writes ?? value.copies) for (const twin of twinsInClass(value)) this.add(twin);
      if (isOpen(value)) continue;
      this.budget.spend();
      for (const section of nodes.map(sectionAround)) if (section) this.reached.add(section);
      for (const next of this.after(value)) this.add(next);
    }
  }

  private after(value: Tracked): Tracked[] {
    const holders = (value.storedIn ?? []).flatMap(({ holder, key }) => [
      holder,
      rootOf(holder),
      ...twinsInClass(holder, key),
    ]);
    const results = (value.returns ?? []).flatMap(({ from }) => this.resultsOf(from));
    return [
      ...(value.members?.values() ?? []),
      ...(value.copiedInto ?? []),
      ...(value.rests ?? []),
      ...(value.kind === 'call' && value.gets?.kind === 'member' ? [value.gets] : []),
      ...(value.kind === 'member' && (value.writes ?? value.copies) ? [rootOf(value)] : []),
      ...holders,
      ...results,
      ...(this.componentFor(value)?.parameters ?? []),
      ...(value.handoffs ?? []).flatMap((handoff) => parametersFor(this.tracer, handoff)),
    ];
  }
}
