import { once } from '../../../core/cached.js';
import { directivesOf } from '../../../core/directives/directives.js';
import type ts from '../../../core/typescript.cjs';
import type { Tracer } from '../../calls/tracer.js';
import { ownTypesOf } from '../../calls/value-type.js';
import { isHostElement } from '../../discover/candidates.js';
import { isParsed, membersBehind } from '../../discover/signs.js';
import { flowOf } from '../../flow/file-flow.js';
import { rootOf, type Tracked } from '../../flow/values.js';
import type { Field } from '../../shapes/field.js';
import type { NameIndex } from '../../shapes/namesakes.js';
import { isNamespaceLike } from '../../shapes/shapes.js';
import { MIN_COPIED_FIELDS } from '../../thresholds.js';
import { type Contribution, feedsOf } from '../../writes/feeds.js';
import { filledObjectsOf } from '../candidates.js';
import type { Evidence } from '../evidence/evidence.js';
import { isWrittenOut } from '../evidence/round-trips.js';
import { comparableCopiesOf, copyCarrying } from '../evidence/similar-copies.js';
import { isMadeFor, unreadEvidenceFor } from '../evidence/unread-fields.js';
import { describeFeeder } from '../feeders.js';
import { targetFieldsOf } from '../field-choice.js';
import { otherPlaceOf, type Pairing, pairOrRefuse, type PlacedTarget, placeTarget } from '../pairing.js';
import { isAccepted } from '../refusal.js';
import { excuseTestFor, inputsWithExcusedFields } from './excused-fields.js';
import { otherUseOf } from './other-uses.js';
import { type Described, withEvidence, withUntypedSide } from './untyped-sides.js';

function withTypedSides(
  tracer: Tracer,
  placed: PlacedTarget,
  source: Described,
  fields: NameIndex<Field>,
  mayHaveEvidence: boolean,
): Pairing | undefined {
  const { place, contribution, shape } = source;
  const copies = once(() => (mayHaveEvidence ? comparableCopiesOf(tracer, placed.target, place) : []));
  const isMostlyCopied = mayHaveEvidence && isMadeFor(tracer, place, contribution, shape);
  // An object that is looked up by a field has that field already.
  const lookedUpBy =
    placed.target.kind === 'call' && !placed.target.isNew ? placed.target.args.flatMap(membersBehind) : [];
  const used = new Set([
    ...contribution.read,
    ...lookedUpBy.filter(({ owner }) => owner === place).map(({ key }) => key),
  ]);
  const isExcused = excuseTestFor(placed.target);
  const evidence = new Map<Field, Evidence | undefined>();
  for (const field of source.fields.items) {
    const namesake = fields.namesakeOf(field.name, source.fields);
    if (!namesake || used.has(field.name) || placed.fill.writes.get(namesake.name)?.some(({ frame }) => !frame))
      continue;
    const found =
      copyCarrying(tracer, placed.target, copies(), place, field) ??
      (isMostlyCopied ? unreadEvidenceFor(tracer, place, field) : undefined);
    if (found ?? (isExcused(field.name) || isExcused(namesake.name))) evidence.set(field, found);
  }
  return evidence.size === 0
    ? undefined
    : { ...placed, fields, sources: [withEvidence(source, evidence)], match: undefined };
}

/** Asks as little as it can about types, since most objects that take two fields of another convert nothing. */
function mayHaveEvidence(tracer: Tracer, target: Tracked, place: Tracked, contribution: Contribution): boolean {
  if (contribution.read.size < MIN_COPIED_FIELDS || contribution.fed.size < MIN_COPIED_FIELDS || contribution.isSpread)
    return false;
  if (contribution.namesakes.size >= MIN_COPIED_FIELDS || isParsed(place)) return true;
  if (rootOf(place).kind !== 'input' || !place.scope) return false;
  const [shape, ...others] = tracer.shapes.alternatives(ownTypesOf(tracer, place));
  if (!shape || others.length > 0) return false;
  if (shape.kind === 'dictionary') return true;
  const hasUnread = shape.fields.items.some(({ name, isCalled }) => !isCalled && !place.members?.has(name));
  return hasUnread && (isMadeFor(tracer, place, contribution, shape) || isWrittenOut(tracer, target));
}

/** For each object that is no source by itself, or whose fields no type lists: the fields that count all the same. */
function singleFieldPairingsOf(tracer: Tracer, target: Tracked, isFilled: boolean): Pairing[] {
  const outcome = pairOrRefuse(tracer, target);
  if (!isAccepted(outcome) && outcome !== 'fewNamesakes' && outcome !== 'lowShare') return [];
  const paired = isAccepted(outcome) ? outcome : undefined;
  const isJudged = (place: Tracked): boolean =>
    paired?.type.shape.kind === 'object' &&
    paired.sources.some((source) => source.place === place && source.shape.kind === 'object');
  const likely = isFilled
    ? [...feedsOf(tracer, target).contributions].filter(
        ([place, contribution]) => !isJudged(place) && mayHaveEvidence(tracer, target, place, contribution),
      )
    : [];
  const excused = [...inputsWithExcusedFields(tracer, target)].filter(([place]) => !isJudged(place));
  const feeders = [...new Map([...likely, ...excused])];
  if (feeders.length === 0 || otherPlaceOf(tracer, target)) return [];
  const placed = placeTarget(tracer, target);
  // What a constructor is given is judged with the object that it makes, where the code goes on to fill that.
  const made = placed.levels[1];
  if (made?.keys.length === 0 && made.value.kind === 'call' && made.value.isNew && made.value.writes) return [];
  return feeders.flatMap(([place, contribution]) => {
    const source = describeFeeder(tracer, placed, place, contribution);
    if (isNamespaceLike(source.shape) || otherUseOf(tracer, placed, source)) return [];
    const access = { settings: tracer.settings, isSelfCopy: false, copiedKeys: contribution.namesakes };
    const fields = targetFieldsOf(placed, access);
    const kinds = [source.shape.kind, placed.type.shape.kind].sort().join();
    const mayHaveAny = likely.some(([other]) => other === place);
    if (kinds === 'dictionary,object' && mayHaveAny) return withUntypedSide(tracer, placed, source, fields) ?? [];
    return (kinds === 'object,object' ? withTypedSides(tracer, placed, source, fields, mayHaveAny) : undefined) ?? [];
  });
}

/** The pairings of a file that count only for single fields. */
export function singleFieldPairingsIn(tracer: Tracer, file: ts.SourceFile): Pairing[] {
  const filled = new Set(filledObjectsOf(tracer, file));
  const literals =
    directivesOf(file).length > 0 ? flowOf(file).objects.filter((literal) => !isHostElement(literal)) : [];
  return [...new Set([...filled, ...literals])].flatMap((target) =>
    singleFieldPairingsOf(tracer, target, filled.has(target)),
  );
}
