import ts from '../../core/typescript.cjs';
import { marksOfMember, traitsFrom } from '../../syntax/languages/typescript/declarations/columns.js';
import { spellingsOf } from '../calls/project.js';
import type { Tracer } from '../calls/tracer.js';
import type { Tracked } from '../flow/values.js';
import type { Field } from '../shapes/field.js';

/**
 * What the table says of the column that `field` stands for in a row which is to be written. Kysely computes the keys of
 * its types, so that they lose their declarations: the table is then the interface that has the row's other keys too.
 */
export function columnTraitsOf(tracer: Tracer, { writes = [] }: Tracked, field: Field): Field['traits'] {
  if (field.declaration || writes.length === 0) return field.traits;
  for (const { parent: member } of spellingsOf(tracer, field.name)) {
    if (!ts.isPropertySignature(member)) continue;
    const marks = marksOfMember(member, member.type);
    const names = marks.length > 0 ? member.parent.members.map(({ name }) => name?.getText()) : [];
    if (writes.every(({ key }) => names.includes(key))) return traitsFrom(field.name, marks, []);
  }
  return {};
}
