import type { Span } from '../../../core/span.js';
import type { Passage } from '../reading.js';

export interface Token extends Span {
  /** A `hole` is filled in at run time. A `mark` is anything else: a number, an operator, a comma. */
  readonly kind: 'name' | 'string' | 'hole' | 'mark' | 'brackets';
  /** As it is written. For brackets, the opening one. */
  readonly text: string;
  /** What stands between brackets. */
  readonly inner: readonly Token[];
}

export interface Scan {
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  /** A bracket or a string is not closed, or the brackets nest too deeply. */
  readonly isBroken: boolean;
}

/** Stands for each character of a `${…}` in a passage. */
export const HOLE = '\uFFFC';

/** Readers recurse into brackets, and nobody writes this many by hand. */
export const MAX_DEPTH = 100;

/** Whatever opens must match up to the end if it is not closed: a failure would be tried again at each later opening. */
const SLASH_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
export const HASH_COMMENT = /#.*/;
export const QUOTED = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?/;

interface Dialect {
  readonly comments: readonly RegExp[];
  readonly strings: readonly RegExp[];
  readonly holes?: readonly RegExp[];
  readonly name?: RegExp;
}

const NAME = /[A-Za-z_\u00c0-\ud7ff][\w$\u00c0-\ud7ff]*/;
const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const NO_TOKENS: readonly Token[] = [];

function patternOf({ comments, strings, holes = [], name = NAME }: Dialect): RegExp {
  const kinds = [comments, strings, [new RegExp(`\\w*${HOLE}[\\w${HOLE}]*`), ...holes], [name]];
  const captures = kinds.map((patterns) => `(${patterns.map(({ source }) => source).join('|')})`);
  return new RegExp(`${captures.join('|')}|\\d\\w*|\\.\\.\\.|::|\\S`, 'g');
}

function scan({ text, offset }: Passage, pattern: RegExp): Scan {
  const comments: Span[] = [];
  const open: { start: number; text: string; outer: Token[] }[] = [];
  let tokens: Token[] = [];
  let isBroken = false;
  const close = (end: number): void => {
    const { outer = [], start = 0, text: opening = '' } = open.pop() ?? {};
    outer.push({ kind: 'brackets', start, end, text: opening, inner: tokens });
    tokens = outer;
  };
  for (const { 0: written, 1: comment, 2: quoted, 3: hole, 4: name, index } of text.matchAll(pattern)) {
    const start = offset + index;
    const end = start + written.length;
    const kind = quoted ? 'string' : hole ? 'hole' : name ? 'name' : 'mark';
    if (comment) comments.push({ start, end });
    else if (kind === 'mark' && '([{'.includes(written)) {
      if (open.push({ start, text: written, outer: tokens }) > MAX_DEPTH)
        return { tokens: [], comments, isBroken: true };
      tokens = [];
    } else if (written === CLOSING[open.at(-1)?.text ?? '']) close(end);
    else {
      isBroken ||= quoted
        ? !quoted.includes(quoted.charAt(0), Math.max(1, quoted.length - 1))
        : ')]}'.includes(written);
      tokens.push({ kind, start, end, text: written, inner: NO_TOKENS });
    }
  }
  isBroken ||= open.length > 0;
  while (open.length > 0) close(offset + text.length);
  return { tokens, comments, isBroken };
}

/** A scanner of names, strings, brackets and comments. It takes any text, in linear time. */
export function scannerOf(dialect: Dialect): (passage: Passage) => Scan {
  const pattern = patternOf(dialect);
  return (passage) => scan(passage, pattern);
}

/** For a language with the comments and strings of C. */
export const scanCLike = scannerOf({ comments: [SLASH_COMMENT], strings: [QUOTED] });
