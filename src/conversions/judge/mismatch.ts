import type { Scope, Slot, Source, Spread, TargetObject } from '../map/conversion.js';
import type { Evidence } from '../pair/evidence/evidence.js';
import type { Settings } from '../../core/settings/settings.js';
import type { Field } from '../shapes/field.js';
import type { Span } from '../../core/span.js';

/** What a file is judged by. */
export interface Terms {
  readonly settings: Settings;
  readonly scope: Scope;
}

/** What the code shows about why a field is left out. It keeps the finding quiet, unless `pedantic` is on. */
export interface Reason {
  readonly name: 'unrelated' | 'store' | 'elsewhere' | 'nothing-to-lose' | 'choice' | 'test-double';
  /** The evidence, as a clause. */
  readonly text: string;
}

interface FindingBase {
  /** The field, as a dotted path from the conversion's root. */
  readonly path: readonly string[];
  readonly span: Span;
  readonly object: TargetObject;
  /** It is reported under the default `scope`. */
  readonly inConverter: boolean;
  /** Worked out on first use, since it may search the project. */
  readonly reason?: () => Reason | undefined;
}

export interface LostFinding extends FindingBase {
  readonly kind: 'lost';
  readonly slot: Slot;
  readonly source: Source;
  readonly sourceField: Field;
  readonly isPlaceholder: boolean;
  readonly evidence: () => Evidence | undefined;
}

export interface UnusedFinding extends FindingBase {
  readonly kind: 'unused';
  readonly source: Source;
  readonly sourceField: Field;
  /** The path from the source itself. */
  readonly ownPath: readonly string[];
}

export interface UnsetFinding extends FindingBase {
  readonly kind: 'unset';
  readonly slot: Slot;
}

export interface CrossedFinding extends FindingBase {
  readonly kind: 'crossed';
  readonly slot: Slot;
  readonly source: Source;
  /** The namesake that should have been used. */
  readonly sourceField: Field;
  readonly usedField: Field;
  readonly isSwap: boolean;
}

export interface LeakedFinding extends FindingBase {
  readonly kind: 'leaked';
  readonly spread: Spread;
  readonly sourceField: Field;
}

export type Finding = LostFinding | UnusedFinding | UnsetFinding | CrossedFinding | LeakedFinding;
export type FindingKind = Finding['kind'];

export function fieldsOfFinding(finding: Finding): Field[] {
  return [
    ...('slot' in finding ? [finding.slot.field] : []),
    ...('sourceField' in finding ? [finding.sourceField] : []),
  ];
}

/** A field's path as it is reported. */
export function pathIn({ path, wrapperDepth }: TargetObject, name: string): string[] {
  return [...path.slice(wrapperDepth), name];
}
