import { once } from '../../../core/cached.js';
import { spanOf } from '../../../core/span.js';
import type { Tracer } from '../../calls/tracer.js';
import { ELEMENT, keysBetween, type Tracked } from '../../flow/values.js';
import type { Pairing } from '../../pair/pairing.js';
import { NameIndex } from '../../shapes/namesakes.js';
import { feedsOf } from '../../writes/feeds.js';
import type { Origin } from '../../writes/origins.js';
import { stateOf, writesByField } from '../../writes/write-state.js';
import type { Slot, Source } from '../conversion.js';
import { completionOf, stateOfMissing, unknownAbout } from './missing-slot.js';
import { type IndexedSource, ownValueNodeOf, soleFeedOf } from './sole-feed.js';
import { staleFieldsOf } from './stale-writes.js';

function describe(origins: readonly Origin[], sources: readonly IndexedSource[]): string[] {
  const described = origins.flatMap(({ place }) =>
    sources.flatMap(({ source, place: start, fields }) => {
      const [key] = keysBetween(start, place) ?? [];
      const name = key === undefined || key === ELEMENT ? undefined : fields.find(key)?.name;
      return name === undefined ? [] : [[source.label ?? source.typeName ?? [], name].flat().join('.')];
    }),
  );
  return [...new Set(described)];
}

/** The state of each field of a target. */
export function mapSlots(tracer: Tracer, pairing: Pairing, sources: readonly Source[]): Slot[] {
  const { target, fill, fields } = pairing;
  const indexed = sources.map((source) => ({
    source,
    place: source.identity as Tracked,
    fields: new NameIndex(source.fields),
  }));
  const { originsByWrite } = feedsOf(tracer, target);
  const byField = writesByField(fill, fields);
  const stale = staleFieldsOf(tracer, pairing, byField);
  const spreadPlaces = new Set(
    pairing.sources.filter(({ contribution }) => contribution.isSpread).map(({ place }) => place),
  );
  return fields.items.map((field) => {
    const writes = byField.get(field) ?? [];
    // A property after a spread replaces what the spread gave.
    const finalWrites =
      writes.at(0)?.by === 'name' && !writes.at(0)?.frame ? writes.filter(({ by }) => by !== 'spread') : writes;
    const origins = finalWrites.flatMap((write) => originsByWrite.get(write)?.places ?? []);
    const namesakes = indexed.flatMap(({ source, place, fields: offered }) => {
      const found = offered.namesakeOf(field.name, fields);
      return found && !(stale.has(field) && found.reach() === 'carried' && spreadPlaces.has(place))
        ? [{ source, field: found }]
        : [];
    });
    const written = stale.has(field) ? 'initialised' : stateOf(tracer, target, writes);
    const isWritten = written === 'written' || written === 'placeholder';
    const unknown = isWritten ? undefined : unknownAbout(tracer, pairing, field);
    const state = unknown ? 'unknown' : stateOfMissing(pairing, field, written);
    const valueNode = writes[0] && state === 'placeholder' ? ownValueNodeOf(writes[0]) : undefined;
    return {
      field,
      state,
      unknown,
      completion: once(() =>
        isWritten || state === 'unknown' ? undefined : completionOf(tracer, pairing, field, namesakes.length > 0),
      ),
      namesakes,
      from: () => describe(origins, indexed),
      sole: once(() => soleFeedOf(tracer, field, finalWrites, origins, indexed)),
      valueSpan: valueNode && spanOf(valueNode),
    };
  });
}
