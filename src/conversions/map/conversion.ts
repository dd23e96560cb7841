import type { Unknown } from '../../core/limits.js';
import type { Span } from '../../core/span.js';
import type ts from '../../core/typescript.cjs';
import type { Evidence } from '../pair/evidence/evidence.js';
import type { Field } from '../shapes/field.js';
import type { ShapeKind } from '../shapes/shapes.js';
import type { WriteState } from '../writes/write-state.js';

// The facts about a conversion. One that is costly to find is a function, and is worked out on first use.

/** Under `converters`, the analysis skips the work that only `scope: 'all'` needs. */
export type CheckScope = 'converters' | 'all';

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
  /** Why the state is `unknown`. */
  readonly unknown: Unknown | undefined;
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
export type Arrival = 'carried' | 'waived' | 'absent' | 'unknown' | 'none';

/**
 * How a field can count as carried without being in the target as a value of its own.
 * - `kept`: the target holds the whole source.
 * - `helps`: it is one of several inputs from which another field is worked out.
 */
export type Detour = 'kept' | 'helps';

export interface SourceField {
  readonly name: string;
  readonly field: Field;
  readonly reach: () => Arrival;
  /** How it is carried, if it is not there as a value of its own. */
  readonly detour: () => Detour | undefined;
  /** What other code shows about the target needing it. */
  readonly evidence: () => Evidence | undefined;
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
  /** What a sentence calls it where it has neither a label nor a type name. */
  readonly description: string;
  readonly typeName: string | undefined;
  readonly typeNames: readonly string[];
  readonly path: readonly string[];
  readonly isConverterInput: boolean;
  readonly isTargetType: boolean;
  /** It is a parameter of the function, or its `this`. */
  readonly isInput: boolean;
  readonly isError: boolean;
  /** How many methods it has that return nothing, and so act on it. None are counted for `this`. */
  readonly commandCount: () => number;
  /** How many fields of the target take anything from it. */
  readonly fedCount: number;
  /** It may have fields beyond the declared ones. */
  readonly isOpen: boolean;
  readonly fields: readonly SourceField[];
  /** Why some of its fields may get into the target unseen. */
  readonly unknown: () => Unknown | undefined;
}

export interface Spread {
  readonly text: string;
  readonly span: Span;
  readonly typeName: string | undefined;
  readonly typeNames: readonly string[];
  /** What it copies that the target does not declare. */
  readonly extraFields: readonly Field[];
  /** Those of them that it copies only when its value is of a subtype, which is one member of a union. */
  readonly subtypeFields: readonly Field[];
  /** The names that are taken off before the rest is spread, and are used for nothing else. */
  readonly removals: readonly string[];
}

/** Where a target is filled, for suggestions to add to. */
export interface Site {
  readonly node: ts.Node;
  readonly writes: readonly ts.Node[];
}

/** Whether a field is set in a new object, or on one that exists. */
export type SetterKind = 'creation' | 'update';

/** What the code around a conversion shows about the fields that it leaves out. */
export interface Surroundings {
  readonly isInTestFile: boolean;
  /** The key that the target stands under, or else the function that it is handed to. */
  readonly placeName: string | undefined;
  /** The target gets its type from an assertion, so the compiler does not ask for its required fields. */
  readonly isCast: boolean;
  /** The target is what the callback of a `map` makes of one item. */
  readonly isMappedItem: boolean;
  /** The target is the props of a JSX element. */
  readonly isElement: boolean;
  /** The project declares this field of the source, and none of its code reads it. */
  isNeverRead(source: Source, field: Field): boolean;
  /** Code of the project reads the field from the target's type. */
  isReadFromTarget(field: Field): boolean;
  /** The target's type is written as a `Pick`. */
  isPick(): boolean;
  /** The keys by which the same call picks its rows, in the loose spelling. */
  readonly rowKeys: () => ReadonlySet<string>;
  /** What the declaration of the target's table says of a field. */
  columnTraitsOf(field: Field): Field['traits'];
  /** The source's field goes into the look-up of the row that the target is for. */
  looksUpRow(source: Source, field: Field): boolean;
  /** The function reads a field of this name, or sets one, though not on the way to this target. */
  isOnOtherPath(action: 'read' | 'set', field: Field): boolean;
  /** The fields that the function's other results fill, one each, like `cardId` in one and `voucherId` in another. */
  alternativeFields(): readonly Field[];
  /** The function that adds the field to the target, once it has got it. */
  callerAdding(field: Field): string | undefined;
  /** The name of other code that sets the field. */
  setterOf(field: Field, kind: SetterKind): string | undefined;
  /** The one function that gets the target, if it never reads the field. */
  receiverIgnoring(field: Field): string | undefined;
  /** The other call or element that gets a field of the source, on the way that leads to the target. */
  otherDestinationOf(source: Source, field: Field): string | undefined;
  /** The other function that a caller hands the same source to, and that reads the field. */
  otherReaderOf(source: Source, field: Field): string | undefined;
  /** Whether all the code that makes the source is visible, and leaves the field out. */
  isNeverGiven(source: Source, field: Field): boolean;
}

/** One object of a conversion's target: the root, or an object nested in it. */
export interface TargetObject {
  /** From the outermost object around it. */
  readonly path: readonly string[];
  /** How many keys of that path lead through objects that are no conversions. Reports leave them out. */
  readonly wrapperDepth: number;
  readonly span: Span;
  /** The code that makes and fills it. */
  readonly anchors: readonly Span[];
  readonly functionName: string | undefined;
  readonly className: string | undefined;
  readonly typeName: string | undefined;
  readonly typeNames: readonly string[];
  /** What a sentence calls it where it has no type name. */
  readonly description: string;
  /** Why it counts as a conversion, as a sentence. */
  readonly basis: string;
  readonly inConverter: boolean;
  /** A `check` directive asks for it. */
  readonly isMarked: boolean;
  /**
   * It is not a conversion by itself. Only single fields are checked: new ones, those that a directive names, and those
   * with evidence.
   */
  readonly isSingleFields: boolean;
  readonly typeKind: ShapeKind;
  /** It holds the columns that a store is to write. */
  readonly isStoreInput: () => boolean;
  readonly isError: boolean;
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
  readonly surroundings: Surroundings;
}

/** The field map of one target, outermost object first. */
export interface Conversion {
  readonly objects: readonly TargetObject[];
}

/** All that could not be seen about an object, on either side. */
export function unknownsOf({ unknowns, sources }: TargetObject): Unknown[] {
  return [...unknowns, ...sources.flatMap(({ unknown }) => unknown() ?? [])];
}
