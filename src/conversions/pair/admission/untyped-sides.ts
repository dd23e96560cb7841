import { looseName } from '../../../syntax/names.js';
import type { Tracer } from '../../calls/tracer.js';
import { BorrowedField } from '../../shapes/borrowed-field.js';
import type { Field } from '../../shapes/field.js';
import { NameIndex } from '../../shapes/namesakes.js';
import type { Evidence } from '../evidence/evidence.js';
import { mappingOf } from '../evidence/round-trips.js';
import { comparableCopiesOf, kindOfCopy } from '../evidence/similar-copies.js';
import type { describeFeeder } from '../feeders.js';
import type { PairedSource, Pairing, PlacedTarget } from '../pairing.js';
import { missingLinksOf } from './round-trips.js';

export type Described = ReturnType<typeof describeFeeder>;

/** A source of which only these fields count. */
export function withEvidence(source: Described, evidence: ReadonlyMap<Field, Evidence | undefined>): PairedSource {
  const byName = new Map([...evidence].map(([{ name }, found]) => [name, found]));
  return {
    ...source,
    fields: new NameIndex([...evidence.keys()]),
    basis: 'fields',
    match: undefined,
    evidence: byName,
  };
}

/** A field of the typed side, with its key on the untyped one. */
interface MissingField {
  readonly key: string;
  readonly isPlain: boolean;
  readonly evidence: Evidence;
}

/** A similar copy shows that an untyped source has a key only if it reads that very object. */
function missingByCopies(
  tracer: Tracer,
  { target }: PlacedTarget,
  { place, contribution }: Described,
  typed: NameIndex<Field>,
): Map<Field, MissingField> {
  const missing = new Map<Field, MissingField>();
  for (const copy of comparableCopiesOf(tracer, target, place).filter(({ source }) => source === place)) {
    for (const { field: name, key, node, isPlain } of mappingOf(tracer, 'reader', copy.target, place).links) {
      const field = typed.find(name);
      if (field && name === looseName(key) && !contribution.read.has(key))
        missing.set(field, {
          key,
          isPlain,
          evidence: { kind: kindOfCopy(tracer, target, place, copy), node, action: 'carries' },
        });
    }
  }
  return missing;
}

/** An untyped side is given the fields that the opposite conversion, or a similar copy, shows it to have. */
export function withUntypedSide(
  tracer: Tracer,
  placed: PlacedTarget,
  source: Described,
  fields: NameIndex<Field>,
): Pairing | undefined {
  const isWriter = source.shape.kind === 'object';
  const [typed, typedFields] = isWriter ? [source.shape, source.fields] : [placed.type.shape, fields];
  const missing = isWriter ? new Map<Field, MissingField>() : missingByCopies(tracer, placed, source, typedFields);
  const mapping = mappingOf(tracer, isWriter ? 'writer' : 'reader', placed.target, source.place);
  for (const [field, { key, node, isPlain }] of missingLinksOf(tracer, mapping, typed, typedFields))
    // A writer that reads the field for another purpose has not forgotten it.
    if (!isWriter || !source.place.members?.get(field.name)?.reads.length)
      missing.set(field, {
        key,
        isPlain,
        evidence: { kind: 'roundTrip', node, action: isWriter ? 'reads' : 'writes' },
      });
  if (missing.size === 0) return undefined;

  const untyped: Field[] = [];
  const bySourceField = new Map<Field, Evidence>();
  for (const [field, { key, isPlain, evidence }] of missing) {
    const keyed = new BorrowedField(tracer.checker, field, key, isPlain);
    untyped.push(keyed);
    bySourceField.set(isWriter ? field : keyed, evidence);
  }
  return {
    ...placed,
    fields: isWriter ? new NameIndex(untyped) : fields,
    sources: [withEvidence(source, bySourceField)],
    match: undefined,
  };
}
