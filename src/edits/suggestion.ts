import type { Mismatch } from '../conversions/judge/mismatch.js';
import type { Span } from '../core/span.js';
import type ts from '../core/typescript.cjs';
import type { SuggestionId } from './labels.js';

export interface Edit extends Span {
  readonly text: string;
}

export interface Suggestion {
  readonly messageId: SuggestionId;
  readonly data: Readonly<Record<string, string>>;
  readonly edit: Edit;
}

export function insertAt(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

/** One edit for several that do not overlap. Insertions at one position keep their order. */
export function merged(file: ts.SourceFile, edits: readonly Edit[]): Edit {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  return sorted.reduce((all, next) => ({
    start: all.start,
    end: next.end,
    text: all.text + file.text.slice(all.end, next.start) + next.text,
  }));
}

/** What can be done about one finding. */
export interface Advice {
  readonly suggestions: readonly Suggestion[];
  /** The field on the other side that this one may be a rename of. */
  readonly renamed?: string;
}

export type Advised = readonly [Mismatch, Advice];

/** An edit for all findings is offered on this many of them, since each copy is written out in JSON and to editors. */
export const MOST_COPIES = 50;
