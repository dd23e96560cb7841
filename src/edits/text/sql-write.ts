import type { Span } from '../../core/span.js';
import { edited } from '../edit.js';
import { type FieldInfo, isScalar, presentTypeOf } from '../neighbour/field-type.js';
import type { NewEntry } from '../neighbour/new-entry.js';
import { itemAfter } from './lines.js';
import type { TextRequest } from './request.js';
import { columnLike, QUOTED_NAME } from './sql-column.js';
import { valueLike } from './sql-value.js';

const COLUMN = new RegExp(`^${QUOTED_NAME}$`);
const ASSIGNMENT = new RegExp(String.raw`^(${QUOTED_NAME})(\s*=\s*)`);

/** A date or a list may need a cast or a conversion, which only a neighbour of the same type would show. */
function isStoredAlike(field: FieldInfo, sibling: FieldInfo): boolean {
  const type = presentTypeOf(field);
  // SQLite's drivers refuse a boolean.
  const isPlain = isScalar(field) && type?.toLowerCase() !== 'boolean';
  return type !== undefined && (type === presentTypeOf(sibling) || (isPlain && isScalar(sibling)));
}

function textOf({ source }: TextRequest, span: Span | undefined): string {
  return span ? source.text.slice(span.start, span.end) : '';
}

/** An insert gets the column and its value in every row as one edit, or nothing. */
export function insertedColumnFor(request: TextRequest): NewEntry | undefined {
  const { group, source, field, pairs } = request;
  const written = pairs.map(([{ parts }, sibling]) => [sibling, textOf(request, parts?.[0])] as const);
  const column = written.every(([, text]) => COLUMN.test(text)) ? columnLike(request, written) : undefined;
  const ends = group.entries.at(-1)?.parts ?? [];
  if (column === undefined || !ends.every(({ end }) => /^\s*(?:\)|--)/.test(source.text.slice(end)))) return undefined;
  const values = pairs
    .filter(([, sibling]) => isStoredAlike(field, sibling))
    .map(([{ parts = [] }, sibling]) =>
      parts.slice(1).flatMap((value) => valueLike(value, sibling, column, request) ?? []),
    )
    .findLast((rows) => rows.length === ends.length - 1);
  if (!values) return undefined;
  const items = [column, ...values];
  const edits = ends.map((last, index) => itemAfter(source.text, last, items[index] ?? '', ','));
  const [start, end] = [edits[0]?.start ?? 0, edits.at(-1)?.end ?? 0];
  return { text: `${column} … ${values[0] ?? ''}`, edit: { start, end, text: edited(source.text, edits, start, end) } };
}

/** `column = value` for an update. */
export function assignedColumnFor(request: TextRequest): NewEntry | undefined {
  const { source, field, pairs } = request;
  const assignments = pairs.flatMap(([entry, sibling]) => {
    const part = entry.parts?.[0];
    const [head, column = '', equals = ''] = ASSIGNMENT.exec(textOf(request, part)) ?? [];
    return part && head
      ? { sibling, part, column, equals, value: { start: part.start + head.length, end: part.end } }
      : [];
  });
  const column = columnLike(
    request,
    assignments.map((each) => [each.sibling, each.column]),
  );
  if (column === undefined) return undefined;
  for (const { sibling, part, equals, value } of assignments.toReversed()) {
    const written = isStoredAlike(field, sibling) ? valueLike(value, sibling, column, request) : undefined;
    if (written === undefined) continue;
    const text = column + equals + written;
    return { text, edit: itemAfter(source.text, part, text, ',') };
  }
  return undefined;
}
