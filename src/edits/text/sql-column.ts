import type { FieldInfo } from '../neighbour/field-type.js';
import { isSameSubject, type TextRequest } from './request.js';
import { spelledLike } from './spelling.js';

/** Words that PostgreSQL, MySQL or SQLite takes for a column only in quotes. */
const RESERVED = new Set(
  `add all alter analyze and any array as asc before between both by call case cast change check collate column condition
  constraint create cross current_date current_time current_timestamp current_user cursor database default delete desc
  describe distinct do drop else end except exists false fetch for force foreign from full function grant group groups
  having if ignore in index inner insert intersect interval into is join key keys lead leading left like limit lines lock
  long match natural not null of offset on only option or order out outer over partition primary range rank read
  references release rename repeat replace return returning right row rows schema select set show signal some system
  table then to trigger true union unique update usage use user using values when where window with write`.split(/\s+/),
);

/** A name in a query, with its quotes. */
export const QUOTED_NAME = String.raw`(?:"\w+"|\x60\w+\x60|\[\w+\]|[A-Za-z_]\w*)`;

export function unquoted(written: string): string {
  return written.replace(/\W/g, '');
}

/** Whether the query's table is known to have the field: it is the declared table, or the query has all of a row's type. */
export function isColumnOfTable({ group, declaration, pairs, siblingCount }: TextRequest): boolean {
  if (!isSameSubject(group.name, declaration.table ?? declaration.name)) return false;
  return declaration.kind === 'table' || declaration.kind === 'model' || pairs.length >= siblingCount;
}

/** A name in the quotes that its neighbours have, or that it needs. Undefined where they do not show which. */
export function quotedLike(name: string, neighbours: readonly string[]): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(name)) return undefined;
  const bare = neighbours.filter((written) => /^\w/.test(written));
  const model = neighbours.find((written) => /^\W/.test(written));
  // PostgreSQL folds a bare name to lower case.
  const keepsCase = !/[A-Z]/.test(name) || bare.some((written) => /[A-Z]/.test(written));
  if (bare.length > 0 && keepsCase && !RESERVED.has(name.toLowerCase())) return name;
  return model?.replace(/\w+/, name);
}

/** The field's column, given how the query writes those of other fields. */
export function columnLike(
  { field, declaration }: TextRequest,
  neighbours: readonly (readonly [FieldInfo, written: string])[],
): string | undefined {
  const examples = neighbours.map(([sibling, written]) => [sibling, unquoted(written)] as const);
  const isAsDeclared = examples.every(([{ name, column = name }, written]) => column === written);
  // A schema in a language of its own has no setting that respells its columns.
  const isStated = isAsDeclared && (field.column !== undefined || declaration.node === undefined);
  const unmapped = examples.flatMap(([{ name, column }, written]) => (column ? [] : [[name, written] as const]));
  const name = isStated ? (field.column ?? field.name) : (field.column ?? spelledLike(field.name, unmapped));
  return (
    name &&
    quotedLike(
      name,
      neighbours.map(([, written]) => written),
    )
  );
}
