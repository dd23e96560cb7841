import type ts from '../../../../core/typescript.cjs';
import type { Declaration, DeclaredField, Entry, Group } from '../../../group.js';

export interface ListEntry extends Entry {
  /** All that has to be written again for another field: with its guard, its spread or its decorators. */
  readonly node: ts.Node;
  /** What it copies: `x.name`, or the variable `name`. */
  readonly read?: ts.Identifier | ts.PropertyAccessExpression;
  /** The enum whose member it names: `Fuel` in `Fuel.Gas`. */
  readonly owner?: ts.Expression;
}

/** A group in TypeScript or JavaScript code, where every entry is a node. */
export interface List extends Group {
  /** Several lists of statements can share a block. */
  readonly node: ts.Node;
  readonly entries: readonly ListEntry[];
  /** What brings in fields that it does not name: the operands of spreads, or the rest of a pattern. */
  readonly spreads: readonly ts.Node[];
  /** For statements: the object that they write to. */
  readonly receiver?: ts.Expression;
  /** For cases: the value that is compared with each member. */
  readonly tested?: ts.Expression | undefined;
}

export type ScriptField = DeclaredField & ListEntry;

/** A declaration in TypeScript or JavaScript code is a list too. */
export type ScriptDeclaration = Omit<List & Declaration, 'entries'> & { readonly entries: readonly ScriptField[] };

export function isList(group: Group): group is List {
  return 'spreads' in group;
}
