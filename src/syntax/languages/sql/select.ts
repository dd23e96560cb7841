import { looseName } from '../../names.js';
import { spanAround, type TextEntry, type TextGroup } from '../reading.js';
import { HOLE, type Token } from '../scan/scanner.js';
import { flattened, namedBy, splitAt } from '../scan/tokens.js';
import { type Clause, clausesByVerb, type Command, identifierOf, pathAt, queryAt, wordOf } from './clauses.js';

interface Column extends TextEntry {
  /** `u` in `u.name`. */
  readonly prefix?: string | undefined;
}

const VALUE_ENDS = /^(?:end|null|true|false)$/;
/** After these a hole is a value. Anywhere else it may be a whole clause, such as `group by`. */
const BEFORE_VALUE = /^(?:[=<>,]|in|like|ilike|limit|offset)$/i;

/** `a` in `x as a`, and in `x a`. */
function aliasOf(item: readonly Token[]): { alias?: Token; value: readonly Token[] } {
  const [before, alias] = [item.at(-2), item.at(-1)];
  if (!before || !alias) return { value: item };
  if (wordOf(before) === 'as') return { alias, value: item.slice(0, -2) };
  const endsValue =
    before.kind === 'name'
      ? !!identifierOf(before) || VALUE_ENDS.test(wordOf(before))
      : before.kind !== 'mark' || /^\d/.test(before.text);
  const isAlias = endsValue && alias.kind !== 'brackets' && identifierOf(alias) !== undefined;
  return isAlias ? { alias, value: item.slice(0, -1) } : { value: item };
}

function columnOf(item: readonly Token[]): Column | undefined {
  const { alias, value } = aliasOf(item);
  const { last, prefix, end } = pathAt(value);
  const source = end === value.length || value[end]?.text === '::' ? last : undefined;
  const named = alias?.text.startsWith("'") ? namedBy(alias) : alias ? identifierOf(alias) : source;
  if (!named) return undefined;
  const parts = [spanAround(item)];
  if (source) return { ...named, origin: source.name, role: 'names', parts, prefix };
  // In `count(*) as count` the first is a function.
  const isCopy = flattened(value).some(
    (token, index, all) => looseName(namedBy(token).name) === looseName(named.name) && all[index + 1]?.text !== '(',
  );
  return { ...named, role: isCopy ? 'copies' : 'sets', parts };
}

/** Without `distinct on (…)` and `top 10`. */
function withoutModifiers(body: readonly Token[]): readonly Token[] {
  const [first, second] = body.slice(0, 2).map(wordOf);
  if (first === 'distinct') return body.slice(second === 'on' ? 3 : 1);
  return body.slice(first === 'all' ? 1 : first === 'top' && second === '' && body[1]?.text !== ',' ? 2 : 0);
}

/** A list of columns, as `select` and `returning` have. */
export function columnsOf(body: readonly Token[]): { entries: Column[]; isOpen: boolean; endsInEntry: boolean } {
  const items = splitAt(withoutModifiers(body), ',');
  const isOpen = items.some(
    (item) => item.at(-1)?.text === '*' || item[0]?.text === '*' || [item[0], item.at(-1)].some(isListHole(item)),
  );
  // A hole next to a column may bring its own comma: `a, ${more} b`.
  const columns = items.map((item) => columnOf(item) ?? columnOf(item.filter(({ kind }) => kind !== 'hole')));
  return { entries: columns.flatMap((column) => column ?? []), isOpen, endsInEntry: columns.at(-1) !== undefined };
}

/** A hole with an alias, or a prefix for a column, stands for one value. */
function isListHole(item: readonly Token[]): (token: Token | undefined) => boolean {
  return (token) =>
    !!token?.text.includes(HOLE) &&
    token.kind === 'hole' &&
    (token === item.at(-1) || !/^(?:as|\.|::)$/i.test(item[1]?.text ?? ''));
}

/** The table that `from` or `join` names. For a subquery, the first table of that. */
function tableOf(body: readonly Token[]): string | undefined {
  if (body[0]?.text !== '(') return pathAt(body).last?.name;
  const from = clausesByVerb(body[0].inner)[0]?.find(({ word }) => word === 'from');
  return from && tableOf(from.body);
}

/** `u` in `users as u`, and `users` where it has no alias. */
function prefixOf(source: readonly Token[]): string | undefined {
  const { last, end } = pathAt(source);
  return identifierOf(source[wordOf(source[end]) === 'as' ? end + 1 : end])?.name ?? last?.name;
}

/** The source that most of the columns come from. */
function mainSourceOf(
  sources: readonly (readonly Token[])[],
  columns: readonly Column[],
): readonly Token[] | undefined {
  const counts = new Map<string | undefined, number>();
  for (const { prefix } of columns) if (prefix !== undefined) counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  const share = (source: readonly Token[]): number => counts.get(prefixOf(source)) ?? 0;
  return sources.toSorted((a, b) => share(b) - share(a))[0];
}

function mayHideClause({ keyword, body }: Clause): boolean {
  return body.some(
    ({ kind, text }, index) =>
      kind === 'hole' &&
      /^\W/.test(text) &&
      !/^[$:@?{]/.test(text) &&
      !BEFORE_VALUE.test((body[index - 1] ?? keyword).text),
  );
}

export function selectList(command: Command): TextGroup[] {
  const [select, ...others] = command.clauses;
  if (!select) return [];
  // `distinct on (a) b, c` is cut in two at its `on`.
  const on = others[0]?.word === 'on' && wordOf(select.body[0]) === 'distinct' ? others[0] : undefined;
  const body = on ? [...select.body, on.keyword, ...on.body] : select.body;
  const { entries, isOpen, endsInEntry } = columnsOf(body);
  const sources = others
    .filter(({ word }) => word === 'from' || word === 'join')
    .flatMap((each) => splitAt(each.body, ','));
  const isEditable =
    command.standsAlone &&
    endsInEntry &&
    wordOf(body[0]) !== 'distinct' &&
    sources.length > 0 &&
    sources.every((source) => pathAt(source).last) &&
    (sources.length === 1 || entries.every(({ prefix, role }) => prefix !== undefined || role !== 'names')) &&
    !others.some(
      (clause) => /^(?:group|having|into|union|intersect|except)$/.test(clause.word) || mayHideClause(clause),
    );
  const main = mainSourceOf(sources, entries) ?? [];
  const isOwn = ({ prefix }: Column): boolean =>
    !!pathAt(main).last && (prefix === undefined ? sources.length === 1 : prefix === prefixOf(main));
  return [
    {
      ...queryAt(command, select.keyword, body),
      entries: entries.map((column) => (isOwn(column) ? column : { ...column, mayBeJoined: true })),
      name: tableOf(main),
      purpose: 'select',
      isOpen,
      isEditable,
    },
  ];
}
