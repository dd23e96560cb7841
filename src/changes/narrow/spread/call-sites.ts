import { cached } from '../../../core/cached.js';
import { calleeOf } from '../../../conversions/calls/callees.js';
import type { Tracer } from '../../../conversions/calls/tracer.js';
import { flowOf } from '../../../conversions/flow/file-flow.js';
import { keyOf, outermostWrapperOf } from '../../../core/syntax.js';
import type { CallValue, FunctionValue, ObjectValue } from '../../../conversions/flow/values.js';
import ts from '../../../core/typescript.cjs';
import { sectionsOf } from '../edits/sections.js';
import type { References } from './references.js';

/** A declaration under whose name a function, or with `isFactory` something that returns it, is known. */
interface Holder {
  readonly node: ts.Node;
  readonly names: readonly string[];
  readonly isFactory: boolean;
}

function holderAt(node: ts.Node, isFactory: boolean): Holder | undefined {
  const { name } = node as ts.NamedDeclaration;
  const section = sectionsOf(node.getSourceFile()).get(node);
  const names = section?.names ?? [(name && keyOf(name)) ?? []].flat();
  return names.length > 0 ? { node, names, isFactory } : undefined;
}

/** The declaration that takes over the type of an expression, and with it the knowledge of a function's body. */
function holderAround(start: ts.Node, isFactory: boolean): Holder | undefined {
  const { parent } = start;
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === start)) {
    const factory = ts.findAncestor(parent, ts.isFunctionLike);
    return factory && !factory.type ? (holderAt(factory, true) ?? holderAround(factory, true)) : undefined;
  }
  if (ts.isExpression(parent) || ts.isSpreadAssignment(parent)) return holderAround(parent, isFactory);
  return ts.isExportAssignment(parent) || 'initializer' in parent || ts.isShorthandPropertyAssignment(parent)
    ? holderAt(parent, isFactory)
    : undefined;
}

function callsIn(file: ts.SourceFile): CallValue[] {
  const { calls, constructions } = flowOf(file);
  return [...new Set([...calls.values(), constructions].flat())];
}

/** The calls that may run a function, under whatever name, and the elements that may render it. */
export class CallSites {
  private readonly byCallee = new Map<FunctionValue, readonly (CallValue | ObjectValue)[]>();
  private readonly byFile = new Map<ts.SourceFile, readonly CallValue[]>();
  private readonly byCalleeNode = new Map<ts.SourceFile, ReadonlyMap<ts.Node, CallValue[]>>();

  constructor(
    private readonly tracer: Tracer,
    private readonly references: References,
  ) {}

  in(file: ts.SourceFile): readonly CallValue[] {
    return cached(this.byFile, file, () => callsIn(file));
  }

  of(callee: FunctionValue): readonly (CallValue | ObjectValue)[] {
    return cached(this.byCallee, callee, () => {
      const isItsOwn = (site: CallValue | ObjectValue): boolean =>
        site.kind === 'object' || calleeOf(this.tracer, site) === callee;
      return callee.given ? [] : [...this.sitesByName(callee.node)].filter(isItsOwn);
    });
  }

  private byCalleeNodeIn(file: ts.SourceFile): ReadonlyMap<ts.Node, CallValue[]> {
    return cached(this.byCalleeNode, file, () => {
      const index = new Map<ts.Node, CallValue[]>();
      for (const call of this.in(file)) cached(index, call.calleeNode, () => []).push(call);
      return index;
    });
  }

  private sitesByName(node: ts.FunctionLikeDeclaration): Set<CallValue | ObjectValue> {
    const isConstructor = ts.isConstructorDeclaration(node);
    const sites = new Set<CallValue | ObjectValue>();
    const holders = new Map<ts.Node, Holder>();
    const add = (holder: Holder | undefined): void => {
      if (holder) cached(holders, holder.node, () => holder);
    };
    add(holderAt(isConstructor ? node.parent : node, false) ?? holderAround(node, false));
    for (const { node: declaration, names, isFactory } of holders.values()) {
      for (const { node: use, isSure } of names.flatMap((name) => this.references.usesOf(declaration, name))) {
        const file = use.getSourceFile();
        if (use === file) {
          for (const call of this.in(file)) sites.add(call);
          continue;
        }
        const named = ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
        const { parent } = outermostWrapperOf(named);
        const isCalled = ts.isCallOrNewExpression(parent) && parent.expression === outermostWrapperOf(named);
        if (ts.isTypeNode(parent) && !ts.isExpressionWithTypeArguments(parent)) continue;
        const { calls, objects } = flowOf(file);
        for (const call of this.byCalleeNodeIn(file).get(named) ?? []) sites.add(call);
        if (ts.isJsxOpeningLikeElement(parent)) {
          for (const props of objects) if (props.node === parent.attributes) sites.add(props);
        } else if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
          for (const call of calls.get('super') ?? []) sites.add(call);
          add(holderAt(parent.parent.parent, false));
        } else if (isCalled ? isFactory : isSure || ts.isBindingElement(parent)) {
          add(ts.isBindingElement(parent) ? holderAt(parent, isFactory) : holderAround(named, isFactory && !isCalled));
        }
      }
    }
    return sites;
  }
}
