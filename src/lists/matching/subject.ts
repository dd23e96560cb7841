import type { Field } from '../declarations/declaration.js';
import { looseName } from '../names.js';
import type { SoughtField } from '../new-fields.js';
import type { Shapes } from '../shapes/shapes.js';

/** A sought field, with the names that a list of its declaration would have. All names are loose. */
export interface Subject {
  readonly field: SoughtField;
  readonly name: string;
  /** The other fields that the declaration has or inherits, but for those that are new too. */
  readonly siblings: ReadonlyMap<string, Field>;
  /** The siblings that the declaration has itself, the nearest to the field first. */
  readonly nearest: readonly string[];
  /** The siblings right before and after it. */
  readonly neighbours: readonly string[];
}

export function subjectOf(field: SoughtField, newNames: ReadonlySet<string>, shapes: Shapes): Subject {
  const { declaration, declared } = field;
  const name = looseName(field.name);
  const isSibling = (other: Field): boolean =>
    !newNames.has(looseName(other.name)) && (!other.isPrivate || declared?.isPrivate === true);
  const namesOf = (fields: readonly Field[]): string[] => fields.filter(isSibling).map((each) => looseName(each.name));
  const index = declared ? declaration.fields.indexOf(declared) : declaration.fields.length;
  const before = namesOf(declaration.fields.slice(0, index)).reverse();
  const after = namesOf(declaration.fields.slice(index + 1));
  const byDistance = [before, after].flatMap((side) => side.map((sibling, distance) => ({ sibling, distance })));
  return {
    field,
    name,
    siblings: new Map([...shapes.ofDeclaration(declaration).fields].filter(([, each]) => isSibling(each))),
    nearest: byDistance.sort((a, b) => a.distance - b.distance).map(({ sibling }) => sibling),
    neighbours: [...before.slice(0, 1), ...after.slice(0, 1)],
  };
}
