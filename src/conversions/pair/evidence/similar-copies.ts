import { cached } from '../../../core/cached.js';
import { CONVENTIONS } from '../../../core/conventions.js';
import { contains, lastNameOf } from '../../../core/syntax.js';
import ts from '../../../core/typescript.cjs';
import { looseName } from '../../../syntax/names.js';
import { memoised, type Tracer } from '../../calls/tracer.js';
import { ownTypesOf } from '../../calls/value-type.js';
import type { Tracked } from '../../flow/values.js';
import type { Field } from '../../shapes/field.js';
import { isSameType } from '../../shapes/shapes.js';
import { receiptsOf } from '../../stores/store-calls.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import { type Contribution, feedsOf } from '../../writes/feeds.js';
import type { FieldWrite } from '../../writes/field-writes.js';
import { fillOf } from '../../writes/fill.js';
import { candidatesOf } from '../candidates.js';
import { nodeOf } from '../source-type.js';
import { hasObjectType, targetTypeOf } from '../target-type.js';
import type { Evidence } from './evidence.js';

/** Another object that the same function fills, in much the same way, from a source of the same type. */
export interface SimilarCopy {
  readonly target: Tracked;
  readonly source: Tracked;
  readonly contribution: Contribution;
}

/** Another object is filled in much the same way when this share of its copies are the target's too. */
const ALIKE_SHARE = 0.5;

function outermostFunctionOf(node: ts.Node): ts.Node | undefined {
  let outermost: ts.Node | undefined;
  for (let around = node; !ts.isSourceFile(around) && !ts.isClassLike(around); around = around.parent)
    if (ts.isFunctionLike(around)) outermost = around;
  return outermost;
}

/** The candidates of a file, by the function that they lie in. */
const copiesIn = memoised((tracer: Tracer, file: ts.SourceFile): ReadonlyMap<ts.Node | undefined, Tracked[]> => {
  const byFunction = new Map<ts.Node | undefined, Tracked[]>();
  for (const candidate of candidatesOf(tracer, file).keys())
    cached(byFunction, outermostFunctionOf(nodeOf(candidate)), () => []).push(candidate);
  byFunction.delete(undefined);
  return byFunction;
}, new Map());

/** The create and the update of an upsert, the branches of a create-or-update, or any two copies in one function. */
export function similarCopiesOf(tracer: Tracer, target: Tracked, source: Tracked): SimilarCopy[] {
  const site = nodeOf(target);
  const own = feedsOf(tracer, target).contributions.get(source)?.namesakes ?? new Set();
  if (own.size < MIN_COPIED_FIELDS) return [];
  const siblings = copiesIn(tracer, site.getSourceFile()).get(outermostFunctionOf(site)) ?? [];
  const isApart = (other: Tracked): boolean =>
    other !== target &&
    !other.copiedInto?.includes(target) &&
    !target.copiedInto?.includes(other) &&
    !contains(site, nodeOf(other)) &&
    !contains(nodeOf(other), site);
  return siblings.filter(isApart).flatMap((other) =>
    [...feedsOf(tracer, other).contributions].flatMap(([place, contribution]) => {
      const shared = [...contribution.namesakes].filter((key) => own.has(key)).length;
      const isAlike = shared >= MIN_COPIED_FIELDS && shared >= ALIKE_SHARE * contribution.namesakes.size;
      return isAlike ? { target: other, source: place, contribution } : [];
    }),
  );
}

/** Objects with different tags are different kinds of thing, and may well differ in their fields. */
function areVariants(tracer: Tracer, first: Tracked, second: Tracked): boolean {
  const tags = [...fillOf(tracer, first).writes].filter(([key]) => CONVENTIONS.tagField.test(key));
  const spelt = (writes: readonly FieldWrite[] = []): string =>
    writes
      .map(({ value }) =>
        value.kind === 'member' ? value.key : value.kind === 'constant' ? value.node?.getText() : '',
      )
      .join();
  return tags.some(([key, writes]) => ![spelt(writes), ''].includes(spelt(fillOf(tracer, second).writes.get(key))));
}

/** The similar copies that can show what a target lacks. An id and a tag in common are not enough for that. */
export function comparableCopiesOf(tracer: Tracer, target: Tracked, source: Tracked): SimilarCopy[] {
  // Two untyped objects, such as request bodies or log entries, need not be for one purpose.
  if (!hasObjectType(tracer, target)) return [];
  const own = [...(feedsOf(tracer, target).contributions.get(source)?.namesakes ?? [])].filter(
    (key) => !CONVENTIONS.identityField.test(looseName(key)) && !CONVENTIONS.tagField.test(key),
  );
  return similarCopiesOf(tracer, target, source).filter(
    (copy) =>
      own.some((key) => copy.contribution.namesakes.has(key)) &&
      !areVariants(tracer, target, copy.target) &&
      hasObjectType(tracer, copy.target),
  );
}

/** Whether an object holds changes to one that exists, by how it is written or by the key or call that takes it. */
function isUpdate(tracer: Tracer, target: Tracked): boolean {
  // `set(key, value)` fills a map.
  const names = receiptsOf(tracer, target)
    .filter(({ call }) => call.method !== 'set' || call.args.length === 1)
    .flatMap(({ call, key }) => [key ?? [], lastNameOf(call.calleeNode) ?? []].flat());
  return fillOf(tracer, target).isExisting || names.some((name) => CONVENTIONS.updatingName.test(name));
}

/** Only a creation and its update, or one copy made of two sources, are meant to have the same fields. */
export function kindOfCopy(
  tracer: Tracer,
  target: Tracked,
  source: Tracked,
  other: SimilarCopy,
): 'counterpart' | 'otherCopy' {
  const isUpsert = isUpdate(tracer, target) !== isUpdate(tracer, other.target);
  const isRepeated =
    other.source !== source && isSameType(targetTypeOf(tracer, target).shape, targetTypeOf(tracer, other.target).shape);
  return isUpsert || isRepeated ? 'counterpart' : 'otherCopy';
}

/** Where a similar copy has a field, from the same source or from another that has it by the same declaration. */
export function copyCarrying(
  tracer: Tracer,
  target: Tracked,
  copies: readonly SimilarCopy[],
  source: Tracked,
  { name, declaration }: Field,
): Evidence | undefined {
  const hasField = (place: Tracked): boolean =>
    place === source ||
    tracer.shapes
      .alternatives(ownTypesOf(tracer, place))
      .some(({ fields }) => !!declaration && fields.get(name)?.declaration === declaration);
  const found: Evidence[] = [];
  for (const copy of copies) {
    const key = [...copy.contribution.namesakes].find((written) => looseName(written) === looseName(name));
    const write = fillOf(tracer, copy.target)
      .writes.get(key ?? '')
      ?.find(({ by, frame }) => by !== 'spread' && !frame);
    if (write && hasField(copy.source))
      found.push({ kind: kindOfCopy(tracer, target, source, copy), node: write.node, action: 'carries' });
  }
  return found.find(({ kind }) => kind === 'counterpart') ?? found[0];
}
