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
  /** A name on the way to it was matched by its spelling alone. It may lower a score, but rules nothing out. */
  readonly isGuess: boolean;
}

export const UNKNOWN: RoughType = { declarations: [], fields: new Map(), isOpen: true, isGuess: false };
export const EMPTY: RoughType = { ...UNKNOWN, isOpen: false };

export function ownTypeOf(declaration: Declaration): RoughType {
  const fields = declaration.entries.toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate));
  return {
    declarations: [declaration],
    fields: new Map(fields.map((field) => [looseName(field.name), field])),
    isOpen: false,
    isGuess: false,
  };
}

export function combined(types: readonly RoughType[]): RoughType {
  if (types.length < 2) return types[0] ?? UNKNOWN;
  return {
    declarations: [...new Set(types.flatMap(({ declarations }) => declarations))],
    fields: new Map(types.flatMap(({ fields }) => [...fields])),
    isOpen: types.some(({ isOpen }) => isOpen),
    isGuess: types.some(({ isGuess }) => isGuess),
  };
}

/** What `Pick` or `Omit` leaves of a type. */
export function pickedOrOmitted(type: RoughType, keys: readonly string[], how: 'pick' | 'omit'): RoughType {
  const named = new Set(keys.map(looseName));
  const fields = new Map([...type.fields].filter(([name]) => named.has(name) === (how === 'pick')));
  return { ...type, fields, isOpen: how === 'pick' ? fields.size < named.size : type.isOpen };
}

export function guessed(type: RoughType): RoughType {
  return isKnown(type) ? { ...type, isGuess: true } : UNKNOWN;
}

/** Whether it is an enum, a union of strings or their like, whose `fields` are its members. */
export function isEnum(type: RoughType): boolean {
  return isKnown(type) && type.declarations.every(({ kind }) => kind === 'members');
}

export function membersIn(type: RoughType): string[] {
  return isEnum(type) ? [...type.fields.values()].map(({ name, origin }) => origin ?? name) : [];
}

export function isKnown({ declarations }: RoughType): boolean {
  return declarations.length > 0;
}
