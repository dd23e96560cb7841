import type { Mismatch } from '../conversions/judge/mismatch.js';
import type { TextEdit } from '../core/finding.js';
import type { SuggestionId } from './labels.js';

export interface Suggestion {
  readonly messageId: SuggestionId;
  readonly data: Readonly<Record<string, string>>;
  readonly edit: TextEdit;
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
