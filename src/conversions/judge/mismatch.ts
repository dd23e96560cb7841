import type { Settings } from '../../core/settings/settings.js';
import type { Span } from '../../core/span.js';
import type { CheckScope, Slot, Source, Spread, TargetObject } from '../map/conversion.js';
import type { Evidence } from '../pair/evidence/evidence.js';
import type { Field } from '../shapes/field.js';
import type { NewField } from './new-fields.js';

/** What a file is judged by. */
export interface Terms {
  readonly settings: Settings;
  readonly scope: CheckScope;
  readonly newFieldBehind: (field: Field) => NewField | undefined;
}

/** What the code shows about why a field is left out. It keeps the finding quiet, unless `pedantic` is on. */
export interface Reason {
  readonly name: 'unrelated' | 'store' | 'elsewhere' | 'nothing-to-lose' | 'choice' | 'test-double';
  /** What the code shows, as a clause. */
  readonly text: string;
}

interface MismatchBase {
  /** The field, as a dotted path from the conversion's root. */
  readonly path: readonly string[];
  readonly span: Span;
  readonly object: TargetObject;
  /** It is reported under the default `scope`. */
  readonly inConverter: boolean;
  /** Worked out on first use, since it may search the project. */
  readonly reason?: () => Reason | undefined;
}

export interface LostMismatch extends MismatchBase {
  readonly kind: 'lost';
  readonly slot: Slot;
  readonly source: Source;
  readonly sourceField: Field;
  readonly isPlaceholder: boolean;
  readonly evidence: () => Evidence | undefined;
  /** The field as the change under review adds it to either side, unless a reason holds even for a new field. */
  readonly newField?: () => NewField | undefined;
}

export interface UnusedMismatch extends MismatchBase {
  readonly kind: 'unused';
  readonly source: Source;
  readonly sourceField: Field;
  /** The path from the source itself. */
  readonly ownPath: readonly string[];
}

export interface UnsetMismatch extends MismatchBase {
  readonly kind: 'unset';
  readonly slot: Slot;
}

export interface CrossedMismatch extends MismatchBase {
  readonly kind: 'crossed';
  readonly slot: Slot;
  readonly source: Source;
  /** The namesake that should have been used. */
  readonly sourceField: Field;
  readonly usedField: Field;
  readonly isSwap: boolean;
}

export interface LeakedMismatch extends MismatchBase {
  readonly kind: 'leaked';
  readonly spread: Spread;
  readonly sourceField: Field;
}

export type Mismatch = LostMismatch | UnusedMismatch | UnsetMismatch | CrossedMismatch | LeakedMismatch;
export type MismatchKind = Mismatch['kind'];

export function fieldsOfMismatch(mismatch: Mismatch): Field[] {
  return [
    ...('slot' in mismatch ? [mismatch.slot.field] : []),
    ...('sourceField' in mismatch ? [mismatch.sourceField] : []),
  ];
}

/** A field's path as it is reported. */
export function pathIn({ path, wrapperDepth }: TargetObject, name: string): string[] {
  return [...path.slice(wrapperDepth), name];
}

/** A finding's field as the source's code would name it, or the target's field where the source has no part in it. */
export function labelOfMismatch(mismatch: Mismatch): string {
  switch (mismatch.kind) {
    case 'lost':
    case 'unused': {
      const { label, typeName, path } = mismatch.source;
      const own = mismatch.kind === 'unused' ? mismatch.ownPath : [mismatch.sourceField.name];
      return [label ?? (path.length > 0 ? path : (typeName ?? [])), own].flat().join('.');
    }
    case 'leaked':
      return `${mismatch.spread.text.replace(/^\.{3}/, '')}.${mismatch.sourceField.name}`;
    default:
      return mismatch.path.join('.');
  }
}

/** Whether a loss lies in code that is no conversion, and no other code speaks for the field. */
export function isUnfounded({ object, evidence }: LostMismatch): boolean {
  return object.isSingleFields && !evidence();
}

/** That some other copy in the function has a field says little, since each copy may take what it needs. */
export function hasStrongEvidence({ evidence }: LostMismatch): boolean {
  return (evidence()?.kind ?? 'otherCopy') !== 'otherCopy';
}
