import { cached } from '../../core/cached.js';
import type { Settings } from '../../core/settings/settings.js';
import type ts from '../../core/typescript.cjs';
import type { DeclaredTypes } from '../shapes/declared-types.js';
import { Shapes } from '../shapes/shapes.js';

/** What every step of a trace needs. There is one for each Program and settings, and it owns all caches. */
export class Tracer {
  private readonly caches = new Map<object, Map<unknown, unknown>>();
  private knownShapes: Shapes | undefined;

  constructor(
    readonly program: ts.Program,
    readonly settings: Settings,
  ) {}

  get shapes(): Shapes {
    return (this.knownShapes ??= new Shapes(this.program.getTypeChecker()));
  }

  get checker(): ts.TypeChecker {
    return this.shapes.checker;
  }

  get declared(): DeclaredTypes {
    return this.shapes.declared;
  }

  cacheFor(owner: object): Map<unknown, unknown> {
    return cached(this.caches, owner, () => new Map());
  }
}

/** Runs `compute` once for each key and tracer. A computation that asks for its own result gets `whileRunning`. */
export function memoised<Key, Result>(
  compute: (tracer: Tracer, key: Key) => Result,
  whileRunning: NoInfer<Result>,
): (tracer: Tracer, key: Key) => Result {
  return (tracer, key) => {
    const cache = tracer.cacheFor(compute) as Map<Key, Result>;
    return cached(cache, key, () => {
      cache.set(key, whileRunning);
      return compute(tracer, key);
    });
  };
}
