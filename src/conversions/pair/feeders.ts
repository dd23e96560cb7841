import { looseName } from '../../syntax/names.js';
import type { Tracer } from '../calls/tracer.js';
import { ownTypesOf } from '../calls/value-type.js';
import { ELEMENT, keysBetween, type Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';
import { NameIndex } from '../shapes/namesakes.js';
import { isInsideClassOf, isSameType } from '../shapes/shapes.js';
import type { Contribution } from '../writes/feeds.js';
import { sourceFieldsOf } from './field-choice.js';
import type { PairedSource, PlacedTarget } from './pairing.js';
import { nodeOf, sampleReadOf, sourceShapeOf, withNarrowedFields } from './source-type.js';

/**
 * If the code reads only the fields that a narrowed source has beyond its declared type, only those count. Other code
 * copies the base's fields.
 */
function fieldsOfSubtype(
  tracer: Tracer,
  place: Tracked,
  { read }: Contribution,
  fields: NameIndex<Field>,
): NameIndex<Field> {
  const [base, ...others] = tracer.shapes.alternatives(ownTypesOf(tracer, place));
  const isNarrowed =
    base?.kind === 'object' && others.length === 0 && read.size > 0 && [...read].every((key) => !base.fields.find(key));
  return isNarrowed ? new NameIndex(fields.items.filter(({ name }) => !base.fields.get(name))) : fields;
}

/** An object that feeds a target, with the type and the fields that the code sees at the target. */
export function describeFeeder(
  tracer: Tracer,
  { target, fill, type }: PlacedTarget,
  place: Tracked,
  contribution: Contribution,
): Omit<PairedSource, 'basis' | 'match'> {
  const sampleRead = sampleReadOf(place, contribution.read, target, fill);
  const shape = withNarrowedFields(
    tracer,
    sourceShapeOf(tracer, place, sampleRead, target, fill),
    place,
    contribution.read,
  );
  const isSelfCopy = isSameType(shape, type.shape) && isInsideClassOf(shape, nodeOf(target));
  const access = { settings: tracer.settings, isSelfCopy, copiedKeys: contribution.namesakes };
  const fields = sourceFieldsOf(place, shape, access);
  const offered = fill.isExisting ? fieldsOfSubtype(tracer, place, contribution, fields) : fields;
  return { place, shape, fields: offered, contribution, sampleRead, isSelfCopy };
}

/** How a place relates to the sources of the object that holds the target. */
export function relationToParent({ parent, levels }: PlacedTarget, place: Tracked): 'namesake' | 'inside' | undefined {
  const slot = levels.find(({ value }) => value === parent?.target)?.keys.findLast((key) => key !== ELEMENT);
  const paths = (parent?.sources ?? [])
    .map((source) => keysBetween(source.place, place))
    .filter((keys) => keys !== undefined);
  if (paths.length === 0) return undefined;
  const isNamesake = (keys: readonly string[]): boolean => {
    const [key, ...more] = keys.filter((step) => step !== ELEMENT);
    return key !== undefined && more.length === 0 && looseName(key) === looseName(slot ?? '');
  };
  return paths.some(isNamesake) ? 'namesake' : 'inside';
}
