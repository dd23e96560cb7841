import { cached } from '../../../core/cached.js';
import { SEARCH_LIMITS } from '../../../core/limits.js';
import { functionNameOf, nameNodeOf } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';
import { chainAround } from '../../calls/aliases.js';
import { calleeOf } from '../../calls/callees.js';
import { callersOf } from '../../calls/callers.js';
import { elementsOf } from '../../calls/elements.js';
import { argumentFor } from '../../calls/frames.js';
import { constantKeysOf } from '../../calls/keys.js';
import { filesMentioning, isInTestFile } from '../../calls/project.js';
import type { Tracer } from '../../calls/tracer.js';
import { ownerNodeOf } from '../../calls/value-type.js';
import { flowOf } from '../../flow/file-flow.js';
import {
  type CallValue,
  ELEMENT,
  type FunctionValue,
  isIndex,
  isTracked,
  memberOf,
  type MemberValue,
  NOTHING,
  type ObjectValue,
  RECEIVER,
  type Tracked,
  type Value,
  type Write,
} from '../../flow/values.js';
import { inheritedResultsOf } from '../../shapes/contextual-type.js';
import { declarationsOf } from '../../shapes/declarations.js';
import type { Field } from '../../shapes/field.js';
import { fillOf } from '../../writes/fill.js';

/** A call's strings are a list of columns when they name this many, and more than this share of those that are read. */
const MIN_LISTED_COLUMNS = 2;
const LISTED_SHARE = 0.5;

/** A call through an interface or a base class does not show which method it runs. */
function mayBeCalledThroughBase(tracer: Tracer, callee: FunctionValue): boolean {
  const name = functionNameOf(callee.node) ?? '';
  if (inheritedResultsOf(tracer.checker, callee.node).length === 0) return false;
  const calls = filesMentioning(tracer, name).flatMap((file) => flowOf(file).calls.get(name) ?? []);
  return calls.some((call) => calleeOf(tracer, call) !== callee);
}

/** `this` in each function of its class, and the initial value of one member, if only that class can write it. */
function ownersOfPrivate(
  tracer: Tracer,
  { owner, reads: [read] }: MemberValue,
): { selves: Tracked[]; initial: Value } | undefined {
  const [declaration] =
    read && owner.kind === 'input' && owner.position === RECEIVER ? declarationsOf(tracer.declared, read) : [];
  if (!declaration || !ts.isPropertyDeclaration(declaration) || ts.getDecorators(declaration)) return undefined;
  if (!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private)) return undefined;
  const { functions, constants } = flowOf(declaration.getSourceFile());
  const members = declaration.parent.members.map((member) =>
    ts.isPropertyDeclaration(member) ? member.initializer : member,
  );
  return {
    selves: members.flatMap((member) => (member && functions.get(member)?.self) ?? []),
    initial: constants.get(declaration) ?? NOTHING,
  };
}

/** The calls of a function and the elements that render it, if there are some and no other code can be calling it. */
function allCallersOf(tracer: Tracer, callee: FunctionValue): (CallValue | ObjectValue)[] | undefined {
  const { node } = callee;
  if (callee.handoffs ?? callee.isListed ?? mayBeCalledThroughBase(tracer, callee)) return undefined;
  const calls = [...callersOf(tracer, callee), ...elementsOf(tracer, callee)].filter(
    (call) => !isInTestFile(call.node) && call.scope !== callee,
  );
  const holder = ts.isClassLike(node.parent) ? node.parent : (nameNodeOf(node)?.parent ?? node);
  const flagsOf = (declaration: ts.Node): ts.ModifierFlags =>
    ts.getCombinedModifierFlags(declaration as ts.Declaration);
  const isOffered =
    ts.isObjectLiteralElement(holder) ||
    (!!(flagsOf(holder) & ts.ModifierFlags.Export) && !(flagsOf(node) & ts.ModifierFlags.Private));
  // What is exported, yet called from no other file, is there for callers that the program does not hold.
  const isCalledFromAfar = calls.some((call) => call.node.getSourceFile() !== node.getSourceFile());
  const isOwnHelper = calls.every(
    (call) => call.kind === 'call' && ownerNodeOf(call.calleeNode)?.kind === ts.SyntaxKind.ThisKeyword,
  );
  return calls.length > 0 && (isCalledFromAfar || isOwnHelper || !isOffered) ? calls : undefined;
}

