import { membersBehind } from '../../conversions/discover/signs.js';
import { flowOf } from '../../conversions/flow/file-flow.js';
import { rootOf, type Tracked } from '../../conversions/flow/values.js';
import { cached } from '../../core/cached.js';
import { functionNameOf, lastNameOf, namedFunctionAround } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';

/** A function, and the part that it may have in a conversion elsewhere. */
export interface Helper {
  /** The fields that it reads from its parameters, if it returns anything that could hold them. */
  readonly read: Set<string>;
  /** Each field that it copies into an object which other code sees, with the functions that also fill that object. */
  readonly copied: Map<string, string[]>;
  readonly callees: Set<string>;
}

function otherFillersOf(target: Tracked): string[] {
  const root = rootOf(target);
  const calls = [...(root.kind === 'call' ? [root] : []), ...(root.handoffs ?? []).map(({ call }) => call)];
  return calls.flatMap(({ calleeNode }) => lastNameOf(calleeNode) ?? []);
}

/** The named functions of a file. Those that share a name are taken as one. */
export function helpersIn(file: ts.SourceFile): Map<string, Helper> {
  const flow = flowOf(file);
  const helpers = new Map<string, Helper>();
  const helperNamed = (name: string | undefined): Helper | undefined =>
    name === undefined
      ? undefined
      : cached(helpers, name, () => ({ read: new Set(), copied: new Map(), callees: new Set() }));
  for (const { node, parameters, returns } of flow.functions.values()) {
    const helper = helperNamed(functionNameOf(node));
    if (returns.length === 0) continue;
    for (const key of parameters.flatMap(({ members }) => [...(members?.keys() ?? [])])) helper?.read.add(key);
  }
  for (const [callee, calls] of flow.calls)
    for (const { node } of calls) helperNamed(namedFunctionAround(node))?.callees.add(callee);
  for (const target of flow.written) {
    if (target.kind === 'object' && (!target.returns || ts.isJsxAttributes(target.node))) continue;
    const fillers = otherFillersOf(target);
    for (const { key, value, node } of target.writes ?? [])
      if (membersBehind(value).length > 0) helperNamed(namedFunctionAround(node))?.copied.set(key, fillers);
  }
  return helpers;
}
