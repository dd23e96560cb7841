import { cached } from '../../core/cached.js';
import { type Declaration, type Group, isTable } from '../../syntax/group.js';
import { looseNamesOf } from '../../syntax/languages/typescript/forms/entries.js';
import { stemsOf } from '../../syntax/names.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import { entriesNaming, siblingsNamed } from './overlap.js';
import type { Subject } from './subject.js';
import { MIN_NAMES } from './verdict.js';

/** Another declaration that has some of the same names, but not the field. A group may be about that one. */
export interface Rival {
  readonly declaration: Declaration;
  readonly fields: ReadonlyMap<string, unknown>;
}

/** Hundreds of types with the same names say no more than a few dozen. */
const MAX_COMPARED = 50;

/** A request's schema is no rival, since it may be a forgotten list itself. A table or a model is a thing of its own. */
function mayRival(declaration: Declaration): boolean {
  return declaration.form === 'type' || isTable(declaration);
}

interface Named {
  readonly name?: string | undefined;
  readonly table?: string | undefined;
}

/** `Order`, `IOrder`, `OrderDto` and `orders` are one thing in several layers. */
export function isNamedAlike(a: Named, b: Named): boolean {
  const subjectsOf = ({ name = '', table }: Named): string[] =>
    [name, table ?? name].map((each) => stemsOf(each).join()).filter(Boolean);
  return subjectsOf(a).some((stems) => subjectsOf(b).includes(stems));
}

/** The rivals of one subject, by the names that they share with it. */
export class Rivals {
  private readonly byName = new Map<string, Rival[]>();

  constructor(
    declarations: readonly Declaration[],
    private readonly subject: Subject,
    types: RoughTypes,
  ) {
    for (const declaration of declarations) {
      if (!mayRival(declaration) || declaration === subject.declaration) continue;
      const shared = siblingsNamed(declaration.entries.flatMap(looseNamesOf), subject);
      if (shared.size < MIN_NAMES || isNamedAlike(declaration, subject.declaration)) continue;
      const { fields, declarations: parts } = types.ofDeclaration(declaration);
      if (fields.has(subject.name) || parts.includes(subject.declaration)) continue;
      for (const name of shared) cached(this.byName, name, () => []).push({ declaration, fields });
    }
  }

  /** Those that account for as many of a group's names as the subject does. A smaller type is no better an answer. */
  explaining(group: Group, shared: ReadonlySet<string>): Rival[] {
    const fewest = [...shared].map((name) => this.byName.get(name) ?? []).sort((a, b) => a.length - b.length);
    const explained = entriesNaming(group.entries, this.subject.spellings).length;
    const candidates = new Map(
      fewest
        .slice(0, MIN_NAMES)
        .flat()
        .slice(0, MAX_COMPARED)
        .map((each) => [each.declaration, each]),
    );
    return [...candidates.values()].filter(
      ({ declaration, fields }) =>
        declaration !== group &&
        !this.subject.followers.has(declaration) &&
        entriesNaming(group.entries, fields).length >= explained,
    );
  }
}

/** The names that a group and a type have in common, as a share of those that either has. */
export function likenessOf({ entries }: Group, fields: Rival['fields']): number {
  const common = entriesNaming(entries, fields).length;
  return common / (entries.length + fields.size - common);
}
