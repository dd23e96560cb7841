import { alternativesOf } from '../../conversions/shapes/containers.js';
import type { Field } from '../../conversions/shapes/field.js';
import { Shapes } from '../../conversions/shapes/shapes.js';
import { cached } from '../../core/cached.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';

/** The members of an enum or of a union of strings, each with the string that it stands for, or else with its name. */
function valuesOf(checker: ts.TypeChecker, type: ts.Type): Map<string, string> {
  const values = new Map<string, string>();
  for (const member of alternativesOf(checker, type)) {
    const value = member.isStringLiteral() ? member.value : undefined;
    const symbol = member.flags & ts.TypeFlags.EnumLike ? member.getSymbol() : undefined;
    const name = symbol && symbol.flags & ts.SymbolFlags.EnumMember ? symbol.name : value;
    if (name === undefined) return new Map();
    values.set(name, value ?? name);
  }
  return values;
}

/** The strings that a type stands for, if it stands for nothing else: `keyof Order`, `'id' | 'total'`, an enum. */
export function keysOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  return [...valuesOf(checker, type).values()];
}

export function propertiesOf(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  return alternativesOf(checker, type).flatMap((member) => checker.getPropertiesOfType(member));
}

/** The fields of the type that a directive names. Those of a union are the fields of all its members. */
export class FieldSet {
  /** An enum or a union of strings has names, and no declared fields. */
  readonly fields = new Map<string, Field | undefined>();
  /** For those: the string that each member stands for. */
  readonly values: ReadonlyMap<string, string>;
  readonly isUnresolved: boolean;
  private readonly byLooseName = new Map<string, string[]>();
  private readonly declarations = new Set<ts.Declaration>();
  private readonly members: readonly ts.Type[];

  constructor(
    readonly checker: ts.TypeChecker,
    type: ts.Type,
  ) {
    const shapes = new Shapes(checker).alternatives([type]);
    this.isUnresolved = shapes.some(({ kind }) => kind === 'unresolved');
    this.members = shapes.flatMap(({ types }) => types);
    this.values = valuesOf(checker, type);
    for (const key of this.values.keys()) this.fields.set(key, undefined);
    for (const field of shapes.flatMap(({ fields }) => fields.items)) {
      if (field.content === 'absent' || field.isBuiltIn) continue;
      if (!this.fields.has(field.name)) this.fields.set(field.name, field);
      for (const node of field.symbol.declarations ?? []) this.declarations.add(node);
    }
    for (const [name, field] of this.fields)
      for (const spelling of new Set([name, field?.key ?? this.values.get(name) ?? name]))
        cached(this.byLooseName, looseName(spelling), () => []).push(name);
  }

  /** The fields that some names stand for. `owner_name` is `ownerName`, unless the type has both. */
  namedBy(names: Iterable<string>): Set<string> {
    return new Set(
      [...names].flatMap((name) => (this.fields.has(name) ? name : (this.byLooseName.get(looseName(name)) ?? []))),
    );
  }

  /**
   * The members that a value of this type has from the named type, as `Partial<Order>` and a subclass have. A type with
   * the same base has the base's only.
   */
  namesHeldBy(type: ts.Type): string[] {
    if (this.values.size > 0) return [];
    const isOwn = alternativesOf(this.checker, type).some((member) => this.members.includes(member));
    return propertiesOf(this.checker, type)
      .filter(({ declarations }) => isOwn || declarations?.some((node) => this.declarations.has(node)))
      .map(({ name }) => name);
  }

  isHeldBy(type: ts.Type): boolean {
    return this.namesHeldBy(type).length > 0;
  }
}
