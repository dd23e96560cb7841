import type { Token } from '../scan/scanner.js';

/** A name in a GraphQL list, with all that follows it: `alias: field(a: 1) @skip { … }`, `$id: ID! = 1`, `... on T { … }`. */
export interface ListItem {
  readonly first: Token;
  readonly tokens: Token[];
  /** The names of its directives. Their tokens are not among `tokens`. */
  readonly tags: string[];
  end: number;
}

/** After these, a name goes on with the item before it. */
const JOINING = new Set([':', '=', '$', '...', '&', '|', '-', '.']);

function startsItem(token: Token, item: ListItem): boolean {
  const before = item.tokens.at(-1)?.text ?? '';
  if (JOINING.has(before) || (before === 'on' && item.first.text === '...' && item.tokens.length === 2)) return false;
  return token.kind === 'name' || token.kind === 'hole' || token.text === '...' || token.text === '$';
}

/** Commas are optional in GraphQL, so an item ends where a name follows a complete one. */
export function itemsOf(tokens: readonly Token[]): ListItem[] {
  const items: ListItem[] = [];
  for (const [index, token] of tokens.entries()) {
    const item = items.at(-1);
    const isTag = tokens[index - 1]?.text === '@';
    const isOfTag = isTag || token.text === '@' || (token.text === '(' && tokens[index - 2]?.text === '@');
    const isDescription = token.kind === 'string' && !JOINING.has(tokens[index - 1]?.text ?? '');
    if (token.text === ',' || isDescription) continue;
    if (!item || (!isOfTag && startsItem(token, item)))
      items.push({ first: token, tokens: [token], tags: [], end: token.end });
    else {
      if (isTag) item.tags.push(token.text);
      else if (!isOfTag) item.tokens.push(token);
      item.end = token.end;
    }
  }
  return items;
}

export function bracketsOf({ tokens }: ListItem, opening: '(' | '{'): Token | undefined {
  return tokens.find(({ text }) => text === opening);
}
