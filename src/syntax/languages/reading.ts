import type { Span } from '../../core/span.js';
import type { Declaration, DeclaredField, Entry, Group } from '../group.js';

/** A file's text, or a part of it that starts at `offset`. */
export interface Passage {
  readonly filePath: string;
  readonly text: string;
  readonly offset: number;
}

export interface TextEntry extends Entry {
  /** All that a query has for it: `a.b as c`, or an insert's column and then its value in each row. */
  readonly parts?: readonly Span[] | undefined;
  /** It may be no column of the table that names its query, but one of a joined table or of a subquery. */
  readonly mayBeJoined?: boolean;
}

/** A group that is read from text, and has no nodes. */
export interface TextGroup extends Group {
  readonly language: 'sql' | 'graphql' | 'proto' | 'data' | 'markup';
  readonly entries: readonly TextEntry[];
  /** The statement, the field, the key or the element that holds it. A directive goes above this, or inside. */
  readonly holder: Span;
  /** An entry can be added or taken away with no effect on the others. That is not so under `union` or `group by`. */
  readonly isEditable?: boolean;
  /** `name` is that of a type, as in `... on Kiln`, and not of the field that leads to one. */
  readonly isOnType?: boolean | undefined;
}

export type TextDeclaration = Omit<TextGroup & Declaration, 'entries'> & { readonly entries: readonly DeclaredField[] };

export function isTextGroup(group: Group): group is TextGroup {
  return 'language' in group;
}

/** The code that a directive for a group goes above. */
export function holderSpanOf(group: Group): Span {
  return isTextGroup(group) ? group.holder : group.span;
}

/** What a reader makes of a passage. */
export interface PassageReading {
  readonly groups: readonly Group[];
  readonly comments: readonly Span[];
  /** It is not written in the reader's language, or is cut short. */
  readonly isBroken: boolean;
}

export type LanguageReader = (passage: Passage) => PassageReading;

/** One name alone is no list. A declaration or a fragment on a named type says what it is about, and needs only one. */
export const MIN_ENTRIES = 2;

export function declaredField(entry: Pick<Entry, 'name' | 'span'>, facts: Partial<DeclaredField> = {}): DeclaredField {
  return { role: 'names', type: '', isOptional: false, isPrivate: false, ...entry, ...facts };
}

/** From the first of some spans to the last. */
export function spanAround(spans: readonly Span[]): Span {
  return { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 };
}

export function textAt({ text, offset }: Passage, { start, end }: Span): string {
  return text.slice(start - offset, end - offset);
}
