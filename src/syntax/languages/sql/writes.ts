import { spanAround, type TextEntry, type TextGroup } from '../reading.js';
import type { Token } from '../scan/scanner.js';
import { flattened, hasHole, namedBy, splitAt } from '../scan/tokens.js';
import { type Clause, type Command, pathAt, queryAt } from './clauses.js';
import { columnsOf } from './select.js';

type Lists = Omit<TextGroup, 'name'>[];

/** A value from outside the query, or from another row, as opposed to `now()` or `0`. */
function roleOf(value: readonly Token[] | undefined, column: string): TextEntry['role'] {
  if (!value) return 'names';
  const isCopy = (token: Token): boolean => hasHole(token) || token.text === '.' || namedBy(token).name === column;
  return flattened(value).some(isCopy) ? 'copies' : 'sets';
}

function isHoleAlone(item: readonly Token[]): boolean {
  return item.some(({ kind }) => kind === 'hole');
}

/** The values of each row that an insert writes. A select gives one row. */
function rowsOf({ clauses }: Command): Token[][][] {
  const { word, body = [] } = clauses.find((clause) => clause.word === 'values' || clause.word === 'select') ?? {};
  if (word === 'select') return [splitAt(body, ',')];
  return body.filter(({ text }) => text !== ',').map((row) => (row.text === '(' ? splitAt(row.inner, ',') : []));
}

function insertList(command: Command, { keyword }: Clause, into: Clause): Lists {
  const columns = into.body.find(({ text }) => text === '(');
  if (!columns) return [];
  const items = splitAt(columns.inner, ',');
  const rows = rowsOf(command);
  const isPaired = rows.length > 0 && rows.every((row) => row.length === items.length);
  const entries = items.flatMap((item, index): TextEntry[] => {
    const { last } = pathAt(item);
    const own = isPaired ? rows.map((row) => row[index] ?? []) : [];
    return last ? [{ ...last, role: roleOf(own[0], last.name), parts: [item, ...own].map(spanAround) }] : [];
  });
  const isEditable =
    command.standsAlone &&
    isPaired &&
    !command.clauses.some(({ word }) => word === 'select') &&
    entries.length === items.length;
  return [
    {
      ...queryAt(command, keyword, [columns]),
      entries,
      purpose: 'insert',
      isOpen: items.some(isHoleAlone),
      isEditable,
    },
  ];
}

function setList(command: Command, first: Token, body: readonly Token[]): Lists {
  const items = splitAt(body, ',');
  const entries = items.flatMap((item): TextEntry[] => {
    const { last, end } = pathAt(item);
    if (!last || item[end]?.text !== '=') return [];
    return [{ ...last, role: roleOf(item.slice(end + 1), last.name), parts: [spanAround(item)] }];
  });
  const isOpen = items.some(([start]) => start?.kind === 'hole');
  const isEditable = command.standsAlone && entries.length === items.length;
  return [{ ...queryAt(command, first, body), entries, purpose: 'update', isOpen, isEditable }];
}

function listsOf(command: Command, clause: Clause, previous: Clause | undefined): Lists {
  const { word, keyword, body } = clause;
  if (word === 'into' && previous?.word === 'insert') return insertList(command, previous, clause);
  if (word === 'set') return setList(command, previous?.word === 'update' ? previous.keyword : keyword, body);
  // MySQL's `on duplicate key update a = b` has no `set`.
  if (word === 'update' && previous) return setList(command, keyword, body);
  if (word !== 'returning') return [];
  const { entries, isOpen, endsInEntry } = columnsOf(body);
  const isEditable = command.standsAlone && endsInEntry;
  return [{ ...queryAt(command, keyword, body), entries, purpose: 'returning', isOpen, isEditable }];
}

/** The columns that an `insert`, an `update` or a `delete` writes and returns. */
export function writeLists(command: Command): TextGroup[] {
  const { clauses } = command;
  const target =
    clauses[0]?.word === 'update' ? clauses[0] : clauses.find(({ word }) => word === 'into' || word === 'from');
  const name = clauses[0]?.word === 'select' ? undefined : pathAt(target?.body ?? []).last?.name;
  return clauses
    .flatMap((clause, index) => listsOf(command, clause, clauses[index - 1]))
    .map((list) => ({ ...list, name }));
}
