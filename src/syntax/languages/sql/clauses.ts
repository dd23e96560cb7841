import type { Span } from '../../../core/span.js';
import { type Passage, spanAround, type TextGroup } from '../reading.js';
import type { Token } from '../scan/scanner.js';
import { isFieldName, type Named, namedBy } from '../scan/tokens.js';

/** A keyword and what follows it, up to the next. */
export interface Clause {
  readonly word: string;
  readonly keyword: Token;
  readonly body: Token[];
}

/** A verb's clause with those that go with it: `select … from … where …`. */
export interface Command {
  readonly clauses: readonly Clause[];
  readonly passage: Passage;
  /** The statement or the subquery that it is a part of. */
  readonly holder: Span;
  /** It is the statement's only command, or an insert's `do update`. */
  readonly standsAlone: boolean;
}

const CLAUSE_WORDS = new Set(
  `select insert update delete create from into join on using where having limit offset fetch window union intersect
  except set values returning`.split(/\s+/),
);

/** Words that end an expression or join two, and so are neither a column nor an alias. */
const OPERATOR_WORDS = new Set(
  `as and or not is in like ilike between case when then else end null true false distinct collate interval zone over
  left right inner outer full cross natural lateral final only default`.split(/\s+/),
);

export function wordOf(token: Token | undefined): string {
  return token?.kind === 'name' ? token.text.toLowerCase() : '';
}

/** A name that is bare, or in any dialect's quotes: `"a"`, `` `a` ``, `[a]`. */
export function identifierOf(token: Token | undefined): Named | undefined {
  if (token?.text === '[') return token.inner.length === 1 ? identifierOf(token.inner[0]) : undefined;
  if (token?.kind === 'name') return OPERATOR_WORDS.has(wordOf(token)) ? undefined : namedBy(token);
  const named = token?.kind === 'string' && !token.text.startsWith("'") ? namedBy(token) : undefined;
  return named && isFieldName(named.name) ? named : undefined;
}

/** The `a.b.c` that some tokens start with: its last name, the one before, and how many tokens it takes. */
export function pathAt(tokens: readonly Token[], from = 0): { last?: Named; prefix?: string; end: number } {
  let index = from;
  while (tokens[index + 1]?.text === '.') index += 2;
  const last = identifierOf(tokens[index]);
  const prefix = index > from ? identifierOf(tokens[index - 2])?.name : undefined;
  return { ...(last && { last }), ...(prefix !== undefined && { prefix }), end: index + 1 };
}

/** Columns are named `offset` and `values` too, so the neighbours decide. */
function clauseWordAt(tokens: readonly Token[], index: number): string | undefined {
  const word = wordOf(tokens[index]);
  const [before = '', after = ''] = [tokens[index - 1], tokens[index + 1]].map((each) => each?.text.toLowerCase());
  if (word === 'group' || word === 'order') return after === 'by' ? word : undefined;
  if (word === 'replace') return after === 'into' ? 'insert' : undefined;
  if (!CLAUSE_WORDS.has(word) || before === '.' || [',', '=', 'as'].includes(after)) return undefined;
  // MySQL's `a = values(a)` is a function.
  if (word === 'values' && /^[=+*-]$/.test(before)) return undefined;
  if (word === 'from') return before === 'distinct' ? undefined : word;
  if (word === 'update' || word === 'delete') return before === 'for' || before === 'on' ? undefined : word;
  return word !== 'select' && (before === ',' || before === 'as') ? undefined : word;
}

function clausesOf(tokens: readonly Token[]): Clause[] {
  const clauses: Clause[] = [];
  for (const [index, token] of tokens.entries()) {
    const word = clauseWordAt(tokens, index);
    if (word === undefined) clauses.at(-1)?.body.push(token);
    else clauses.push({ word, keyword: token, body: [] });
  }
  return clauses;
}

/** The clauses of a statement, by the verb that they go with. An upsert is one command, and so is `insert … (a, b) select …`. */
export function clausesByVerb(tokens: readonly Token[]): Clause[][] {
  const commands: Clause[][] = [];
  for (const clause of clausesOf(tokens)) {
    const isUpsert = clause.word === 'update' && ['do', 'key'].includes(wordOf(commands.at(-1)?.at(-1)?.body.at(-1)));
    const last = commands.at(-1)?.at(-1);
    const feedsInsert = clause.word === 'select' && last?.word === 'into' && last.body.at(-1)?.text === '(';
    if (/^(?:select|insert|update|delete|create)$/.test(clause.word) && !isUpsert && !feedsInsert)
      commands.push([clause]);
    else commands.at(-1)?.push(clause);
  }
  return commands;
}

/** What every list of a query has. Its span runs from `first` to the end of `body`. */
export function queryAt(
  { holder }: Command,
  first: Token,
  body: readonly Token[],
): Pick<TextGroup, 'form' | 'language' | 'holder' | 'span'> {
  return { form: 'query', language: 'sql', holder, span: spanAround([first, body.at(-1) ?? first]) };
}