/** The last words of the strings that a call is given, as the columns in `select('id', 'users.name')` are. */
function wordsGivenTo(tracer: Tracer, { args }: CallValue): string[] {
  return args
    .flatMap((value) => (value.kind === 'constant' || !isTracked(value) ? value : memberOf(value, ELEMENT)))
    .flatMap((value) => constantKeysOf(tracer, { value, frame: undefined }) ?? [])
    .flatMap((text) => text.match(/[\w*]+$/) ?? []);
}

/** Follows a value back to all the code that makes it, to see whether any gives it one field. */
class Producers {
  private readonly seen = new Map<Value, Set<string>>();
  private steps = 0;

  constructor(
    private readonly tracer: Tracer,
    /** The fields of the source that the conversion reads. */
    private readonly readKeys: readonly string[],
  ) {}

  /** Whether `value` may have something under `path`. What cannot be followed may. */
  mayHold(value: Value, path: readonly string[]): boolean {
    const paths = cached(this.seen, value, () => new Set());
    if (paths.has(path.join())) return false;
    paths.add(path.join());
    if (path.length === 0 || (this.steps += 1) > SEARCH_LIMITS.producers) return true;
    if (value.kind === 'constant') return false;
    if (value.kind === 'choice') return value.options.some((option) => this.mayHold(option, path));
    if (!isTracked(value)) return true;
    return this.isGiven(value, path) || this.isMadeWith(value, path);
  }

  /** Whether code writes under `path` into a value that is already there. */
  private isGiven(value: Tracked, path: readonly string[]): boolean {
    const [key, ...rest] = path;
    const isWritten = (write: Write): boolean =>
      (write.key === key || write.key === ELEMENT) && this.mayHold(write.value, rest);
    if (value.writes?.some(isWritten) || value.copies?.some(({ from }) => this.mayHold(from, path))) return true;
    const inner = rest.length > 0 ? value.members?.get(key ?? '') : undefined;
    return !!inner && this.isGiven(inner, rest);
  }

  private isMadeWith(value: Tracked, path: readonly string[]): boolean {
    const { tracer } = this;
    switch (value.kind) {
      case 'object': {
        const fill = fillOf(tracer, value);
        return fill.isExposed || !!fill.writes.get(path[0] ?? '')?.some(({ frame, by }) => frame && by !== 'spread');
      }
      case 'list':
        return false;
      case 'rest':
        return this.mayHold(value.whole, path);
      case 'member': {
        const getter = value.owner.handoffs?.find(({ call }) => call.gets === value)?.call;
        if (getter) return this.mayHold(getter, path);
        const outer = [isIndex(value.key) ? ELEMENT : value.key, ...path];
        const owners = ownersOfPrivate(tracer, value);
        if (!owners) return this.mayHold(value.owner, outer);
        return this.mayHold(owners.initial, path) || owners.selves.some((self) => this.isGiven(self, outer));
      }
      case 'call': {
        const callee = calleeOf(tracer, value);
        if (typeof callee === 'string') return !this.selectsOthers(value, path);
        return (
          value.isNew || callee.returns.length === 0 || callee.returns.some((one) => this.mayHold(one.value, path))
        );
      }
      case 'input': {
        const callee = (value.position ?? RECEIVER) >= 0 ? value.scope : undefined;
        const calls = callee && allCallersOf(tracer, callee);
        const givenBy = (call: CallValue | ObjectValue): Value =>
          call.kind === 'object' ? call : (argumentFor(value, call) ?? NOTHING);
        return calls?.some((call) => this.mayHold(givenBy(call), path)) ?? true;
      }
    }
  }

  /** A query that lists its columns has those that the conversion reads, and not this one. */
  private selectsOthers(call: CallValue, path: readonly string[]): boolean {
    const [key, ...deeper] = path.filter((step) => step !== ELEMENT);
    const links = [call, ...chainAround(call)];
    const { readKeys } = this;
    const countIn = (words: readonly string[]): number => readKeys.filter((read) => words.includes(read)).length;
    const selection = links.find((link) => countIn(wordsGivenTo(this.tracer, link)) >= MIN_LISTED_COLUMNS);
    const words = links.flatMap((link) => (link.method === selection?.method ? wordsGivenTo(this.tracer, link) : []));
    const isList = !!selection && countIn(words) > LISTED_SHARE * readKeys.length && !words.includes('*');
    return isList && deeper.length === 0 && !words.includes(key ?? '');
  }
}

/** Whether all the code that makes a source is visible, and none of it gives it this field. */
export function isNeverGiven(tracer: Tracer, source: Tracked, { name }: Field): boolean {
  const readKeys = [...(source.members?.values() ?? [])].filter(({ reads }) => reads.length > 0).map(({ key }) => key);
  return !new Producers(tracer, readKeys).mayHold(source, [name]);
}
