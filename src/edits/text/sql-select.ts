import type { FieldInfo } from '../neighbour/field-type.js';
import type { NewEntry } from '../neighbour/new-entry.js';
import { itemAfter } from './lines.js';
import type { TextRequest } from './request.js';
import { spelledLike } from './spelling.js';
import { columnLike, QUOTED_NAME, quotedLike, unquoted } from './sql-column.js';

const PLAIN_COLUMN = new RegExp(
  String.raw`^((?:${QUOTED_NAME}\.)*)(${QUOTED_NAME})(?:(\s+(?:as\s+)?)(${QUOTED_NAME}))?$`,
  'i',
);
/** A query in a string may be put together with another, whose columns it has to match by position. */
const JOINS_QUERIES = /(?<!\bz\.)\b(?:union(?:All)?|intersect|except)\b|\binsert\s+into\b[^;`]*\)\s*\$\{/i;

interface SelectedColumn {
  readonly sibling: FieldInfo;
  readonly prefix: string;
  readonly column: string;
  readonly joint: string | undefined;
  readonly alias: string | undefined;
}

/** The plain columns of the table that most come from. */
function neighboursIn({ pairs, source, group }: TextRequest): SelectedColumn[] {
  const columns = pairs.flatMap(([entry, sibling]) => {
    const part = entry.parts?.[0];
    const [, prefix = '', column, joint, alias] =
      PLAIN_COLUMN.exec(part ? source.text.slice(part.start, part.end) : '') ?? [];
    return column === undefined ? [] : { sibling, prefix, column, joint, alias };
  });
  const own = columns.filter(({ prefix }) => prefix === columns.at(-1)?.prefix);
  const first = columns.filter(({ prefix }) => prefix === columns[0]?.prefix);
  return [own, first].find((each) => each.length * 2 > group.entries.length) ?? [];
}

/** What follows the column, so that its key in the result is spelt like the others. */
function aliasFor({ name }: FieldInfo, column: string, neighbours: readonly SelectedColumn[]): string | undefined {
  const aliased = neighbours.filter(({ alias }) => alias !== undefined);
  const [model] = aliased;
  if (!model) return '';
  const key = spelledLike(
    name,
    neighbours.map(({ sibling, column: own, alias = own }) => [sibling.name, unquoted(alias)]),
  );
  if (key === unquoted(column)) return '';
  const alias =
    key &&
    quotedLike(
      key,
      aliased.flatMap((each) => each.alias ?? []),
    );
  return alias && `${model.joint ?? ''}${alias}`;
}

/** A column for `select` or `returning`. It goes last, so that `order by 2` and a row read by position keep their meaning. */
export function selectedColumnFor(request: TextRequest): NewEntry | undefined {
  const { group, source, field } = request;
  const neighbours = neighboursIn(request);
  const [model] = neighbours;
  const last = group.entries.at(-1)?.parts?.[0];
  if (!model || !last || (source.syntax() && JOINS_QUERIES.test(source.text))) return undefined;
  const column = columnLike(
    request,
    neighbours.map((each) => [each.sibling, each.column]),
  );
  const alias = column && aliasFor(field, column, neighbours);
  if (column === undefined || alias === undefined) return undefined;
  const text = model.prefix + column + alias;
  return { text, edit: itemAfter(source.text, last, text, ',') };
}
