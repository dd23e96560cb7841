import { cached } from '../../../core/cached.js';
import { isDeclaration } from '../../group.js';
import {
  MIN_ENTRIES,
  type Passage,
  type PassageReading,
  spanAround,
  type TextEntry,
  type TextGroup,
} from '../reading.js';
import { type Scan, scannerOf, type Token } from '../scan/scanner.js';
import { splitAt } from '../scan/tokens.js';
import { clausesByVerb, type Command } from './clauses.js';
import { columnsOf, selectList } from './select.js';
import { addedBy, createdBy } from './tables.js';
import { writeLists } from './writes.js';

const DIALECT = {
  comments: [/--.*|#[ \t].*|\/\*[^]*?(?:\*\/|$)/],
  // {{name}}, {name:Type}, :name, @name, $name, $1, $(name), ?
  holes: [/\{\{[\w .:]{1,80}\}\}|\{\w+:[\w(), ]{1,80}\}|(?<!:)[:@$]\w+|\$\([\w.]+\)|\?/],
};
const QUOTED_NAME = /"[^"]*"?|`[^`]*`?/;
const scanStandard = scannerOf({ ...DIALECT, strings: [/'[^']*(?:''[^']*)*'?/, QUOTED_NAME] });
const scanEscaped = scannerOf({ ...DIALECT, strings: [/'[^'\\]*(?:(?:''|\\[^])[^'\\]*)*'?/, QUOTED_NAME] });

/** Whether a backslash escapes a quote depends on the database. */
function scanSql(passage: Passage): Scan {
  const scan = scanStandard(passage);
  return scan.isBroken ? scanEscaped(passage) : scan;
}

function groupsOfCommands(commands: readonly Command[]): TextGroup[] {
  const selects = commands.map((command) => (command.clauses[0]?.word === 'select' ? selectList(command) : []));
  return commands.flatMap((command, index) => {
    if (command.clauses[0]?.word !== 'create') return [...(selects[index] ?? []), ...writeLists(command)];
    const selected = selects[index + 1]?.[0];
    const created = createdBy(command, selected);
    // A view's select list is its declaration, and not a second place.
    if (created && created.span === selected?.span) selects[index + 1] = [];
    return created ?? [];
  });
}

function groupsIn(tokens: readonly Token[], passage: Passage, isNested = false): TextGroup[] {
  return splitAt(tokens, ';').flatMap((statement) => {
    const holder = spanAround(statement);
    const byVerb = clausesByVerb(statement);
    const standsAlone = !isNested && byVerb.length === 1 && byVerb[0]?.[0]?.keyword === statement[0];
    const own = groupsOfCommands(byVerb.map((clauses) => ({ clauses, passage, holder, standsAlone })));
    return [...own, ...statement.flatMap(({ inner }) => (inner.length > 0 ? groupsIn(inner, passage, true) : []))];
  });
}

/** A file that is run at each start creates a table once, and adds the later columns further down. */
function withAddedColumns(groups: readonly TextGroup[], tokens: readonly Token[], passage: Passage): TextGroup[] {
  const added = new Map<string | undefined, TextEntry[][]>();
  for (const { table, columns } of splitAt(tokens, ';').flatMap((statement) => addedBy(statement, passage)))
    cached(added, table, () => []).push(columns);
  return groups.map((group) => {
    const columns = isDeclaration(group) ? added.get(group.name)?.flat() : undefined;
    if (!columns) return group;
    added.delete(group.name);
    const own = new Set(group.entries.map(({ name }) => name));
    return { ...group, entries: [...group.entries, ...columns.filter(({ name }) => !own.has(name))] };
  });
}

/** The lists of columns that SQL selects, writes, returns and creates. Those that find, sort or group rows are left out. */
export function readSql(passage: Passage): PassageReading {
  const { tokens, comments, isBroken } = scanSql(passage);
  const groups = withAddedColumns(groupsIn(tokens, passage), tokens, passage).filter(
    (group) => group.entries.length >= (isDeclaration(group) ? 1 : MIN_ENTRIES),
  );
  return { groups, comments, isBroken };
}

/** `id, name, u.email as mail`, which is kept apart to be used in several queries. */
export function readSqlColumns(passage: Passage): PassageReading {
  const { tokens, comments, isBroken } = scanSql(passage);
  const { entries, isOpen } = columnsOf(tokens);
  const span = spanAround(tokens);
  const group: TextGroup = { form: 'query', language: 'sql', span, holder: span, entries, purpose: 'select', isOpen };
  const isList = entries.length >= MIN_ENTRIES && (isOpen || entries.length === splitAt(tokens, ',').length);
  return { groups: isList ? [group] : [], comments, isBroken };
}
