import type { Span } from '../../core/span.js';
import type ts from '../../core/typescript.cjs';

export type Form = 'object' | 'props' | 'keys' | 'schema' | 'statements' | 'comparison' | 'pattern';

export interface Entry {
  readonly name: string;
  /** The field that it takes its value from, if that has another name. */
  readonly origin?: string | undefined;
  /** All that has to be written again for another field: with its guard, its spread or its decorators. */
  readonly node: ts.Node;
  /** It only `names` the field, `copies` it from somewhere, or `sets` it to a value of its own. */
  readonly role: 'names' | 'copies' | 'sets';
  /** What it copies: `x.name`, or the variable `name`. */
  readonly read?: ts.Identifier | ts.PropertyAccessExpression;
}

/** A place that names fields one by one. */
export interface List {
  readonly form: Form;
  /** The node that holds the entries. Several lists of statements can share a block. */
  readonly node: ts.Node;
  readonly span: Span;
  readonly entries: readonly Entry[];
  /** What brings in fields that it does not name: the operands of spreads, or the rest of a pattern. */
  readonly spreads: readonly ts.Node[];
  /** For statements: the object that they write to. */
  readonly receiver?: ts.Expression;
}

/** Reads the lists of one form that a node is. */
export type FormReader = (node: ts.Node) => List[];
