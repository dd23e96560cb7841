import type { Field } from '../shapes/field.js';
import type { Span } from '../span.js';
import type ts from '../typescript.cjs';

/** Why something could not be seen. A limit is ours; the other causes lie in the code. */
export interface Unknown {
  readonly reason: string;
  readonly isLimit: boolean;
}

/**
 * What happens to a field of the target.
 * - `placeholder`: written with an empty value.
 * - `initialised`, `generated`: left to a constant or a computed default of the target's own.
 * - `helper`: left to a helper that is a conversion itself, and is judged where it is written.
 * - `caller`: written later, by every caller.
 */
export type SlotState =
  'written' | 'placeholder' | 'unwritten' | 'initialised' | 'generated' | 'helper' | 'caller' | 'unknown';

export interface Namesake {
  readonly source: Source;
  readonly field: SourceField;
}

/** A value that comes from one source field and nothing else. */
export interface SoleFeed extends Namesake {
  /** The expression with the field's name left out, or undefined when the value is copied as it is. */
  readonly form: string | undefined;
  readonly span: Span;
  /** The field's own namesake would have fitted in its place. */
  readonly namesakeFits: boolean;
}

export interface Slot {
  readonly field: Field;
  readonly state: SlotState;
  /** The field of this name on each source that has one. */
  readonly namesakes: readonly Namesake[];
  /** Where its value comes from, as the code spells it. */
  readonly from: readonly string[];
  readonly sole?: SoleFeed;
  readonly valueSpan?: Span;
}

/**
 * Whether a source field's value gets into the target.
 * - `waived`: the author left it out with `void` or beside a rest element, or sent it to another object.
 * - `absent`: a condition shows that it holds nothing on this branch, or nothing that the target lacks.
 */
export type Reach = 'carried' | 'waived' | 'absent' | 'unknown' | 'none';

export interface SourceField {
  readonly name: string;
  readonly field: Field;
  readonly reach: Reach;
  /** The code names it somewhere on the way to this target. */
  readonly isRead: boolean;
  /** Nothing reads it: not this code, its helpers or its callers. */
  readonly isUnused: boolean;
  /** The fields of an inner object that is only ever read part by part. */
  readonly inner?: readonly SourceField[];
}

export interface Source {
  /** The same object, wherever a conversion uses it. */
  readonly identity: object;
  readonly label: string | undefined;
  readonly typeName: string | undefined;
  readonly typeNames: readonly string[];
  readonly path: readonly string[];
  readonly isConverterInput: boolean;
  readonly isTargetType: boolean;
  /** It may have fields beyond the declared ones. */
  readonly isOpen: boolean;
  readonly fields: readonly SourceField[];
  /** A read of one of its fields, for suggestions to imitate. */
  readonly sampleRead: ts.Node | undefined;
}

export interface Spread {
  readonly text: string;
  readonly span: Span;
  readonly typeName: string | undefined;
  readonly typeNames: readonly string[];
  /** What it copies that the target does not declare. */
  readonly extraFields: readonly Field[];
}

/** Where a target is filled, for suggestions to add to. */
export interface Site {
  readonly node: ts.Node;
  readonly writes: readonly ts.Node[];
}

/** One object of a conversion's target: the root, or an object nested in it. */
export interface TargetObject {
  readonly path: readonly string[];
  readonly span: Span;
  /** The code that makes and fills it. */
  readonly anchors: readonly Span[];
  readonly functionName: string | undefined;
  readonly className: string | undefined;
  readonly typeName: string | undefined;
  readonly typeNames: readonly string[];
  /** Why it counts as a conversion, as a sentence. */
  readonly basis: string;
  readonly inConverter: boolean;
  /** A `check` directive asks for it. */
  readonly isMarked: boolean;
  readonly isDictionary: boolean;
  /** It may take fields beyond the declared ones. */
  readonly isOpen: boolean;
  /** It existed before, or unseen code may set its fields. */
  readonly mayBePrefilled: boolean;
  readonly isExisting: boolean;
  readonly slots: readonly Slot[];
  readonly sources: readonly Source[];
  readonly spreads: readonly Spread[];
  readonly unknowns: readonly Unknown[];
  readonly site: Site;
}

/** The field map of one target, outermost object first. */
export interface Conversion {
  readonly objects: readonly TargetObject[];
}
