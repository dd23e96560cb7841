import type { Linter } from 'eslint';
import { cached } from '../../core/cached.js';
import { type FieldMessage, fieldMessageOf } from './field-message.js';

export interface Entry {
  readonly message: Linter.LintMessage;
  readonly finding: FieldMessage | undefined;
}

export type Group = readonly [Entry, ...Entry[]];

function groupBy(entries: readonly Entry[], keyOf: (entry: Entry) => unknown): Group[] {
  const groups = new Map<unknown, Entry[]>();
  for (const entry of entries) cached(groups, keyOf(entry), () => []).push(entry);
  return [...groups.values()].flatMap(([first, ...others]) => (first ? [[first, ...others] as const] : []));
}

function placeOf({ message: { line, column, endLine, endColumn } }: Entry): string {
  return [line, column, endLine, endColumn].join(':');
}

/** The findings of each conversion together, and every other message alone, in the order of the file. */
export function groupByConversion(messages: readonly Linter.LintMessage[]): Group[] {
  const entries = messages
    .toSorted((a, b) => a.line - b.line || a.column - b.column || b.severity - a.severity)
    .map((message) => ({ message, finding: fieldMessageOf(message) }));
  return groupBy(entries, (entry) => (entry.finding ? (entry.finding.conversion ?? placeOf(entry)) : entry));
}

/** The messages that underline the same code. */
export function groupByPlace(group: Group): Group[] {
  return groupBy(group, placeOf);
}
