import type { Linter } from 'eslint';
import { cached } from '../../core/cached.js';
import { type FieldMessage, fieldMessageOf } from './field-message.js';

export interface ShownMessage {
  readonly message: Linter.LintMessage;
  readonly finding: FieldMessage | undefined;
}

export type MessageGroup = readonly [ShownMessage, ...ShownMessage[]];

function groupBy(entries: readonly ShownMessage[], keyOf: (entry: ShownMessage) => unknown): MessageGroup[] {
  const groups = new Map<unknown, ShownMessage[]>();
  for (const entry of entries) cached(groups, keyOf(entry), () => []).push(entry);
  return [...groups.values()].flatMap(([first, ...others]) => (first ? [[first, ...others] as const] : []));
}

function placeOf({ message: { line, column, endLine, endColumn } }: ShownMessage): string {
  return [line, column, endLine, endColumn].join(':');
}

/** The findings of each conversion together, and every other message alone, in the order of the file. */
export function groupByConversion(messages: readonly Linter.LintMessage[]): MessageGroup[] {
  const entries = messages
    .toSorted((a, b) => a.line - b.line || a.column - b.column || b.severity - a.severity)
    .map((message) => ({ message, finding: fieldMessageOf(message) }));
  return groupBy(entries, (entry) => (entry.finding ? (entry.finding.conversion ?? placeOf(entry)) : entry));
}

/** The messages that underline the same code. */
export function groupByPlace(group: MessageGroup): MessageGroup[] {
  return groupBy(group, placeOf);
}
