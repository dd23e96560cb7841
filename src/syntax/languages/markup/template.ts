import { cached } from '../../../core/cached.js';
import { lastAtOrBefore } from '../../../core/lines.js';
import type { Span } from '../../../core/span.js';
import {
  MIN_ENTRIES,
  type Passage,
  type PassageReading,
  spanAround,
  type TextEntry,
  type TextGroup,
} from '../reading.js';
import { isFieldName } from '../scan/tokens.js';
import { type Attribute, markupOf, type Tag } from './markup.js';

/** How Vue, Angular and Svelte start an attribute whose value is code. */
const BINDING = /^(?:[:@#[(*]|v-|(?:bind|on|class):)/;
/** `:a`, `v-model:a`, `bind:a`, `[a]` and `[(a)]` all give the prop `a`. */
const PROP = /^(:|v-bind:|v-model:|bind:|\[\(?)?([A-Za-z][\w-]*)(?:\)?\]|(?:\.\w+)*)$/;
const NOT_A_PROP =
  /^(?:class|className|style|key|ref|is|slot|i18n|(?:v|data|aria|i18n)-.*|ng[A-Z].*|on[A-Z].*|formControlName|routerLink)$/;
/** Attributes that tie a control to the field that they name. */
const CONTROL = /^(?:name|formControlName|v-model(?:\.\w+)*|bind:(?:value|checked|group)|\[\(ngModel\)\])$/;
/** Attributes that tie a table's column to a field. */
const COLUMN = /^(?:matColumnDef|cdkColumnDef|field|prop|data-?[Ii]ndex|data-?[Ff]ield)$/;
/** A string, which no apostrophe starts, or `a.b?.c` with the bracket that makes its last name a call. */
const READ = /(?<!\w)'[^'\n]*'|"[^"\n]*"|(?<![\w$.])([A-Za-z_$][\w$]*(?:[?!]?\.[A-Za-z_$][\w$]*)+)(\()?/g;
/** Further along a chain of names, no form lists fields. */
const MAX_CHAIN = 5;

/** An entry, and the markup that it stands in. That starts with a tag, before which a comment can be put. */
type Mention = TextEntry & { readonly within: Span };

function entryAt(name: string, start: number): TextEntry {
  return { name, span: { start, end: start + name.length }, role: 'names' };
}

/** One group for all mentions, with the first of each name. */
function groupOf(mentions: readonly Mention[], name: string | undefined, purpose: string): TextGroup {
  const firsts = new Map<string, Mention>();
  for (const mention of mentions) cached(firsts, mention.name, () => mention);
  const entries = [...firsts.values()];
  const span = spanAround(entries.map((entry) => entry.span));
  const holder = spanAround(mentions.map(({ within }) => within));
  return { form: 'template', language: 'markup', name, purpose, entries, span, holder };
}

/** For each object, the fields that the template reads from it. */
function readLists(code: readonly (readonly [code: Span, within: Span])[], text: string): TextGroup[] {
  const byObject = new Map<string, Mention[]>();
  for (const [{ start, end }, within] of code)
    for (const { 1: chain = '', 2: call, index } of text.slice(start, end).matchAll(READ)) {
      const steps = [...chain.matchAll(/[\w$]+/g)].slice(0, call ? -1 : undefined).slice(0, MAX_CHAIN);
      for (const [depth, step] of steps.entries()) {
        if (depth === 0 || step[0] === 'length') continue;
        const entry = entryAt(step[0], start + index + step.index);
        const object = steps.slice(0, depth).join('.');
        cached(byObject, object, () => []).push({ ...entry, within });
      }
    }
  return [...byObject].map(([object, mentions]) => groupOf(mentions, object, 'reads'));
}

function propOf({ name, value, start, isBraced }: Attribute, text: string): TextEntry[] {
  const code = value ? text.slice(value.start, value.end) : '';
  if (name === '') return value && isFieldName(code) ? [{ ...entryAt(code, value.start), role: 'copies' }] : [];
  const [, prefix = '', prop] = PROP.exec(name) ?? [];
  if (prop === undefined || NOT_A_PROP.test(prop)) return [];
  const entry = entryAt(prop, start + prefix.length);
  const isCopy = (prefix !== '' || isBraced) && /^[\w$?!.]*$/.test(code) && !/^(?:true|false|null|\d.*)$/.test(code);
  return [
    isCopy ? { ...entry, role: 'copies', origin: code.split('.').at(-1) || undefined } : { ...entry, role: 'sets' },
  ];
}

/** The props that are given to a component. */
function propList(tag: Tag, text: string): TextGroup[] {
  const { name, attributes, start, end } = tag;
  if (!/^[A-Z]|-/.test(name) || name.startsWith('ng-')) return [];
  const isOpen = attributes.some((each) => each.name === 'v-bind' || text.startsWith('{...', each.start));
  const entries = attributes.flatMap((attribute) => propOf(attribute, text));
  const span = { start, end };
  return [{ form: 'template', language: 'markup', name, purpose: 'props', entries, span, holder: span, isOpen }];
}

/** The fields that a tag names in one kind of attribute. */
function fieldsNamedBy(attribute: RegExp, tag: Tag, text: string): Mention[] {
  if (/^(?:slot|meta|transition.*|.*icon.*)$/i.test(tag.name)) return [];
  return tag.attributes.flatMap(({ name, value, isBraced }) => {
    const field =
      value && attribute.test(name) && (!isBraced || name.startsWith('bind:'))
        ? text.slice(value.start, value.end)
        : '';
    return value && isFieldName(field) ? { ...entryAt(field, value.start), within: tag } : [];
  });
}

/** The template of a component, or HTML. */
export function readTemplate({ text: own, offset }: Passage): PassageReading {
  const text = ' '.repeat(offset) + own;
  const { tags, texts, comments, isBroken } = markupOf(text, offset);
  const hasBraces = ({ start, end }: Span): boolean => /[{}]/.test(text.slice(start, end));
  const inTags = tags.flatMap((tag) =>
    tag.attributes.flatMap(({ name, value, isBraced }) =>
      value && (isBraced || BINDING.test(name) || hasBraces(value)) ? [[value, tag] as const] : [],
    ),
  );
  const starts = tags.map(({ start }) => start);
  const inTexts = texts
    .filter(hasBraces)
    .map((span) => [span, { start: starts[lastAtOrBefore(starts, span.start)] ?? span.start, end: span.end }] as const);
  const code = [...inTags, ...inTexts].sort(([a], [b]) => a.start - b.start);
  const named = (attribute: RegExp): Mention[] => tags.flatMap((tag) => fieldsNamedBy(attribute, tag, text));
  const groups = [
    ...readLists(code, text),
    groupOf(named(CONTROL), undefined, 'controls'),
    groupOf(named(COLUMN), undefined, 'columns'),
    ...tags.flatMap((tag) => propList(tag, text)),
  ];
  return { groups: groups.filter(({ entries }) => entries.length >= MIN_ENTRIES), comments, isBroken };
}
