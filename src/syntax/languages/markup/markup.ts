import type { Span } from '../../../core/span.js';

export interface Attribute extends Span {
  /** Empty for `{name}` and `{...rest}`. */
  readonly name: string;
  /** Without its quotes or braces. */
  readonly value: Span | undefined;
  readonly isBraced: boolean;
}

/** An element's opening tag. */
export interface Tag extends Span {
  readonly name: string;
  readonly attributes: readonly Attribute[];
}

export interface Markup {
  readonly tags: Tag[];
  /** What stands between tags. */
  readonly texts: Span[];
  readonly comments: Span[];
  /** The code of each `<script>`, and of Astro's front matter. */
  readonly scripts: (Span & { readonly language: string })[];
  isBroken: boolean;
}

const FRONT_MATTER = /^\s*---[ \t]*(?=[\r\n])([^]*?)(?<=[\r\n])---/;
const OPENING = /<!--|<([A-Za-z][\w.:-]*)(?=[\s/>])/g;
const ATTRIBUTE = /[\s/]*(?:(>|$)|([^\s=>{/]*)(\s*=\s*)?)/y;
const VALUE = /"[^"]*"?|'[^']*'?|[^\s>]*/y;
const BRACE_OR_STRING = /[{}]|"[^"\n]*"|'[^'\n]*'/g;

function matchFrom(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function endOfBraces(text: string, start: number): number {
  let depth = 0;
  for (let match = matchFrom(BRACE_OR_STRING, text, start); match; match = BRACE_OR_STRING.exec(text)) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return match.index + 1;
  }
  return text.length;
}

function tagAt(text: string, start: number, name: string): Tag {
  const attributes: Attribute[] = [];
  for (let at = start + 1 + name.length; ;) {
    const parts: readonly (string | undefined)[] = matchFrom(ATTRIBUTE, text, at) ?? ['', ''];
    const [written = '', closing, key = '', equals = ''] = parts;
    at += written.length;
    if (closing !== undefined) return { name, attributes, start, end: at };
    const from = at;
    const hasValue = equals !== '' || key === '';
    const isBraced = hasValue && text[at] === '{';
    if (hasValue) at = isBraced ? endOfBraces(text, at) : at + (matchFrom(VALUE, text, at)?.[0].length ?? 0);
    const margin = at - from > 1 && /["'{]/.test(text.charAt(from)) ? 1 : 0;
    const value = hasValue ? { start: from + margin, end: at - margin } : undefined;
    attributes.push({ name: key, value, isBraced, start: from - equals.length - key.length, end: at });
  }
}

function valueOf({ attributes }: Tag, name: string, text: string): string | undefined {
  const value = attributes.find((attribute) => attribute.name === name)?.value;
  return value && text.slice(value.start, value.end);
}

/** Takes in a `<script>`, a `<style>` or their like, whose content is no markup. Gives where that ends. */
function readRawContent(tag: Tag, text: string, markup: Markup): number {
  const closing = matchFrom(new RegExp(`</${tag.name}\\s*>`, 'g'), text, tag.end);
  const end = closing?.index ?? text.length;
  markup.isBroken ||= !closing;
  if (tag.name === 'script' && /^module$|script$/.test(valueOf(tag, 'type', text) ?? 'module'))
    markup.scripts.push({ start: tag.end, end, language: valueOf(tag, 'lang', text) ?? 'js' });
  return end;
}

/** The tags, text, comments and scripts of HTML, or of a Vue, Svelte or Astro component. */
export function markupOf(text: string, from = 0): Markup {
  const markup: Markup = { tags: [], texts: [], comments: [], scripts: [], isBroken: false };
  const { 0: front = '', 1: code } = (from === 0 ? FRONT_MATTER.exec(text) : null) ?? [];
  let at = from + front.length;
  const codeEnd = at - '---'.length;
  if (code !== undefined) markup.scripts.push({ start: codeEnd - code.length, end: codeEnd, language: 'ts' });
  while (at < text.length) {
    const match = matchFrom(OPENING, text, at);
    const start = match?.index ?? text.length;
    if (start > at) markup.texts.push({ start: at, end: start });
    if (!match) break;
    if (match[1] === undefined) {
      const closing = text.indexOf('-->', start);
      at = closing < 0 ? text.length : closing + '-->'.length;
      markup.comments.push({ start, end: at });
      continue;
    }
    const tag = tagAt(text, start, match[1]);
    markup.isBroken ||= text[tag.end - 1] !== '>';
    const isRaw = /^(?:script|style|i18n)$/.test(tag.name) && text[tag.end - 2] !== '/';
    if (!isRaw) markup.tags.push(tag);
    at = isRaw ? readRawContent(tag, text, markup) : tag.end;
  }
  return markup;
}

/** A component's scripts at their own offsets, with spaces for all the rest. */
export interface InnerScript {
  readonly code: string;
  readonly hasJsx: boolean;
}

export function scriptOfComponent(text: string): InnerScript {
  const { scripts } = markupOf(text);
  const blank = (start: number, end?: number): string =>
    text.slice(start, end).replace(/.+/g, (line) => ' '.repeat(line.length));
  const pieces = scripts.map(
    ({ start, end }, index) => blank(scripts[index - 1]?.end ?? 0, start) + text.slice(start, end),
  );
  return {
    code: pieces.join('') + blank(scripts.at(-1)?.end ?? 0),
    hasJsx: scripts.some(({ language }) => language.endsWith('sx')),
  };
}
