import { discoverCandidates, type Grounds, possibleReturnersOf } from '../../conversions/discover/candidates.js';
import { outputAnnotationsOf } from '../../conversions/discover/signatures.js';
import { membersBehind } from '../../conversions/discover/signs.js';
import { flowOf } from '../../conversions/flow/file-flow.js';
import { RECEIVER, type Tracked, trackedOptionsOf } from '../../conversions/flow/values.js';
import { outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { ConfiguredFile } from '../../lint/file-analysis.js';
import type { GapFinder } from './gap-finder.js';
import type { Gap } from './gaps.js';

function nodeOf(value: Tracked): ts.Node | undefined {
  if (value.kind === 'member') return value.reads[0] ?? nodeOf(value.owner);
  return value.kind === 'rest' ? trackedOptionsOf(value.whole).map(nodeOf)[0] : value.node;
}

/** What is spread into a target or gives it several fields. In a converter, one field is enough. */
function sourcesOf(target: Tracked, grounds: Grounds): Tracked[] {
  const given = [...(target.writes ?? []).map(({ value }) => value), ...(target.kind === 'call' ? target.args : [])];
  const owners = given.flatMap((value) => [...new Set(membersBehind(value).map(({ owner }) => owner))]);
  const seen = new Set<Tracked>();
  const repeated = owners.filter((owner) => seen.has(owner) || !seen.add(owner));
  const spread = (target.copies ?? []).flatMap(({ from }) => trackedOptionsOf(from));
  return [...new Set([...spread, ...(grounds === 'converter' ? owners : repeated)])];
}

/** The annotations and the callees that say what a target is meant to be. */
function expectationsOf(target: Tracked): ts.Node[] {
  const node = nodeOf(target);
  const found: (ts.Node | undefined)[] = [target.kind === 'object' ? undefined : node];
  if (node) {
    const wrapper = outermostWrapperOf(node);
    if (ts.isAssertionExpression(wrapper) || ts.isSatisfiesExpression(wrapper)) found.push(wrapper.type);
    if (ts.isVariableDeclaration(wrapper.parent)) found.push(wrapper.parent.type);
  }
  found.push(...possibleReturnersOf(target).flatMap(outputAnnotationsOf));
  for (const holder of [target, ...(target.storedIn ?? []).map((storage) => storage.holder)])
    for (const { call, position } of holder.handoffs ?? []) if (position !== RECEIVER) found.push(call.calleeNode);
  return found.filter((each) => each !== undefined);
}

/** For each would-be conversion of a file that has a side without a type, the cause. */
export function blindConversionsIn({ program, file, config }: ConfiguredFile, finder: GapFinder): Gap[] {
  const checker = program.getTypeChecker();
  const gapOf = (side: ts.Node | undefined): Gap | undefined => {
    if (!side) return undefined;
    const annotation = ts.isTypeNode(side) ? side : ts.isParameter(side) ? side.type : undefined;
    if (annotation) return finder.behind(annotation);
    // Asking for the type of an expression is slow, and in a sound project there is no need.
    return finder.mayHaveGaps && checker.getTypeAtLocation(side).flags & ts.TypeFlags.Any
      ? finder.behind(side)
      : undefined;
  };
  const blind = new Map<unknown, Gap>();
  for (const [target, grounds] of discoverCandidates(flowOf(file), config.settings.nameSimilarity)) {
    // The objects that one function returns are one conversion.
    const [key = target] = possibleReturnersOf(target);
    const sources = grounds === 'nested' || grounds === 'position' || blind.has(key) ? [] : sourcesOf(target, grounds);
    for (const side of sources.length > 0 ? [...sources.map(nodeOf), ...expectationsOf(target)] : []) {
      const gap = blind.get(key) ?? gapOf(side);
      if (gap) blind.set(key, gap);
    }
  }
  return [...blind.values()];
}
