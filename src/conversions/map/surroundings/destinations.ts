import { CONVENTIONS } from '../../../core/conventions.js';
import { isAssigned, lastNameOf, nameAround, outermostWrapperOf } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';
import { looseName } from '../../../syntax/names.js';
import { callersOf } from '../../calls/callers.js';
import { componentOf } from '../../calls/elements.js';
import { argumentFor } from '../../calls/frames.js';
import { isInTestFile } from '../../calls/project.js';
import type { Tracer } from '../../calls/tracer.js';
import { ownerNodeOf } from '../../calls/value-type.js';
import { isOnOtherBranch } from '../../flow/branches.js';
import { RECEIVER, type Tracked, trackedOptionsOf } from '../../flow/values.js';
import { similarCopiesOf } from '../../pair/evidence/similar-copies.js';
import { nodeOf } from '../../pair/source-type.js';
import { contextualTypeOf } from '../../shapes/contextual-type.js';
import type { Field } from '../../shapes/field.js';
import { feedsOf } from '../../writes/feeds.js';
import { type Usage, usageOf, usageThrough } from '../../writes/usage.js';
import { isReadOnTheWay } from '../source/unused-fields.js';

/** Whether the value of an expression ends in a variable or a condition, also as the result of a `map`'s callback. */
function isKeptOrTested(node: ts.Node): boolean {
  const user = ts.findAncestor(
    node.parent,
    (outer) => ts.isStatement(outer) || ts.isVariableDeclaration(outer) || ts.isFunctionLike(outer),
  );
  if (!user) return false;
  if (ts.isArrowFunction(user)) {
    const { parent } = user;
    return ts.isCallExpression(parent) && lastNameOf(parent.expression) === 'map' && isKeptOrTested(parent);
  }
  return ts.isVariableDeclaration(user) || ts.isIfStatement(user) || ts.isIterationStatement(user, false);
}

/** A call whose result is tested or kept works on the value and takes it nowhere, unless it sets up an object. */
function takesAway(call: ts.CallExpression | ts.NewExpression, argument: ts.Node): boolean {
  // A list after a callback holds what the callback depends on.
  if (ts.isArrayLiteralExpression(argument) && call.arguments?.some(ts.isFunctionLike)) return false;
  if (ts.isNewExpression(call) && ts.isObjectLiteralExpression(argument)) return true;
  return !ts.isPrefixUnaryExpression(outermostWrapperOf(call).parent) && !isKeptOrTested(call);
}

/** The callee, the tag or the member of `this` that an expression's value goes to. A test of it leads nowhere. */
function consumerOf(start: ts.Node): ts.Node | undefined {
  for (let node = start; !ts.isSourceFile(node); node = node.parent) {
    const { parent } = node;
    if (ts.isJsxOpeningLikeElement(parent)) return parent.tagName;
    if (ts.isJsxElement(parent)) return parent.openingElement.tagName;
    if (ts.isCallOrNewExpression(parent) && parent.expression !== node)
      return takesAway(parent, node) ? (consumerOf(parent) ?? parent.expression) : undefined;
    if (ts.isBinaryExpression(parent) && parent.right === node && isAssigned(parent.left))
      return ownerNodeOf(parent)?.kind === ts.SyntaxKind.ThisKeyword ? parent.left : undefined;
    const isTest = ts.isConditionalExpression(parent) && parent.condition === node;
    if (isTest || ts.isStatement(parent) || ts.isFunctionLike(parent) || ts.isVariableDeclaration(parent)) break;
  }
  return undefined;
}

/** Where a rest element that still holds the field is used, but for an element that has no place for it. */
function restUsesOf({ declared, shapes }: Tracer, source: Tracked, { name }: Field): ts.Node[] {
  const holding = (source.rests ?? []).filter((rest) => !source.members?.get(name)?.namedBeside?.includes(rest));
  return holding
    .flatMap(({ mentions = [] }) => mentions)
    .filter(({ parent }) => {
      const props = ts.isJsxSpreadAttribute(parent) ? contextualTypeOf(declared, parent.parent, false) : undefined;
      return (
        !ownerNodeOf(parent) &&
        (!props || shapes.alternatives([props]).some(({ kind, fields }) => kind !== 'object' || fields.get(name)))
      );
    });
}

