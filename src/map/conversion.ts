import type { Unknown } from '../limits.js';
import type { Field } from '../shapes/field.js';
import type { ShapeKind } from '../shapes/shapes.js';
import type { Span } from '../span.js';
import type ts from '../typescript.cjs';
import type { WriteState } from '../writes/write-state.js';

// The facts about a conversion. One that is dear to find is a function, and is worked out on first use.

/** `converters` leaves out what only rules with `scope: 'all'` can have a use for. */
export type Scope = 'converters' | 'all';

/** What the conversion's own code and its helpers do about a field of the target. */
export type SlotState = WriteState | 'unknown';

/**
 * What other code does about a field that the conversion does not write.
 * - `otherBranch`: another branch, or another member of the source's union, has it.
 * - `helper`: it is left to a helper that is a conversion itself, and is judged where it is written.
 * - `caller`: it is written later, by every caller.
 * - `initialised`, `generated`: the constructor or factory that gets the target has a default for it.
 */
export type Completion = 'otherBranch' | 'helper' | 'caller' | 'initialised' | 'generated';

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

/** A field of the target. */
export interface Slot {
  readonly field: Field;
  readonly state: SlotState;
  readonly completion: () => Completion | undefined;
  /** The field of this name on each source that has one. */
  readonly namesakes: readonly Namesake[];
  /** Where its value comes from, as the code spells it. */
  readonly from: () => readonly string[];
  readonly sole: () => SoleFeed | undefined;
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
  readonly reach: () => Reach;
  /** The code names it somewhere on the way to this target. */
  readonly isRead: boolean;
  /** The target has a field of this name. */
  readonly isShared: boolean;
  /** A helper, a caller, an accessor or another member of the target's union has, or may have, a use for it. */
  readonly hasOtherUse: () => boolean;
  /** The fields of an inner object of plain data that is only ever read part by part. */
  readonly inner: () => InnerObject | undefined;
}

export interface InnerObject {
  /** Its type is written out inside its owner's, and has no name of its own. */
  readonly isInline: boolean;
  readonly fields: readonly SourceField[];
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
  /** Why some of its fields may get into the target unseen. */
  readonly unknown: () => Unknown | undefined;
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
  readonly typeKind: ShapeKind;
  /** It may take fields beyond the declared ones. */
  readonly isOpen: boolean;
  /** It existed before, or unseen code may set its fields. */
  readonly mayBePrefilled: () => boolean;
  readonly isExisting: boolean;
  readonly slots: readonly Slot[];
  readonly sources: readonly Source[];
  readonly spreads: readonly Spread[];
  /** Why any of its fields may be written unseen, or why a side's fields are not known. */
  readonly unknowns: readonly Unknown[];
  readonly site: Site;
}

/** The field map of one target, outermost object first. */
export interface Conversion {
  readonly objects: readonly TargetObject[];
}

/** All that could not be seen about an object, on either side. */
export function unknownsOf({ unknowns, sources }: TargetObject): Unknown[] {
  return [...unknowns, ...sources.flatMap(({ unknown }) => unknown() ?? [])];
}
