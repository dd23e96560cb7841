import { cached } from '../cached.js';
import type { FileFlow } from '../flow/file-flow.js';
import { lastNameOf } from '../flow/syntax.js';
import { ELEMENT, type FunctionValue, isSetterCall, type Tracked, trackedOptionsOf } from '../flow/values.js';
import ts from '../typescript.cjs';
import { copiedCallsOf, fillingCallsOf, namesakeFeedsOf, takesFieldsByPosition } from './evidence.js';
import { mayBeConverter } from './signatures.js';

export interface DiscoveryOptions {
  readonly nameSimilarity: number;
  readonly isMarkedConverter: (candidate: FunctionValue) => boolean;
}

const FACTORY = /^(?:create|make|build|new|of|from)(?![a-z])/;

export function isBuilt(value: Tracked): boolean {
  return value.kind === 'object' || (value.kind === 'call' && value.isNew);
}

/** `<div>` and its like take hundreds of attributes, which no source is meant to fill. */
export function isHostElement(value: Tracked): boolean {
  if (value.kind !== 'object' || !ts.isJsxAttributes(value.node)) return false;
  const { tagName } = value.node.parent;
  return ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);
}

/** Whether it is only another name for a target that is judged where it is made. */
function isAlias(value: Tracked): boolean {
  if (value.kind === 'call') return isSetterCall(value);
  if (value.kind !== 'member') return value.kind === 'list';
  return !!value.owner.writes?.some((write) => write.key === value.key && trackedOptionsOf(write.value).some(isBuilt));
}

function namesakeFeedsWithParts(target: Tracked, seen: Set<Tracked>): number {
  if (seen.has(target) || seen.size > 64) return 0;
  seen.add(target);
  const parts = (target.copies ?? [])
    .flatMap(({ from }) => trackedOptionsOf(from))
    .filter((part) => part.kind === 'object');
  const aliases = (target.storedIn ?? []).flatMap(({ holder, key }) => holder.members?.get(key) ?? []);
  const given =
    target.kind === 'call' && target.writes
      ? target.args.flatMap(trackedOptionsOf).filter((part) => part.kind === 'object')
      : [];
  return [...parts, ...aliases, ...given].reduce(
    (sum, part) => sum + namesakeFeedsWithParts(part, seen),
    namesakeFeedsOf(target, 2),
  );
}

function showsEvidence(target: Tracked): boolean {
  const isSimple = !target.copies && !target.storedIn && target.kind !== 'call';
  const feeds = isSimple ? namesakeFeedsOf(target, 2) : namesakeFeedsWithParts(target, new Set());
  if (feeds >= 2 || (target.kind === 'call' && takesFieldsByPosition(target))) return true;
  const isNamed = !isBuilt(target) || target.mentions !== undefined;
  const helpers = copiedCallsOf(target) + (isNamed ? fillingCallsOf(target) : 0);
  return helpers > 0 && (feeds + helpers >= 2 || (isBuilt(target) && !target.writes && !target.copies));
}

function spreadsAnInput({ copies, returns }: Tracked): boolean {
  return !!copies && !!returns?.some(({ from }) => from.given !== undefined || from.handoffs !== undefined);
}

function nestedIn(target: Tracked): Tracked[] {
  const stored = (target.writes ?? []).flatMap((write) => trackedOptionsOf(write.value));
  const copied = (target.copies ?? []).flatMap(({ from }) => trackedOptionsOf(from));
  const given = target.kind === 'call' && target.isNew ? target.args.flatMap(trackedOptionsOf) : [];
  return [...stored, ...copied, ...given].filter((value) => isBuilt(value) || value.kind === 'list');
}

/** The values of a file that may be targets of a conversion. It asks the checker nothing. */
export function discoverCandidates(flow: FileFlow, options: DiscoveryOptions): Tracked[] {
  const converters = new Map<FunctionValue, boolean>();
  const isInConverter = (scope: FunctionValue | undefined): boolean =>
    !!scope &&
    cached(
      converters,
      scope,
      () =>
        options.isMarkedConverter(scope) ||
        mayBeConverter(scope, options.nameSimilarity) ||
        (!!scope.given && isInConverter(scope.outer)),
    );

  const factories = [...flow.calls]
    .filter(([name]) => FACTORY.test(name))
    .flatMap(([, calls]) =>
      calls.filter((call) => lastNameOf(call.calleeNode) !== undefined && takesFieldsByPosition(call)),
    );
  const found = new Set<Tracked>();
  for (const value of new Set<Tracked>([...flow.objects, ...flow.constructions, ...factories, ...flow.written])) {
    if (isHostElement(value) || (!isBuilt(value) && isAlias(value))) continue;
    const isSpread = value.kind === 'object' && spreadsAnInput(value);
    const mayBeOutput = isBuilt(value) || value.writes?.some((write) => write.key !== ELEMENT);
    if (isSpread || showsEvidence(value) || (mayBeOutput && isInConverter(value.scope))) found.add(value);
  }
  for (const candidate of found) for (const nested of nestedIn(candidate)) found.add(nested);
  return [...found].filter((value) => value.kind !== 'list' && !isHostElement(value));
}
