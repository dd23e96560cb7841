import type { Declaration, Field } from '../declarations/declaration.js';
import { looseName } from '../names.js';

/** What syntax alone tells of a type. Arrays, promises and other wrappers count as what they hold. */
export interface Shape {
  /** The declarations that it is made from. */
  readonly declarations: readonly Declaration[];
  /** By loose name. */
  readonly fields: ReadonlyMap<string, Field>;
  /** A part of it could not be read, so it may have more fields. */
  readonly isOpen: boolean;
}

export const UNKNOWN: Shape = { declarations: [], fields: new Map(), isOpen: true };
export const EMPTY: Shape = { ...UNKNOWN, isOpen: false };

export function ownShapeOf(declaration: Declaration): Shape {
  const fields = declaration.fields.toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate));
  return {
    declarations: [declaration],
    fields: new Map(fields.map((field) => [looseName(field.name), field])),
    isOpen: false,
  };
}

export function merged(shapes: readonly Shape[]): Shape {
  if (shapes.length < 2) return shapes[0] ?? UNKNOWN;
  return {
    declarations: [...new Set(shapes.flatMap(({ declarations }) => declarations))],
    fields: new Map(shapes.flatMap(({ fields }) => [...fields])),
    isOpen: shapes.some(({ isOpen }) => isOpen),
  };
}

/** What `Pick` or `Omit` leaves of a shape. */
export function pickedOrOmitted(shape: Shape, keys: readonly string[], how: 'pick' | 'omit'): Shape {
  const named = new Set(keys.map(looseName));
  const fields = new Map([...shape.fields].filter(([name]) => named.has(name) === (how === 'pick')));
  return { ...shape, fields, isOpen: how === 'pick' ? fields.size < named.size : shape.isOpen };
}

export function isKnown({ declarations }: Shape): boolean {
  return declarations.length > 0;
}
