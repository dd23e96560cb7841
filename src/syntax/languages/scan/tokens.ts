import type { Span } from '../../../core/span.js';
import { HOLE, type Token } from './scanner.js';

export interface Named {
  readonly name: string;
  readonly span: Span;
}

/** A name as it stands, or a string without its quotes. */
export function namedBy({ kind, text, start, end }: Token): Named {
  if (kind !== 'string') return { name: text, span: { start, end } };
  const name = text.slice(1, -1);
  return { name, span: { start: start + 1, end: start + 1 + name.length } };
}

/** Whether some text could be the name of a field. */
export function isFieldName(text: string): boolean {
  return /^[A-Za-z_$\u00c0-\ud7ff][\w$\u00c0-\ud7ff-]*$/.test(text);
}

export function hasHole({ kind, text }: Token): boolean {
  return kind === 'hole' || text.includes(HOLE);
}

/** The runs of tokens between a separator, but for empty ones. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.filter((run) => run.length > 0);
}

/** Some tokens and all that they hold, in the order of the text. */
export function flattened(tokens: readonly Token[], all: Token[] = []): Token[] {
  for (const token of tokens) {
    all.push(token);
    flattened(token.inner, all);
  }
  return all;
}
