import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';

/** What kind of group it is. The checklist shows this word. */
export type Form =
  | 'object'
  | 'props'
  | 'keys'
  | 'schema'
  | 'statements'
  | 'comparison'
  | 'pattern'
  | 'type'
  | 'members'
  | 'descriptors'
  | 'elements'
  | 'constants'
  | 'cases'
  | 'parameters'
  | 'query'
  | 'data'
  | 'template'
  | 'lines';

/** One name of a group. */
export interface Entry {
  readonly name: string;
  /** Another name that it stands for: the field that it copies, or its column in the database. */
  readonly origin?: string | undefined;
  /** Its name or, in a list of TypeScript code, all of its code. */
  readonly span: Span;
  /** It only `names` the field, `copies` it from somewhere, or `sets` it to a value of its own. */
  readonly role: 'names' | 'copies' | 'sets';
  readonly node?: ts.Node | undefined;
}

/** Names that stand together, in any language. */
export interface Group {
  readonly form: Form;
  readonly span: Span;
  readonly entries: readonly Entry[];
  /** The TypeScript node that holds the entries, where they are nodes too. */
  readonly node?: ts.Node | undefined;
  /** What the group says that it is about: a declaration's name, a query's table, the key above some data. */
  readonly name?: string | undefined;
  /** What a group without a node is for, in its own language's word: `select`, `insert`, `update`, `required`. */
  readonly purpose?: string | undefined;
  /** For a group without a node: it may hold more than it names, as with `*`, a fragment or a hole in a string. */
  readonly isOpen?: boolean | undefined;
}

/** An entry that says what its field is. */
export interface DeclaredField extends Entry {
  /** The type or the schema as it is written, on one line. Empty where it is inferred. */
  readonly type: string;
  readonly isOptional: boolean;
  readonly isPrivate: boolean;
  /** Its JSDoc tags, decorators or attributes, without the `@`. */
  readonly tags?: readonly string[];
  /** It leads to rows of another table, and is no column. */
  readonly isRelation?: boolean;
  /** No insert or update can write it. */
  readonly isReadOnly?: boolean;
  /** The database or the library gives it a value where none is written. */
  readonly isGenerated?: boolean;
}

/** A group that gives an object its fields, or an enum or a union its `members`. */
export interface Declaration extends Group {
  /** `Order`, `Order.shipping` for a nested literal, `createOrder.options` for the type of a parameter. */
  readonly name: string;
  readonly kind: 'type' | 'class' | 'schema' | 'table' | 'model' | 'members' | 'list';
  readonly filePath: string;
  /** The name that its table has in the database. */
  readonly table?: string | undefined;
  readonly entries: readonly DeclaredField[];
}

export function isDeclaration(group: Group): group is Declaration {
  return 'kind' in group;
}

export function isTable(group: Group): boolean {
  return isDeclaration(group) && (group.kind === 'table' || group.kind === 'model');
}

export function onOneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}
