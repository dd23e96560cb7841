import type { Declaration } from '../../syntax/group.js';
import type { List } from '../../syntax/languages/typescript/forms/list.js';
import { looseName } from '../../syntax/names.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import { entriesNaming } from './overlap.js';
import type { Subject } from './subject.js';
import { MIN_NAMES } from './verdict.js';

/** Another declaration that has some of the same names, but not the field. A list may be about that one. */
export interface Rival extends Pick<Declaration, 'name'> {
  readonly fields: ReadonlyMap<string, unknown>;
}

/** A schema is no rival, since it may be a forgotten list itself. */
export function rivalsAmong(declarations: readonly Declaration[], subject: Subject, shapes: RoughTypes): Rival[] {
  const isAlike = (other: Declaration): boolean =>
    other.form !== 'schema' &&
    other.entries.filter(({ name }) => subject.siblings.has(looseName(name))).length >= MIN_NAMES;
  return declarations.filter(isAlike).flatMap((other) => {
    const { fields, declarations: parts } = shapes.ofDeclaration(other);
    const hasField = fields.has(subject.name) || parts.includes(subject.field.declaration);
    return hasField ? [] : { name: other.name, fields };
  });
}

/** The names that a list and a type have in common, as a share of those that either has. */
function likenessOf(list: List, fields: Rival['fields']): number {
  const common = entriesNaming(list, fields).length;
  return common / (list.entries.length + fields.size - common);
}

/** A smaller type that lacks some of the list's names is no better an answer. */
export function closerRivalOf(list: List, subject: Subject, rivals: readonly Rival[]): Rival | undefined {
  const toBeat = likenessOf(list, subject.siblings);
  const explained = entriesNaming(list, subject.siblings).length;
  return rivals.find(
    ({ fields }) => entriesNaming(list, fields).length >= explained && likenessOf(list, fields) > toBeat,
  );
}
