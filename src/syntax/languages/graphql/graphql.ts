import { onOneLine } from '../../group.js';
import {
  declaredField,
  type Passage,
  type PassageReading,
  spanAround,
  textAt,
  type TextDeclaration,
  type TextGroup,
} from '../reading.js';
import { HASH_COMMENT, QUOTED, scannerOf, type Token } from '../scan/scanner.js';
import { namedBy } from '../scan/tokens.js';
import { bracketsOf, type ListItem, itemsOf } from './items.js';
import { inputLists, selectionLists } from './operations.js';

const scanGraphql = scannerOf({
  comments: [HASH_COMMENT],
  strings: [/"""[^]*?(?:"""|$)/, QUOTED],
  name: /[A-Za-z_]\w*/,
});

const KEYWORD = /^(?:query|mutation|subscription|fragment|type|input|interface|enum|schema|union|scalar|directive)$/;
/** The fields of these types are operations, which no list mirrors. */
const ROOT_TYPE = /^(?:Query|Mutation|Subscription)$/;

interface Definition {
  readonly keyword: string;
  /** From the keyword to before the braces. */
  readonly head: readonly Token[];
  readonly braces: Token;
  readonly isExtension: boolean;
}

function definitionsOf(tokens: readonly Token[]): Definition[] {
  const definitions: Definition[] = [];
  let start = -1;
  for (const [index, token] of tokens.entries()) {
    const isOwnName = start >= 0 && index === start + 1;
    if (KEYWORD.test(token.text) && !isOwnName && tokens[index - 1]?.text !== '@') start = index;
    if (token.text !== '{') continue;
    const head = start < 0 ? [] : tokens.slice(start, index);
    definitions.push({
      keyword: head[0]?.text ?? 'query',
      head,
      braces: token,
      isExtension: tokens[start - 1]?.text === 'extend',
    });
    start = -1;
  }
  return definitions;
}

/** With the field's arguments, if it has any. */
function typeOf({ tokens }: ListItem, passage: Passage): string {
  const colon = tokens.findIndex(({ text }) => text === ':');
  const equals = tokens.findIndex(({ text }) => text === '=');
  const type = colon < 0 ? [] : tokens.slice(colon > 1 ? 1 : colon + 1, equals < 0 ? undefined : equals);
  return type.length === 0 ? '' : onOneLine(textAt(passage, spanAround(type)));
}

function typeLists({ keyword, head, braces, isExtension }: Definition, passage: Passage): TextGroup[] {
  const name = head[1]?.kind === 'name' ? head[1].text : '';
  const items = itemsOf(braces.inner);
  const fields = items.filter(({ first }) => first.kind === 'name');
  const parameters = fields.flatMap((item) => {
    const brackets = bracketsOf(item, '(');
    const context = { name: item.first.text, holder: { start: item.first.start, end: item.end } };
    return brackets ? inputLists(brackets, context, 'parameters') : [];
  });
  if (name === '' || ROOT_TYPE.test(name) || fields.length === 0) return parameters;
  const isEnum = keyword === 'enum';
  const entries = fields.map((item) => {
    const type = typeOf(item, passage);
    return declaredField(namedBy(item.first), { type, isOptional: !isEnum && !type.endsWith('!'), tags: item.tags });
  });
  const span = spanAround([...head, braces]);
  const declaration: TextDeclaration = {
    ...(isEnum ? { form: 'members', kind: 'members' } : { form: 'schema', kind: 'schema' }),
    language: 'graphql',
    filePath: passage.filePath,
    name,
    purpose: keyword,
    span,
    holder: span,
    entries,
    isOpen: isExtension || fields.length < items.length,
  };
  return [declaration, ...parameters];
}

/** Arguments that only pass on an operation's variables are one place with them: GraphQL refuses an unused variable. */
function passesOn({ purpose, entries }: TextGroup, variables: TextGroup | undefined): boolean {
  if (purpose !== 'arguments' || entries.length !== variables?.entries.length) return false;
  const names = new Set(variables.entries.map(({ name }) => name));
  return entries.every(({ name, role }) => role === 'copies' && names.has(name));
}

/** Selection sets, variables and arguments, and the types of a schema. */
export function readGraphql(passage: Passage): PassageReading {
  const { tokens, comments, isBroken } = scanGraphql(passage);
  const definitions = definitionsOf(tokens);
  const fragments = new Map(
    definitions
      .filter(({ keyword }) => keyword === 'fragment')
      .map(({ head, braces }) => [head[1]?.text ?? '.', itemsOf(braces.inner)]),
  );
  const groups = definitions.flatMap((definition) => {
    const { keyword, head, braces } = definition;
    if (/^(?:type|input|interface|enum)$/.test(keyword)) return typeLists(definition, passage);
    if (!/^(?:query|mutation|subscription|fragment)$/.test(keyword)) return [];
    const isTyped = keyword === 'fragment';
    const named = isTyped ? head[head.findIndex(({ text }) => text === 'on') + 1] : head[1];
    const context = {
      name: named?.kind === 'name' ? named.text : undefined,
      holder: spanAround([...head, braces]),
      fragments,
      isTyped,
    };
    const variables = head.slice(1, 3).find(({ text }) => text === '(');
    const declared = variables ? inputLists(variables, context, 'variables') : [];
    return [...declared, ...selectionLists(braces, context).filter((list) => !passesOn(list, declared[0]))];
  });
  return { groups, comments, isBroken };
}

/** The inside of a selection set, which is kept apart to be used in several queries. */
export function readGraphqlFields(passage: Passage): PassageReading {
  const { tokens, comments, isBroken } = scanGraphql(passage);
  const span = spanAround(tokens);
  const isSelection = tokens.every(
    ({ kind, text }) => kind !== 'string' && (kind !== 'mark' || /^(?:[:@]|\.\.\.)$/.test(text)),
  );
  const context = { name: undefined, holder: span, fragments: new Map() };
  return { groups: isSelection ? selectionLists({ ...span, inner: tokens }, context) : [], comments, isBroken };
}
