import { cached } from '../../../core/cached.js';
import { contains, namedFunctionAround } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { ownTypesOf } from '../../calls/value-type.js';
import { isBuilt } from '../../discover/candidates.js';
import { membersBehind } from '../../discover/signs.js';
import { areAlternatives } from '../../flow/branches.js';
import { flowOf } from '../../flow/file-flow.js';
import { type MemberValue, rootOf, type Tracked, trackedOptionsOf, type Value } from '../../flow/values.js';
import type { Pairing } from '../../pair/pairing.js';
import { nodeOf } from '../../pair/source-type.js';
import { declarationsOf } from '../../shapes/declarations.js';
import type { Field } from '../../shapes/field.js';

interface Amendment {
  /** The object that is written to, or that a literal extends. */
  readonly object: Tracked;
  readonly node: ts.Node;
  readonly value: Value;
}

/** By key, the writes of a file to objects whose making it does not show. */
const amendmentsIn = memoised((_tracer: Tracer, file: ts.SourceFile): ReadonlyMap<string, Amendment[]> => {
  const byKey = new Map<string, Amendment[]>();
  for (const holder of flowOf(file).written) {
    const objects =
      holder.kind === 'object' ? (holder.copies ?? []).flatMap(({ from }) => trackedOptionsOf(from)) : [holder];
    for (const object of objects.filter((value) => value.kind !== 'list' && !isBuilt(value))) {
      for (const { key, node, value } of holder.writes ?? [])
        cached(byKey, key, () => []).push({ object, node, value });
    }
  }
  return byKey;
}, new Map());

function isMemberOfThis(value: Tracked, key: string): boolean {
  return (
    value.kind === 'member' && value.key === key && value.owner.kind === 'input' && ts.isFunctionLike(value.owner.node)
  );
}

/**
 * Whether a later write makes up for the missing field. A method that may never run, and writes another value, does
 * not.
 */
function makesUpFor(
  tracer: Tracer,
  { target, sources }: Pairing,
  { name }: Field,
  { node, value }: Amendment,
): boolean {
  const offered = sources.flatMap(({ fields }) => fields.find(name)?.declaration ?? []);
  const isOffered = ({ reads: [read] }: MemberValue): boolean =>
    !!read && declarationsOf(tracer.declared, read).some((declaration) => offered.includes(declaration));
  const home = target.scope?.node ?? nodeOf(target);
  const calls = flowOf(node.getSourceFile()).calls.get(namedFunctionAround(node) ?? '') ?? [];
  const runsToo = contains(home, node) || calls.some((call) => contains(home, call.node));
  return offered.length === 0 || runsToo || membersBehind(value).some(isOffered);
}

/**
 * Whether a new target, once put away, may be the object that later code gives the field to: an element that is
 * looked up again, the argument of a later step, or a member that another method of the class fills.
 */
export function isAmendedLater(tracer: Tracer, pairing: Pairing, field: Field): boolean {
  const { target, sources } = pairing;
  const site = nodeOf(target);
  if (!isBuilt(target)) return false;
  let outermost = target.scope;
  while (outermost?.given && outermost.outer) outermost = outermost.outer;
  const home = ts.findAncestor(site, ts.isClassLike);
  const keptAs = (target.storedIn ?? []).filter(({ holder }) => holder.kind === 'input').map(({ key }) => key);
  const isPutAway = (target.storedIn ?? target.handoffs) !== undefined;

  const amendments = amendmentsIn(tracer, site.getSourceFile()).get(field.name) ?? [];
  return amendments.some((amendment) => {
    const { object, node } = amendment;
    if (areAlternatives(node, site) && !ts.findAncestor(site, (around) => ts.isIterationStatement(around, false)))
      return false;
    if (home && contains(home, node) && keptAs.some((key) => isMemberOfThis(object, key)))
      return makesUpFor(tracer, pairing, field, amendment);
    if (!isPutAway || node.pos < site.end || (outermost && !contains(outermost.node, node))) return false;
    // A literal extends the target only in a callback, which may be given it.
    const isExtension = ts.isObjectLiteralElement(node);
    const root = rootOf(object);
    const isGivenObject =
      (object.kind === 'input' || (isExtension && root.kind !== 'list')) && root.scope === outermost;
    if (isGivenObject || sources.some(({ place }) => place === object || place === root)) return false;
    return tracer.shapes
      .alternatives(ownTypesOf(tracer, object))
      .some((shape) => shape.fields.get(field.name)?.declaration === field.declaration);
  });
}
