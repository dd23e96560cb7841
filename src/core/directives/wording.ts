import { nearest } from '../nearest.js';
import type { Span } from '../span.js';

const VERBS = ['ignore', 'check', 'skip', 'all'] as const;
export type Verb = (typeof VERBS)[number];

export interface NamedField extends Span {
  readonly text: string;
}

/** What a directive says, in any language's comment. */
export interface DirectiveWording {
  /** Undefined when the keyword is misspelt. */
  readonly verb: Verb | undefined;
  readonly keyword: NamedField;
  readonly fields: readonly NamedField[];
  /** For `all`: the type, as it is written. */
  readonly type: NamedField | undefined;
  readonly reason: string | undefined;
  /** From the keyword to the end of the reason. */
  readonly span: Span;
  readonly comment: Span;
}

/** The prefix as people mistype it. Prose that starts with "lost fields" has a space, and does not match. */
const KEYWORD = /\blost[-_]?f(?:ie|ei|i|e)lds?(?:[-_]|:[ \t]?|[ \t](?=(?:ignore|check|skip|all)\b))[\w-]+/gi;
const FIELD = /"(?:[^"\\]|\\.)*"|'[^']*'|(?:\{[^}]*\}|[^\s,])+/g;

function unquote(text: string): string {
  return /^(["']).*\1$/.test(text) ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text;
}

/** Each keyword of a text, misspelt ones too, whether or not it stands in a comment. */
export function keywordsIn(text: string): NamedField[] {
  return [...text.matchAll(KEYWORD)].map(({ 0: keyword, index }) => ({
    text: keyword,
    start: index,
    end: index + keyword.length,
  }));
}

/** A directive starts a line of its comment. */
export function startsCommentLine(text: string, keyword: Span, comment: Span): boolean {
  const opener = /^(?:<!--|-+|#+)?/.exec(text.slice(comment.start, keyword.start))?.[0] ?? '';
  return /(?:^|[\r\n])[\s*/]*$/.test(text.slice(comment.start + opener.length, keyword.start));
}

export function wordingOf(text: string, keyword: NamedField, comment: Span): DirectiveWording {
  const closer = text.startsWith('/*', comment.start) ? '*/' : text.startsWith('<!--', comment.start) ? '-->' : '';
  const line = /^.*/.exec(text.slice(keyword.end, comment.end - closer.length))?.[0].trimEnd() ?? '';
  const separator = /\s-{2,}(?:\s|$)/.exec(line);
  const subject = line.slice(0, separator?.index).trimEnd();
  const typeText = subject.trimStart();
  const subjectEnd = keyword.end + subject.length;
  const fields = [...subject.matchAll(FIELD)].map(({ 0: field, index }) => ({
    text: unquote(field),
    start: keyword.end + index,
    end: keyword.end + index + field.length,
  }));
  const reason = separator ? line.slice(separator.index + separator[0].length).trim() : '';
  const verb = VERBS.find((name) => keyword.text === `lost-fields-${name}`);
  return {
    verb,
    keyword,
    fields: verb === 'ignore' ? fields : [],
    type:
      verb === 'all' && typeText !== ''
        ? { text: typeText, start: subjectEnd - typeText.length, end: subjectEnd }
        : undefined,
    reason: reason === '' ? undefined : reason,
    span: { start: keyword.start, end: keyword.end + line.length },
    comment: { start: comment.start, end: comment.end },
  };
}

/** The directive that a misspelt keyword was meant to be. */
export function intendedKeyword(text: string): string {
  const verb = text.replace(/^lost[-_]?f[a-z]*[-_: \t]+/i, '');
  // `allow` looks like `all`, and means `ignore`.
  const candidates = VERBS.filter((name) => name !== 'all' || verb.length <= name.length + 1);
  return `lost-fields-${nearest(verb, candidates, 0.6) ?? 'ignore'}`;
}
