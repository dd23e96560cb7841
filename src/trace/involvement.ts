import { flowOf } from '../flow/file-flow.js';
import type { Tracked } from '../flow/values.js';
import { loosely } from '../shapes/namesakes.js';
import type { Shape } from '../shapes/shapes.js';
import type ts from '../typescript.cjs';
import { candidatesOf } from './candidates.js';
import { fillOf } from './fill.js';
import { spreadNodesOf } from './map-spreads.js';
import { pairingOf } from './pairing.js';
import { levelsOf } from './placement.js';
import { isOutsideConverter } from './shortcuts.js';
import { targetTypeOf } from './target-type.js';
import type { Scope } from './trace-file.js';
import type { Tracer } from './tracer.js';

/** Looks for fields of some names on the sides of a conversion, without mapping it. */
class Involvement {
  constructor(
    private readonly tracer: Tracer,
    private readonly looseNames: ReadonlySet<string>,
  ) {}

  isInTarget(target: Tracked): boolean {
    const { shape } = targetTypeOf(this.tracer, target);
    return this.isIn(shape) || !!levelsOf(this.tracer, target).at(-1)?.keys.some(this.isNamed);
  }

  isSpreadInto(target: Tracked): boolean {
    return spreadNodesOf(target).length > 0 && [...fillOf(this.tracer, target).writes.keys()].some(this.isNamed);
  }

  /** In the source itself, on the way to it, or in an inner object that the code reads from. */
  isInSource(place: Tracked, shape: Shape): boolean {
    for (let inner = place; inner.kind === 'member'; inner = inner.owner) if (this.isNamed(inner.key)) return true;
    return this.isBelow(place, shape);
  }

  private isBelow(place: Tracked, shape: Shape): boolean {
    if (this.isIn(shape)) return true;
    return [...(place.members?.values() ?? [])].some((member) => {
      const field = member.members && shape.fields.find(member.key);
      return !!field && this.isBelow(member, this.tracer.shapes.of(field.type));
    });
  }

  /** A type that is past a limit may have any field. */
  private isIn({ kind, fields }: Shape): boolean {
    return kind === 'oversized' || fields.items.some(({ name }) => this.isNamed(name));
  }

  private readonly isNamed = (name: string): boolean => this.looseNames.has(loosely(name));
}

/** Whether a file may have a finding on a field of one of these names, or inside one. */
export function mayInvolve(
  tracer: Tracer,
  file: ts.SourceFile,
  scope: Scope,
  looseNames: ReadonlySet<string>,
): boolean {
  const search = new Involvement(tracer, looseNames);
  const isWide = scope === 'all';
  for (const [candidate, grounds] of candidatesOf(tracer, file)) {
    // Outside a converter, a field is reported only where the target has it.
    if (!isWide && isOutsideConverter(candidate, grounds)) {
      if (search.isInTarget(candidate)) return true;
      continue;
    }
    const pairing = pairingOf(tracer, candidate);
    if (pairing && search.isInTarget(candidate)) return true;
    if (pairing?.sources.some(({ place, shape }) => search.isInSource(place, shape))) return true;
    if (search.isSpreadInto(candidate)) return true;
  }
  return isWide && flowOf(file).objects.some((literal) => search.isSpreadInto(literal));
}
