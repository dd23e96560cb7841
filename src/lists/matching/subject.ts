import type { Codebase } from '../../syntax/codebase.js';
import type { DeclaredField } from '../../syntax/group.js';
import { LIBRARY_SYNTAX } from '../../syntax/libraries.js';
import { looseName } from '../../syntax/names.js';
import type { RoughTypes } from '../../syntax/types/rough-types.js';
import type { SoughtField } from '../new-fields.js';

/** A sought field, with the names that a list of its declaration would have. All names are loose. */
export interface Subject {
  readonly field: SoughtField;
  readonly name: string;
  /** Every field that the change adds, to any declaration. */
  readonly allNew: ReadonlySet<DeclaredField | undefined>;
  /** The old fields that the declaration has or inherits, and their weight. */
  readonly siblings: ReadonlyMap<string, DeclaredField>;
  readonly weight: number;
  /** The siblings that the declaration has itself, the nearest to the field first. */
  readonly nearest: readonly string[];
}

export function subjectOf(
  field: SoughtField,
  allNew: Subject['allNew'],
  project: Codebase,
  shapes: RoughTypes,
): Subject {
  const { declaration, declared } = field;
  const isSibling = (other: DeclaredField): boolean =>
    looseName(other.name) !== looseName(field.name) &&
    !allNew.has(other) &&
    (!other.isPrivate || declared?.isPrivate === true);
  const siblings = new Map([...shapes.ofDeclaration(declaration).fields].filter(([, each]) => isSibling(each)));
  // A field that is put after `updatedAt` is no more like it than like any other.
  const namesOf = (fields: readonly DeclaredField[]): string[] =>
    fields
      .filter(isSibling)
      .map(({ name }) => looseName(name))
      .filter((name) => !LIBRARY_SYNTAX.timestampField.test(name));
  const own = declared ? declaration.entries : [];
  const index = own.findIndex((each) => each === declared);
  const sides = [namesOf(own.slice(0, index)).reverse(), namesOf(own.slice(index + 1))];
  const byDistance = sides.flatMap((side) => side.map((name, distance) => ({ name, distance })));
  return {
    field,
    name: looseName(field.name),
    allNew,
    siblings,
    weight: project.weightOfAll(siblings.keys()),
    nearest: byDistance.sort((a, b) => a.distance - b.distance).map(({ name }) => name),
  };
}
