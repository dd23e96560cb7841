import type { Tracer } from '../../../conversions/calls/tracer.js';
import { flowOf } from '../../../conversions/flow/file-flow.js';
import { isAssigned } from '../../../core/syntax.js';
import { keysBetween, RECEIVER, rootOf, type Tracked, trackedOptionsOf } from '../../../conversions/flow/values.js';
import ts from '../../../core/typescript.cjs';
import type { Budget } from '../budget.js';
import type { Effect } from '../edits/edits.js';
import { roleOf } from '../edits/roles.js';
import { nodesOf, type Section, sectionAround, sectionsOf } from '../edits/sections.js';
import { CallSites } from './call-sites.js';
import { CallSpread, valuesAt } from './call-spread.js';
import { References } from './references.js';
import { spellingsIn } from './spellings.js';
import { Supply, twinsInClass } from './supply.js';
import { TypeSpread } from './type-spread.js';

/** A variable or a property whose value other code may read off its declaration, as it does a list of keys. */
function isConstant({ node }: Section, from: ts.Node): boolean {
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  return declarations.some((each) => {
    const { initializer } = each as ts.HasExpressionInitializer;
    if (!initializer || ts.isFunctionLike(initializer)) return false;
    return from.getSourceFile() === node.getSourceFile() || !/^(?:\{|new )/.test(initializer.getText());
  });
}

function keyInThisOf(value: Tracked): string | undefined {
  const root = rootOf(value);
  return root.kind === 'input' && root.position === RECEIVER ? keysBetween(root, value)?.[0] : undefined;
}

/** What the edited sections of one version of a project reach in it. */
export class Influence {
  readonly references: References;
  /** The sections that may do something else in the other version, whether or not their own text differs. */
  readonly altered = new Set<Section>();
  readonly types: TypeSpread;
  /** The code in which a name may stand for another declaration. */
  private readonly routes: TypeSpread;
  readonly calls: CallSpread;
  readonly supply: Supply;

  constructor(
    readonly tracer: Tracer,
    readonly budget: Budget,
    /** Unaltered code uses and calls the same in both versions, so the base need not look for it again. */
    private readonly isBase: boolean,
  ) {
    this.references = new References(tracer.program, tracer.declared, budget);
    const sites = new CallSites(tracer, this.references);
    this.types = new TypeSpread(this.references, budget);
    this.routes = new TypeSpread(this.references, budget, true);
    this.calls = new CallSpread(tracer, sites, budget);
    this.supply = new Supply(tracer, sites, budget);
  }

  /** `isAlone` says that the other version has no such section. */
  apply(section: Section, effect: Effect, isAlone: boolean): void {
    const { owner } = section;
    const role = owner ? roleOf(section) : 'other';
    this.alterCode(section);
    if (this.isBase && !isAlone) return;
    if (owner && role === 'field') this.types.alter(owner, effect === 'code' ? 'field' : 'shape');
    if (effect === 'code') return;
    if (owner && role === 'accessor') this.types.alter(owner, 'field');
    // The code that names a field which comes or goes has hold of its owner, and a field's name is often a common one.
    if (isAlone && role === 'field' && section.names.length > 0 && !this.overrides(section)) return;
    this.types.alter(section, 'shape');
    if (effect === 'route') this.routes.alter(section, 'shape');
  }

  /** Completes `altered`. */
  reroute(): void {
    for (const section of this.routes.settle()) this.alterCode(section);
  }

  /** Takes every step that is still to be taken, and gives the sections that were reached. */
  settle(isOpen: (value: Tracked) => boolean): Section[] {
    this.calls.settle();
    for (const call of this.calls.calls) {
      const section = sectionAround(call.node);
      const isAltered = !!section && this.altered.has(section);
      // Elsewhere, only a literal is made in another way by the function that it is given to.
      for (const value of valuesAt(call)) if (!isAltered && value.kind === 'object') this.supply.add(value);
      if (isAltered) this.supply.enter(call);
    }
    this.supply.settle(isOpen);
    return [...this.types.settle(), ...this.calls.reached, ...this.supply.reached];
  }

  alterCode(section: Section): void {
    if (this.altered.has(section)) return;
    this.altered.add(section);
    this.types.include(section);
    this.calls.alter(section);
    if (!this.isBase) this.supply.leave(section);
    this.supply.render(section);
    this.alterWrites(section);
    this.alterVariables(section);
    for (const use of isConstant(section, section.node) ? this.valueUsesOf(section) : []) {
      const user = sectionAround(use);
      if (user && isConstant(section, use)) this.alterCode(user);
    }
  }

  /** What one method does to a member of `this`, the others may rely on. */
  private alterWrites(section: Section): void {
    for (const holder of flowOf(section.node.getSourceFile()).written) {
      const isInside = ({ node }: { node: ts.Node }): boolean => sectionAround(node) === section;
      const [writes, copies] = [holder.writes?.filter(isInside) ?? [], holder.copies?.filter(isInside) ?? []];
      if (writes.length + copies.length === 0) continue;
      this.supply.add(holder);
      for (const twin of writes.flatMap(({ key }) => twinsInClass(holder, key))) this.supply.add(twin);
      const amended = [holder, ...copies.flatMap(({ from }) => trackedOptionsOf(from))];
      for (const key of amended.flatMap((value) => keyInThisOf(value) ?? []))
        for (const name of spellingsIn(section.node.getSourceFile(), key)) this.includeAt(name);
    }
  }

  /** A variable of a file holds all that any function assigns to it, and an object in it has all their writes. */
  private alterVariables(section: Section): void {
    const variables = [...sectionsOf(section.node.getSourceFile()).values()].filter(({ node }) =>
      ts.isVariableStatement(node),
    );
    const names = variables.length > 0 ? nodesOf(section).filter(ts.isIdentifier) : [];
    for (const variable of variables) {
      const uses = names.filter(({ text }) => variable.names.includes(text));
      if (uses.length > 0) this.calls.reached.add(variable);
      if (!uses.some(isAssigned)) continue;
      for (const user of this.valueUsesOf(variable).map(sectionAround))
        if (user?.node.getSourceFile() === section.node.getSourceFile()) this.alterCode(user);
    }
  }

  private overrides({ owner, names }: Section): boolean {
    const clauses = (owner?.node as ts.InterfaceDeclaration | undefined)?.heritageClauses ?? [];
    const bases = clauses.flatMap(({ types }) => types).map((base) => this.tracer.checker.getTypeAtLocation(base));
    return bases.some((base) => names.some((name) => base.getProperty(name)));
  }

  private includeAt(node: ts.Node): void {
    const section = sectionAround(node);
    if (section) this.calls.reached.add(section);
  }

  private valueUsesOf({ node, names }: Section): ts.Node[] {
    const { references } = this;
    const isInType = (use: ts.Node): boolean =>
      !ts.isSourceFile(use) && (ts.isTypeReferenceNode(use.parent) || ts.isTypeQueryNode(use.parent));
    return names
      .flatMap((name) => references.usesOf(node, name))
      .filter((use) => use.isSure || references.checkedDeclarationsOf(use.node).includes(node))
      .map((use) => use.node)
      .filter((use) => !isInType(use));
  }
}
