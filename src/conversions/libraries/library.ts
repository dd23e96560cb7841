/**
 * What the names of one library mean. `test/libraries` checks that its fixtures use each name that user code can spell.
 * What a declaration says of a column matters to lists too, and is in `COLUMN_MARKS` of `syntax/libraries.ts`.
 */
export interface Library {
  /** For a store: the packages that derive the types of inserts and updates from the project's own. */
  readonly storePackages?: readonly string[];
  /** The ends of the names of a generated client's types for writing a row. `Many…` or `Without…` may precede `Input`. */
  readonly generatedInputTypes?: readonly string[];
  /** The types of a query's filter. */
  readonly filterTypes?: readonly string[];
  /** The keys and methods that take a query's filter. */
  readonly filterKeys?: readonly string[];
  /** The keys that combine filters, by which a filter's type is known under any name. */
  readonly combiningKeys?: readonly string[];
  /** The keys and methods that name the columns on which an upsert conflicts. */
  readonly conflictKeys?: readonly string[];
  /** The methods of a query builder that take the columns of a row. */
  readonly rowWritingCalls?: readonly string[];
  /** The methods that take the update of an upsert without naming the columns of its conflict, as MySQL's do. */
  readonly keylessUpsertCalls?: readonly string[];
  /** The operations of a write to related rows. Each such write has the first. */
  readonly nestedWriteKeys?: readonly string[];

  /** Decorators of a key that the database makes if it is a number. */
  readonly numericKeyDecorators?: readonly string[];
  /** Decorators of a column whose value the program has to give. */
  readonly plainColumnDecorators?: readonly string[];
  /** Decorators of a method that runs before a row is written. */
  readonly writeHookDecorators?: readonly string[];

  /** The methods of a schema that check a value against it. */
  readonly parsingCalls?: readonly string[];
  /** The properties of a schema that have the type of what it accepts. */
  readonly schemaInputKeys?: readonly string[];

  /** The types that declare the props which the framework keeps for itself. */
  readonly frameworkPropTypes?: readonly string[];
  readonly styleTypes?: readonly string[];
  /** The props that take a style, or class names for the parts of a component. */
  readonly styleKeys?: readonly string[];
  /** The keys under which a form takes its first values. */
  readonly initialValueKeys?: readonly string[];

  /** Fields that name a value's type at run time, and that no conversion is expected to carry. */
  readonly typeTagFields?: readonly string[];
  /** Types that the library wraps around the project's own. Messages leave them out, so no finding depends on them. */
  readonly wrapperTypes?: readonly string[];
}
