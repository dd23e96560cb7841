import { type DeclaredField, onOneLine } from '../../group.js';
import { declaredField, type Passage, spanAround, textAt, type TextDeclaration, type TextGroup } from '../reading.js';
import type { Token } from '../scan/scanner.js';
import { namedBy, splitAt } from '../scan/tokens.js';
import { type Command, identifierOf, pathAt, queryAt, wordOf } from './clauses.js';

const CONSTRAINT = /^(?:constraint|primary|foreign|unique|check|exclude|like|fulltext|spatial|projection)$/;
/** Where a column's type ends. */
const OPTION =
  /^(?:not|null|default|primary|references|unique|check|constraint|generated|auto_?increment|comment|collate|as)$/;

/** `key idx (a, b)` is an index, and `key varchar(20)` a column. */
function isIndex(item: readonly Token[]): boolean {
  const columns = item.find(({ text }) => text === '(')?.inner[0];
  const hasType = item.slice(2).some((token) => wordOf(token) === 'type');
  return /^(?:key|index)$/.test(wordOf(item[0])) && (identifierOf(columns) !== undefined || hasType);
}

function columnOf(item: readonly Token[], passage: Passage): DeclaredField[] {
  const [first, ...rest] = item;
  const named = identifierOf(first);
  if (!named || CONSTRAINT.test(wordOf(first)) || isIndex(item)) return [];
  const typeEnd = rest.findIndex((token) => OPTION.test(wordOf(token)));
  const typeTokens = typeEnd < 0 ? rest : rest.slice(0, typeEnd);
  const words = rest.map(wordOf).join(' ');
  const facts = {
    type: typeTokens.length === 0 ? '' : onOneLine(textAt(passage, spanAround(typeTokens))),
    isOptional: !/\b(?:not null|primary key)\b/.test(words),
    isGenerated: /\b(?:default|generated|auto_?increment|identity|(?:big|small)?serial)\b/.test(words),
    isReadOnly: /\b(?:generated always|materialized)\b/.test(words),
  };
  return [declaredField(named, facts)];
}

/** The columns that `alter table t add column …` gives to a table. */
export function addedBy(statement: readonly Token[], passage: Passage): { table: string; columns: DeclaredField[] }[] {
  if (wordOf(statement[0]) !== 'alter' || wordOf(statement[1]) !== 'table') return [];
  const tokens = statement.filter((token) => !/^(?:if|exists|only|column)$/.test(wordOf(token)));
  const { last, end } = pathAt(tokens, 2);
  const columns = splitAt(tokens.slice(end), ',').flatMap(([verb, ...rest]) =>
    wordOf(verb) === 'add' ? columnOf(rest.slice(Number(wordOf(rest[0]) === 'not')), passage) : [],
  );
  return last ? [{ table: last.name, columns }] : [];
}

/** `create table`, `create type` and `create view`. A view's columns are those of `selected`, unless it lists them. */
export function createdBy(command: Command, selected: TextGroup | undefined): TextDeclaration | undefined {
  const { clauses, passage } = command;
  // ClickHouse has `on cluster x` between the name and the columns.
  const body = clauses.slice(0, clauses[1]?.word === 'on' ? 2 : 1).flatMap((clause) => clause.body);
  const at = body.findIndex((token) => /^(?:table|view|type)$/.test(wordOf(token)));
  const name = pathAt(body, at + (wordOf(body[at + 1]) === 'if' ? 4 : 1)).last?.name;
  if (!clauses[0] || at < 0 || name === undefined) return undefined;
  const opening = body.findIndex(({ text }) => text === '(');
  const columns = body[opening];
  const common = { name, filePath: passage.filePath, purpose: 'create', isEditable: false };
  if (
    !columns ||
    /^(?:select|with)$/.test(wordOf(columns.inner[0])) ||
    body.slice(0, opening).some((each) => /^(?:with|engine)$/.test(wordOf(each)))
  ) {
    const entries = selected?.entries.map((entry) => declaredField(entry, { isReadOnly: true }));
    return selected && entries && { ...selected, ...common, kind: 'table', entries };
  }
  const items = splitAt(columns.inner, ',');
  const place = { ...queryAt(command, clauses[0].keyword, [columns]), ...common };
  if (wordOf(body[opening - 1]) === 'enum') {
    const entries = columns.inner.filter(({ kind }) => kind === 'string').map((token) => declaredField(namedBy(token)));
    return { ...place, form: 'members', kind: 'members', entries };
  }
  const isOpen = items.some(([first]) => first?.kind === 'hole' || wordOf(first) === 'like');
  return { ...place, form: 'schema', kind: 'table', entries: items.flatMap((item) => columnOf(item, passage)), isOpen };
}
