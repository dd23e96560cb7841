import type { Declaration, DeclaredField } from '../group.js';
import { looseName } from '../names.js';

/** What syntax alone tells of a type. Arrays, promises and other wrappers count as what they hold. */
export interface RoughType {
  /** The declarations that it is made from. */
  readonly declarations: readonly Declaration[];
  /** By loose name. */
  readonly fields: ReadonlyMap<string, DeclaredField>;
  /** A part of it could not be read, so it may have more fields. */
  readonly isOpen: boolean;
}

export const UNKNOWN: RoughType = { declarations: [], fields: new Map(), isOpen: true };
export const EMPTY: RoughType = { ...UNKNOWN, isOpen: false };

export function ownTypeOf(declaration: Declaration): RoughType {
  const fields = declaration.entries.toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate));
  return {
    declarations: [declaration],
    fields: new Map(fields.map((field) => [looseName(field.name), field])),
    isOpen: false,
  };
}

export function combined(shapes: readonly RoughType[]): RoughType {
  if (shapes.length < 2) return shapes[0] ?? UNKNOWN;
  return {
    declarations: [...new Set(shapes.flatMap(({ declarations }) => declarations))],
    fields: new Map(shapes.flatMap(({ fields }) => [...fields])),
    isOpen: shapes.some(({ isOpen }) => isOpen),
  };
}

/** What `Pick` or `Omit` leaves of a shape. */
export function pickedOrOmitted(shape: RoughType, keys: readonly string[], how: 'pick' | 'omit'): RoughType {
  const named = new Set(keys.map(looseName));
  const fields = new Map([...shape.fields].filter(([name]) => named.has(name) === (how === 'pick')));
  return { ...shape, fields, isOpen: how === 'pick' ? fields.size < named.size : shape.isOpen };
}

export function isKnown({ declarations }: RoughType): boolean {
  return declarations.length > 0;
}
