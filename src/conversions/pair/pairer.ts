import type { Settings } from '../../core/settings/settings.js';
import type ts from '../../core/typescript.cjs';
import { Tracer } from '../calls/tracer.js';
import type { Tracked } from '../flow/values.js';
import type { Contribution } from '../writes/feeds.js';
import type { PairedSource, Pairing, PlacedTarget } from './pairing.js';
import type { Refusal } from './refusal.js';

/**
 * The judge's decisions on what counts as a conversion. They are asked for during pairing, and not after it, because
 * nested objects and helpers are paired according to the answers.
 */
export interface Admission {
  /** Whether an object that feeds a target counts as its source. */
  asSource(
    tracer: Pairer,
    placed: PlacedTarget,
    place: Tracked,
    contribution: Contribution,
    mayBeInput: boolean,
  ): PairedSource | Refusal;
  /** The pairings of a file that count only for single fields. */
  singleFieldPairingsIn(tracer: Pairer, file: ts.SourceFile): Pairing[];
}

/** A tracer that can also pair targets with their sources. */
export class Pairer extends Tracer {
  constructor(
    program: ts.Program,
    settings: Settings,
    readonly admission: Admission,
  ) {
    super(program, settings);
  }
}
