import { discoverCandidates, discoverFedObjects, type Grounds } from '../../conversions/discover/candidates.js';
import { membersIn } from '../../conversions/discover/evidence.js';
import { flowOf } from '../../conversions/flow/file-flow.js';
import { type FunctionValue, isIndex, rootOf, type Tracked, trackedOptionsOf } from '../../conversions/flow/values.js';
import { cached } from '../../core/cached.js';
import { functionNameOf, namedFunctionAround, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../lists/names.js';
import { Code, signatureOf } from './code.js';

/** The config is not read yet, and may ask for any overlap of type names. */
const ANY_NAME_SIMILARITY = 0;

/** What syntax alone says of code that may be a conversion. */
export interface Sketch {
  /** Its own code, and the code that gives its two sides their types. */
  readonly code: string;
  /** The identifiers in that code. */
  readonly names: ReadonlySet<string>;
  /** The keys that it writes, and those that its function reads from its sources, in the loose spelling. */
  readonly keys: ReadonlySet<string>;
  /** The functions that it lies in. */
  readonly holders: readonly string[];
  /** It may have a finding although it names no field: it is in a converter, or it spreads. */
  readonly isOpen: boolean;
}

function sourcesOf(target: Tracked): Set<Tracked> {
  const given = [...(target.writes ?? []).map(({ value }) => value), ...(target.kind === 'call' ? target.args : [])];
  const spread = (target.copies ?? []).flatMap(({ from }) => trackedOptionsOf(from));
  return new Set([...given.flatMap(membersIn).map(({ owner }) => owner), ...spread]);
}

function functionsAround(scope: FunctionValue | undefined): ts.FunctionLikeDeclaration[] {
  return scope ? [scope.node, ...functionsAround(scope.outer)] : [];
}

/** The annotations, assertions, callee or tag that give a value its type where it stands. */
function contextOf(node: ts.Node): (ts.Node | undefined)[] {
  const wrapper = outermostWrapperOf(node);
  const { parent } = wrapper;
  const asserted = (wrapper as Partial<ts.AsExpression>).type;
  if (ts.isAwaitExpression(parent) || ts.isArrayLiteralExpression(parent)) return [asserted, ...contextOf(parent)];
  if (ts.isPropertyAssignment(parent)) return [asserted, parent.name, ...contextOf(parent.parent)];
  if (ts.isJsxOpeningLikeElement(parent)) return [parent.tagName];
  if (ts.isCallOrNewExpression(parent)) return [asserted, parent.expression, ...(parent.typeArguments ?? [])];
  if (ts.isBinaryExpression(parent)) return [asserted, parent.left];
  return [asserted, ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) ? parent.type : undefined];
}

/** Where a value comes from, without the arguments and keys that do not change its type. */
function originOf(value: Tracked): (ts.Node | undefined)[] {
  const root = rootOf(value);
  if (root.kind === 'call') return [root.calleeNode, ...(root.node.typeArguments ?? []), ...contextOf(root.node)];
  if (root.kind === 'rest') return [root.node.parent];
  if (root.kind !== 'input') return contextOf(root.node);
  return [ts.isParameter(root.node) ? root.node.type : ts.isIdentifier(root.node) ? root.node : undefined];
}

/** A callback or an element inside a value is a conversion of its own, if it is one. */
function withoutBodies(node: ts.Node): readonly ts.Node[] | undefined {
  return ts.isBlock(node) || ts.isJsxElement(node) || ts.isJsxFragment(node) ? [] : undefined;
}

function sketchOf(target: Tracked, grounds: Grounds | undefined, file: ts.SourceFile): Sketch {
  const code = new Code(file);
  const sources = [...sourcesOf(target)];
  const functions = functionsAround(target.scope);
  const parts = [
    ...(target.kind === 'call' ? (target.node.arguments ?? []) : []),
    ...[...(target.writes ?? []), ...(target.copies ?? [])].map(({ node }) => node),
    ...(target.handoffs ?? []).map(({ call }) => call.calleeNode),
    ...(target.returns ?? []).flatMap(({ from }) => signatureOf(from.node)),
    ...[target, ...sources].flatMap(originOf),
  ];
  for (const part of parts) code.add(part, withoutBodies);
  if (grounds === 'converter') for (const part of functions.flatMap(signatureOf)) code.add(part);
  const read = sources.flatMap(({ members }) => [...(members?.keys() ?? [])]);
  const keys = [...(target.writes ?? []).map(({ key }) => key), ...read].filter((key) => !isIndex(key));
  return {
    code: code.text,
    names: code.names,
    keys: new Set(keys.map(looseName)),
    holders: functions.flatMap((each) => functionNameOf(each) ?? []),
    isOpen: grounds === 'converter' || target.copies !== undefined,
  };
}

/** Every object of a file that the engine would look at. Most turn out to be no conversions once types are known. */
export function sketchesOf(file: ts.SourceFile): Sketch[] {
  const flow = flowOf(file);
  const candidates = discoverCandidates(flow, ANY_NAME_SIMILARITY);
  const targets = new Set([...candidates.keys(), ...discoverFedObjects(flow)]);
  return [...targets].map((target) => sketchOf(target, candidates.get(target), file));
}

/** A function, and what it does for a conversion that calls it or that it calls. */
export interface Helper {
  /** The keys that it fills from a field of some object. */
  readonly copied: Set<string>;
  readonly callees: Set<string>;
}

/** The named functions of a file. Those that share a name are taken as one. */
export function helpersOf(file: ts.SourceFile): Map<string, Helper> {
  const flow = flowOf(file);
  const helpers = new Map<string, Helper>();
  const helperAt = (node: ts.Node): Helper | undefined => {
    const name = namedFunctionAround(node);
    return name === undefined ? undefined : cached(helpers, name, () => ({ copied: new Set(), callees: new Set() }));
  };
  for (const node of flow.functions.keys()) helperAt(node);
  for (const [callee, calls] of flow.calls) for (const { node } of calls) helperAt(node)?.callees.add(callee);
  for (const { writes = [] } of flow.written)
    for (const { key, value, node } of writes)
      if (membersIn(value).some((read) => looseName(read.key) === looseName(key))) helperAt(node)?.copied.add(key);
  return helpers;
}
