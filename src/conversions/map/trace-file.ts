import { cached } from '../../core/cached.js';
import type ts from '../../core/typescript.cjs';
import type { Tracer } from '../calls/tracer.js';
import { isHostElement } from '../discover/candidates.js';
import { flowOf } from '../flow/file-flow.js';
import type { Tracked } from '../flow/values.js';
import { singleFieldPairingsIn } from '../pair/admission/single-fields.js';
import { candidatesOf } from '../pair/candidates.js';
import { isOnlyAPart, type Pairing, pairingOf, parentPairingOf } from '../pair/pairing.js';
import { type Enclosure, levelsOf, rootLevelOf } from '../pair/placement.js';
import type { CheckScope, Conversion, TargetObject } from './conversion.js';
import { mapObject, mapSpreadingLiteral } from './map-object.js';
import { mapSpreads, spreadNodesOf } from './map-spreads.js';

function rootFor(levels: readonly Enclosure[]): Tracked | undefined {
  return rootLevelOf(levels)?.value;
}

/** The conversions of one file, in the order in which they are written. */
export function traceFile(tracer: Tracer, file: ts.SourceFile, scope: CheckScope): Conversion[] {
  const isWide = scope === 'all';
  const candidates = candidatesOf(tracer, file);
  const groups = new Map<Tracked | undefined, Pairing[]>();
  for (const candidate of candidates.keys()) {
    const pairing = pairingOf(tracer, candidate);
    const isWanted = pairing && (isWide || pairing.match !== undefined || pairing.type.shape.kind !== 'dictionary');
    if (isWanted) cached(groups, rootFor(pairing.levels), () => []).push(pairing);
  }

  for (const pairing of singleFieldPairingsIn(tracer, file))
    cached(groups, rootFor(pairing.levels), () => []).push(pairing);

  const objectsByRoot = new Map<Tracked | undefined, TargetObject[]>();
  for (const [root, pairings] of groups) {
    const pairedPlaces = new Set(
      pairings.flatMap(({ sources }) => sources.flatMap(({ place, evidence }) => (evidence ? [] : place))),
    );
    objectsByRoot.set(
      root,
      pairings.map((pairing) => mapObject(tracer, pairing, pairedPlaces)),
    );
  }

  for (const literal of isWide ? flowOf(file).objects : candidates.keys()) {
    if (spreadNodesOf(literal).length === 0 || isHostElement(literal)) continue;
    if (pairingOf(tracer, literal)) continue;
    const levels = levelsOf(tracer, literal);
    const parent = parentPairingOf(tracer, levels);
    if ((!isWide && !parent?.match) || isOnlyAPart(tracer, literal)) continue;
    if (mapSpreads(tracer, literal).some(({ extraFields }) => extraFields.length > 0)) {
      cached(objectsByRoot, rootFor(levels), () => []).push(mapSpreadingLiteral(tracer, literal, parent));
    }
  }

  const startOf = ({ objects }: Conversion): number => objects[0]?.span.start ?? 0;
  return [...objectsByRoot.values()]
    .map((objects) => ({ objects: objects.sort((first, second) => first.path.length - second.path.length) }))
    .sort((first, second) => startOf(first) - startOf(second));
}
