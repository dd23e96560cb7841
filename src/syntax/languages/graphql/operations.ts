import type { Span } from '../../../core/span.js';
import { MIN_ENTRIES, type TextEntry, type TextGroup } from '../reading.js';
import type { Token } from '../scan/scanner.js';
import { namedBy } from '../scan/tokens.js';
import { bracketsOf, type ListItem, itemsOf } from './items.js';

/** Fields that only wrap a page of results, and say nothing of what is in it. */
const WRAPPER = /^(?:edges|nodes?|items|data|results?|returning)$/;

interface Context {
  readonly name: string | undefined;
  readonly holder: Span;
  /** The items of each fragment in the same text. */
  readonly fragments: ReadonlyMap<string, readonly ListItem[]>;
  /** `name` is that of a type. */
  readonly isTyped?: boolean;
}

function spanOfItem({ first, end }: ListItem): Span {
  return { start: first.start, end };
}

function queryOf({ start, end }: Span, { name, holder }: Pick<Context, 'name' | 'holder'>): Omit<TextGroup, 'entries'> {
  return { form: 'query', language: 'graphql', span: { start, end }, holder, name };
}

/** The variables of an operation or the arguments of a field, and the input objects among their values. */
export function inputLists(brackets: Token, context: Pick<Context, 'name' | 'holder'>, purpose: string): TextGroup[] {
  const items = itemsOf(brackets.inner);
  const entries = items.flatMap((item): TextEntry[] => {
    const [name, colon, value] = item.tokens.slice(item.first.text === '$' ? 1 : 0);
    if (name?.kind !== 'name' || colon?.text !== ':') return [];
    const isCopy = value?.text === '$' || value?.kind === 'hole';
    const role = purpose !== 'arguments' ? 'names' : isCopy ? 'copies' : 'sets';
    return [{ ...namedBy(name), role, parts: [spanOfItem(item)] }];
  });
  const inner = items.flatMap((item) => {
    const object = bracketsOf(item, '{');
    // What finds or sorts rows is no list of a type's fields.
    return object && !/^(?:where|filters?|order_?by|sort)$/i.test(item.first.text)
      ? inputLists(object, context, 'arguments')
      : [];
  });
  const isOpen = items.some(({ first }) => first.kind === 'hole');
  return entries.length < MIN_ENTRIES ? inner : [{ ...queryOf(brackets, context), entries, purpose, isOpen }, ...inner];
}

function fieldOf(item: ListItem): TextEntry[] {
  const [first, colon, field] = item.tokens;
  if (first?.kind !== 'name' || first.text === '__typename') return [];
  return [
    {
      ...namedBy(first),
      origin: colon?.text === ':' ? field?.text : undefined,
      role: 'names',
      parts: [spanOfItem(item)],
    },
  ];
}

function isSpread(item: ListItem): boolean {
  return item.first.kind === 'hole' || (item.first.text === '...' && !bracketsOf(item, '{'));
}

function listsWithin(item: ListItem, outer: Context): TextGroup[] {
  const [first, second, third] = item.tokens;
  const isInline = first?.text === '...';
  const field = isInline ? (second?.text === 'on' ? third : undefined) : second?.text === ':' ? third : first;
  const name = field?.kind === 'name' && !WRAPPER.test(field.text) ? field.text : outer.name;
  const context = { ...outer, name, holder: spanOfItem(item), isTyped: isInline && field !== undefined };
  const [given, selected] = [bracketsOf(item, '('), bracketsOf(item, '{')];
  return [
    ...(given ? inputLists(given, context, 'arguments') : []),
    ...(selected ? selectionLists(selected, context) : []),
  ];
}

/** A selection set, and every list inside it. */
export function selectionLists(braces: Pick<Token, 'start' | 'end' | 'inner'>, context: Context): TextGroup[] {
  const items = itemsOf(braces.inner);
  const own = items.flatMap(fieldOf);
  const inner = items.flatMap((item) => listsWithin(item, context));
  const spread = items.filter(isSpread).map(({ tokens }) => context.fragments.get(tokens[1]?.text ?? ''));
  // Where most of the fields come from a fragment, the fragment is the place.
  const spreadCount = spread.reduce((sum, fragment) => sum + (fragment?.length ?? 0), 0);
  if (own.length < (context.isTyped ? 1 : MIN_ENTRIES) || spreadCount > own.length) return inner;
  const borrowed = spread
    .flatMap((fragment) => fragment?.flatMap(fieldOf) ?? [])
    .map((entry) => ({ ...entry, parts: undefined }));
  const isOpen = spread.some((fragment) => fragment?.some(isSpread) ?? true);
  return [
    {
      ...queryOf(braces, context),
      entries: [...own, ...borrowed],
      purpose: 'select',
      isOpen,
      isEditable: true,
      isOnType: context.isTyped,
    },
    ...inner,
  ];
}
