import type { Finding } from './finding.js';
import type { Sensitivity } from './sensitive-fields.js';

/** A position as reports show it. Lines and columns count from 1. */
export interface Location {
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
}

/** A list or a conversion that a field belongs in. */
export interface ChecklistPlace extends Location {
  /** What kind of place it is, in a word or two: `keys`, `schema`, `conversion`. */
  readonly form: string;
  /** The function, or else the declaration, that it stands in. */
  readonly holder: string | undefined;
  /** Undefined where the place has followed the change. The message that reports it holds the same object. */
  readonly finding: Finding | undefined;
  /** The type or schema that lacks the field too, and through which the field would get here. */
  readonly via?: ChecklistPlace | undefined;
}

/** The findings about one field, and beside them the places that need none. */
export interface Checklist {
  /** The name of the type, schema or table. */
  readonly owner: string;
  readonly field: string;
  /** A `member` is one of an enum or a union. */
  readonly noun: 'field' | 'member';
  /** An old field is `repeated` when the change adds a list of the other fields of its type. */
  readonly change: 'added' | 'removed' | 'renamed' | 'repeated';
  /** The old name of one that is renamed. */
  readonly formerName?: string | undefined;
  /** Given where adding the field to a place is a decision about security. */
  readonly sensitivity?: Sensitivity | undefined;
  /** Where the field is declared or, for one that does not exist, its owner. */
  readonly declaration: Location;
  /** Its hints are among them, the likeliest first. */
  readonly places: readonly ChecklistPlace[];
}
