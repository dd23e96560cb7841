import { looseName } from '../../../syntax/names.js';
import type { Tracer } from '../../calls/tracer.js';
import { markedFunctionOf } from '../../discover/candidates.js';
import type { Tracked } from '../../flow/values.js';
import { isNamespaceLike, type Shape, takesAnyKey } from '../../shapes/shapes.js';
import { MIN_COPIED_FIELDS, MIN_COPIED_UNTYPED_FIELDS } from '../../thresholds.js';
import type { Contribution } from '../../writes/feeds.js';
import { describeFeeder, relationToParent } from '../feeders.js';
import { targetFieldsOf } from '../field-choice.js';
import type { PairedSource, PlacedTarget } from '../pairing.js';
import type { Refusal } from '../refusal.js';
import { carriedShare } from './carried-share.js';
import { dataFieldOf, findConverter } from './converters.js';
import { otherUseOf } from './other-uses.js';

/** A function with this many `return`s is likely to have one for a failure. */
const SEVERAL_RESULTS = 3;

function hasEnoughNamesakes(source: Shape, target: Shape, contribution: Contribution): boolean {
  if (source.kind !== 'object' && target.kind !== 'object') return false;
  const isOnSource = (key: string): boolean =>
    source.kind !== 'object' || !!source.fields.find(key) || takesAnyKey(source);
  const isOnTarget = (key: string): boolean => target.kind !== 'object' || !!dataFieldOf(target, key);
  const count = new Set([...contribution.namesakes].filter((key) => isOnSource(key) && isOnTarget(key)).map(looseName))
    .size;
  return (
    count >= (source.kind === 'object' && target.kind === 'object' ? MIN_COPIED_FIELDS : MIN_COPIED_UNTYPED_FIELDS)
  );
}

/** Whether an object that feeds a target counts as its source, and on what grounds. */
export function asSource(
  tracer: Tracer,
  placed: PlacedTarget,
  place: Tracked,
  contribution: Contribution,
  mayBeInput: boolean,
): PairedSource | Refusal {
  const { target, type, parent } = placed;
  const relation = relationToParent(placed, place);
  const hasNamesake = contribution.namesakes.size > 0 || contribution.isSpread;
  const isNested =
    relation === 'namesake' ? contribution.read.size > 0 : relation === 'inside' && hasNamesake && !!parent?.match;
  if (!mayBeInput && !isNested && contribution.namesakes.size < MIN_COPIED_FIELDS) return 'fewNamesakes';

  const source = describeFeeder(tracer, placed, place, contribution);
  const { shape, isSelfCopy } = source;
  if (shape.kind === 'other' || isNamespaceLike(shape)) return 'noData';
  const access = { settings: tracer.settings, isSelfCopy, copiedKeys: contribution.namesakes };
  const carriesEnough = (): boolean =>
    carriedShare(tracer, placed, targetFieldsOf(placed, access), source.fields, contribution) >=
    tracer.settings.minCarriedShare;
  const match = mayBeInput ? findConverter(tracer, placed, source, carriesEnough) : undefined;
  if (match) return { ...source, basis: 'converter', match };
  const otherUse = otherUseOf(tracer, placed, source);
  if (otherUse) return otherUse;

  const nested: PairedSource = { ...source, basis: 'nested', match: parent?.match };
  // Among several results, an inner object that takes one field may be part of a failure value.
  const mayBeFailure =
    contribution.read.size < MIN_COPIED_FIELDS && (parent?.match?.converter.returns.length ?? 0) >= SEVERAL_RESULTS;
  if (isNested && parent?.match && relation === 'namesake' && !mayBeFailure) return nested;
  if (!(isNested && type.shape.kind === 'object') && !hasEnoughNamesakes(shape, type.shape, contribution))
    return 'fewNamesakes';
  if (!markedFunctionOf(target) && !carriesEnough()) return 'lowShare';
  return isNested ? nested : { ...source, basis: 'data', match: undefined };
}
