/** A position as reports show it. Lines and columns count from 1. */
export interface Location {
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
}

/** A list or a conversion that a field belongs in. */
export interface ChecklistPlace extends Location {
  /** `excused`: it lacks the field, and a directive, a setting or a disable comment says that it may. */
  readonly state: 'has' | 'lacks' | 'excused';
  /** What kind of place it is, in a word or two: `keys`, `schema`, `conversion`. */
  readonly form: string;
  /** The function, or else the declaration, that it stands in. */
  readonly holder: string | undefined;
  /** The code that would add the field, where that is safe to write. */
  readonly entry: string | undefined;
}

/** A field, and every place that names the other fields of its declaration. */
export interface Checklist {
  /** The name of the type, schema or table. */
  readonly owner: string;
  readonly field: string;
  /** Where the field is declared or, for one that does not exist yet, its owner. */
  readonly declaration: Location;
  readonly places: readonly ChecklistPlace[];
}
