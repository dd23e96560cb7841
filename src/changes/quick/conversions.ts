import {
  discoverCandidates,
  discoverFedObjects,
  type Grounds,
  isHostElement,
} from '../../conversions/discover/candidates.js';
import { inputAnnotationsOf, mayBeConverter, outputAnnotationsOf } from '../../conversions/discover/signatures.js';
import { membersBehind } from '../../conversions/discover/signs.js';
import { flowOf } from '../../conversions/flow/file-flow.js';
import {
  type FunctionValue,
  isIndex,
  keysBetween,
  optionsOf,
  RECEIVER,
  rootOf,
  type Tracked,
  trackedOptionsOf,
  type Value,
} from '../../conversions/flow/values.js';
import { annotationOf } from '../../conversions/shapes/annotations.js';
import { DEFAULT_SETTINGS } from '../../core/settings/settings.js';
import { functionNameOf, lastNameOf, outermostWrapperOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { FileRecord } from '../../syntax/file-record.js';
import { looseName } from '../../syntax/names.js';
import { Code, type Parts } from './code.js';
import { typePartsOf } from './type-parts.js';

/** What syntax alone says of code that may be a conversion. */
export interface PossibleConversion {
  /** What tells it from its other version: what it writes, and `code`. */
  readonly text: string;
  /** The code that gives its two sides their types, and the helpers that make its values. */
  readonly code: Code;
  /** The modules from which its sides may get their types. */
  readonly modules: readonly string[];
  /** The keys that it writes, and those that its function reads from each source, in the loose spelling. */
  readonly sides: readonly (readonly string[])[];
  /** The keys that lead to its sides, as `draft` does in `this.draft.title`. */
  readonly pathKeys: readonly string[];
  /** The functions that it lies in. */
  readonly holders: readonly string[];
  /** It may have a finding although it names no field: it is in a converter, or it spreads. */
  readonly isOpen: boolean;
}

/** Two fields that are given to a call, or stored under other names, are everywhere, and are hardly ever a conversion. */
const MIN_UNMATCHED_FIELDS = 3;

function valuesGivenTo(target: Tracked): Value[] {
  return [...(target.writes ?? []).map(({ value }) => value), ...(target.kind === 'call' ? target.args : [])];
}

function sourcesOf(target: Tracked): Set<Tracked> {
  const spread = (target.copies ?? []).flatMap(({ from }) => trackedOptionsOf(from));
  return new Set([
    ...valuesGivenTo(target)
      .flatMap(membersBehind)
      .map(({ owner }) => owner),
    ...spread,
  ]);
}

/** How many of its values, at most, are read from one object. */
function mostFieldsFromOne(target: Tracked): number {
  const counts = new Map<Tracked, number>();
  for (const value of valuesGivenTo(target))
    for (const owner of new Set(membersBehind(value).map((member) => member.owner)))
      counts.set(owner, (counts.get(owner) ?? 0) + 1);
  return [...counts.values()].reduce((most, count) => Math.max(most, count), 0);
}

function functionsAround(scope: FunctionValue | undefined): FunctionValue[] {
  return scope ? [scope, ...functionsAround(scope.outer)] : [];
}

function signatureOf(value: FunctionValue): ts.Node[] {
  return [...inputAnnotationsOf(value), ...outputAnnotationsOf(value)];
}

/** The annotations, assertions, callee or tag that give a value its type where it stands. */
function contextOf(node: ts.Node): Parts {
  const wrapper = outermostWrapperOf(node);
  const { parent } = wrapper;
  const asserted = (wrapper as Partial<ts.AsExpression>).type;
  if (ts.isAwaitExpression(parent) || ts.isArrayLiteralExpression(parent)) return [asserted, ...contextOf(parent)];
  if (ts.isPropertyAssignment(parent)) return [asserted, parent.name, ...contextOf(parent.parent)];
  if (ts.isJsxOpeningLikeElement(parent)) return [parent.tagName];
  if (ts.isCallOrNewExpression(parent)) return [asserted, parent.expression, ...(parent.typeArguments ?? [])];
  if (ts.isBinaryExpression(parent)) return [asserted, parent.left];
  if (ts.isVariableDeclaration(parent)) return [asserted, annotationOf(parent)];
  return [asserted, ts.isPropertyDeclaration(parent) ? parent.type : undefined];
}

/** Where a value comes from. What a call is given may decide its result, as a `select` does. */
function originOf(value: Tracked, isSource: boolean): Parts {
  const root = rootOf(value);
  if (root.kind === 'call')
    return [
      ...(isSource ? [root.node] : [root.calleeNode, ...(root.node.typeArguments ?? [])]),
      ...contextOf(root.node),
    ];
  if (root.kind === 'rest') return [root.node.parent, root.node.parent.parent];
  if (root.kind !== 'input') return contextOf(root.node);
  if (root.position === RECEIVER) return [ts.findAncestor(root.node, ts.isClassLike)?.name];
  if (!ts.isParameter(root.node)) return [ts.isIdentifier(root.node) ? root.node : undefined];
  return [
    root.node,
    ...(annotationOf(root.node) ? [] : (root.scope?.handoffs ?? []).map(({ call }) => call.calleeNode)),
  ];
}

/** The type guards and assertions that may narrow a value. */
function guardsOf(value: Tracked): Parts {
  const isTested = ({ parent }: ts.Node): boolean =>
    ts.isIfStatement(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isBinaryExpression(parent);
  const calls = (value.handoffs ?? []).map(({ call }) => call);
  return calls
    .filter(({ node, calleeNode }) => isTested(node) || lastNameOf(calleeNode)?.startsWith('assert'))
    .map(({ calleeNode }) => calleeNode);
}

/** The fields that a value is read from. The helpers that make it, or the constant that it is, go into `code`. */
function describe(value: Value, code: Code): string[] {
  for (const option of optionsOf(value)) {
    if (option.kind === 'call' && option.args.some(({ kind }) => kind === 'input' || kind === 'member'))
      code.add([option.calleeNode], typePartsOf);
    else if (option.kind === 'constant') code.add([option.node], typePartsOf);
  }
  return membersBehind(value).map(({ key }) => key);
}

function conversionInto(target: Tracked, grounds: Grounds | undefined, source: FileRecord): PossibleConversion {
  const code = new Code(source);
  const sources = [...sourcesOf(target)];
  const functions = functionsAround(target.scope);
  const typing = [
    ...(target.handoffs ?? []).map(({ call }) => call.calleeNode),
    ...(target.returns ?? []).flatMap(({ from }) => signatureOf(from)),
    ...originOf(target, false),
    ...sources.flatMap((each) => originOf(each, true)),
    ...sources.flatMap(guardsOf),
  ];
  code.add(typing, typePartsOf);
  const modules = [...code.modules];
  const writes = (target.writes ?? []).map(({ key, value, computedKey }) => [
    key,
    computedKey?.node.getText(),
    describe(value, code),
  ]);
  const given = (target.kind === 'call' ? target.args : []).map((value) => describe(value, code));
  for (const { node } of target.copies ?? []) code.add([node], typePartsOf);
  if (grounds === 'converter') code.add(functions.flatMap(signatureOf), typePartsOf);
  const sides = [
    (target.writes ?? []).map(({ key }) => key),
    ...sources.map(({ members }) => [...(members?.keys() ?? [])]),
  ];
  return {
    text: JSON.stringify([writes, given, code.text]),
    code,
    modules,
    sides: sides.map((keys) => [...new Set(keys.filter((key) => !isIndex(key)).map(looseName))]),
    pathKeys: [target, ...sources].flatMap((side) => keysBetween(rootOf(side), side) ?? []).map(looseName),
    holders: functions.flatMap(({ node }) => functionNameOf(node) ?? []),
    isOpen: grounds === 'converter' || target.copies !== undefined,
  };
}

/** Every object of a file that the engine would look at. Most turn out to be no conversions once types are known. */
export function possibleConversionsIn(file: ts.SourceFile, source: FileRecord): PossibleConversion[] {
  const flow = flowOf(file);
  const { nameSimilarity } = DEFAULT_SETTINGS;
  const candidates = discoverCandidates(flow, nameSimilarity);
  const targets = new Set([...candidates.keys(), ...discoverFedObjects(flow)]);
  const isLikely = (target: Tracked): boolean => {
    const grounds = candidates.get(target);
    if (grounds !== undefined && grounds !== 'position') return true;
    const isConstruction = target.kind === 'call' && target.isNew && target.args.some(({ kind }) => kind === 'member');
    const isResultOfConverter = target.returns?.some(({ from }) => mayBeConverter(from, nameSimilarity));
    return isConstruction || !!isResultOfConverter || mostFieldsFromOne(target) >= MIN_UNMATCHED_FIELDS;
  };
  return [...targets].filter(isLikely).map((target) => conversionInto(target, candidates.get(target), source));
}

/** The literals that spread another object. Under `scope: 'all'`, any of them may leak a field. */
export function spreadsIn(file: ts.SourceFile, source: FileRecord): PossibleConversion[] {
  const spreading = flowOf(file).objects.filter((literal) => literal.copies && !isHostElement(literal));
  return spreading.map((literal) => conversionInto(literal, undefined, source));
}