/** Gives a search for the other call or element that gets a field of the source. A log or a check is none. */
export function destinationSearchFor(
  tracer: Tracer,
  target: Tracked,
  source: Tracked,
): (field: Field) => string | undefined {
  const site = nodeOf(target);
  const exit = ts.findAncestor(site, (node) => ts.isReturnStatement(node) || ts.isFunctionLike(node));
  const end = exit && ts.isReturnStatement(exit) && !target.scope?.given ? exit.end : Infinity;
  // A child is written to its parent's `children`, yet is a destination of its own.
  const writes = (target.writes ?? []).map(({ node }) => node).filter((node) => !ts.isJsxElement(node.parent));
  // A use in this conversion, or in a similar copy, does not count as going elsewhere.
  const copies = new Set([
    site,
    ...writes,
    ...similarCopiesOf(tracer, target, source).map((copy) => nodeOf(copy.target)),
  ]);
  const isOnPath = (use: ts.Node): boolean =>
    use.pos < end && !isOnOtherBranch(use, site) && !ts.findAncestor(use, (node) => copies.has(node));
  const consumersOf = (key: string): ts.Node[] => {
    const { reads = [], mentions = [] } = source.members?.get(key) ?? {};
    return [...reads, ...mentions].filter(isOnPath).flatMap((use) => consumerOf(use) ?? []);
  };
  // A call that also gets the carried fields is a second user of the source, and does not explain why this field is
  // missing.
  const { read = [], namesakes = [] } = feedsOf(tracer, target).contributions.get(source) ?? {};
  const carried = new Set([...namesakes].map(looseName));
  const shared = new Set([...read].filter((key) => carried.has(looseName(key))).flatMap(consumersOf));
  return (field) => {
    const passedOn = restUsesOf(tracer, source, field)
      .filter(isOnPath)
      .flatMap((use) => consumerOf(use) ?? []);
    const name = [...consumersOf(field.name), ...passedOn].find(
      (consumer) => !shared.has(consumer) && !CONVENTIONS.observingCall.test(consumer.getText()),
    );
    return name && (lastNameOf(name as ts.Expression) ?? 'a call');
  };
}

/** The caller, or the other function that a caller hands the same source to, that reads the field. */
export function otherReaderOf(tracer: Tracer, source: Tracked, { name }: Field): string | undefined {
  if (source.kind !== 'input' || !source.scope || source.position === undefined) return undefined;
  for (const call of callersOf(tracer, source.scope)) {
    const argument = isInTestFile(call.node) ? undefined : argumentFor(source, call);
    for (const given of argument ? trackedOptionsOf(argument) : []) {
      const beside = (given.handoffs ?? []).filter(
        (other) => other.call !== call && other.position !== RECEIVER && !isOnOtherBranch(other.call.node, call.node),
      );
      const reader = beside.find((other) => usageThrough(tracer, other).keys.has(name))?.call;
      if (reader) return lastNameOf(reader.calleeNode) ?? 'a call';
      if (isReadOnTheWay([given.members?.get(name) ?? []].flat(), call.node)) return nameAround(call.node);
    }
  }
  return undefined;
}

/** What a component does with its props. */
function usageByComponent(tracer: Tracer, element: ts.JsxOpeningLikeElement): Usage | undefined {
  const props = componentOf(tracer, element)?.parameters[0];
  return props && usageOf(tracer, props);
}

/** The one function that gets the target, if its body is visible and never reads the field. */
export function receiverIgnoring(tracer: Tracer, target: Tracked, field: Field): string | undefined {
  if (target.kind !== 'object' || (target.returns ?? target.storedIn ?? target.copiedInto)) return undefined;
  const [handoff, ...others] = target.handoffs ?? [];
  const element = ts.isJsxAttributes(target.node) ? target.node.parent : undefined;
  const usage = element ? usageByComponent(tracer, element) : handoff && usageThrough(tracer, handoff);
  if (!usage || usage.whole || usage.keys.size === 0 || usage.keys.has(field.name) || others.length > 0)
    return undefined;
  if (target.members?.has(field.name)) return undefined;
  return element?.tagName.getText() ?? (handoff && lastNameOf(handoff.call.calleeNode));
}
