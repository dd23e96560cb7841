import { cached } from '../../core/cached.js';
import type { Message } from '../../core/message.js';
import { isMarkDeliberate } from '../reported.js';

export type MessageGroup = readonly [Message, ...Message[]];

function groupBy(messages: readonly Message[], keyOf: (message: Message) => unknown): MessageGroup[] {
  const groups = new Map<unknown, Message[]>();
  for (const message of messages) cached(groups, keyOf(message), () => []).push(message);
  return [...groups.values()].flatMap(([first, ...others]) => (first ? [[first, ...others] as const] : []));
}

function underlineOf({ line, column, endLine, endColumn }: Message): string {
  return [line, column, endLine, endColumn].join(':');
}

/**
 * The findings that one directive would answer together, and every other message alone, in the order of the file. It
 * goes by the directive, since the messages that ESLint gives a formatter have no identity.
 */
export function groupByConversion(messages: readonly Message[]): MessageGroup[] {
  return groupBy(
    messages.toSorted((a, b) => a.line - b.line || a.column - b.column || b.severity - a.severity),
    (message) =>
      message.finding?.route
        ? (message.suggestions?.find(isMarkDeliberate)?.fix.range[0] ?? underlineOf(message))
        : message,
  );
}

/** The messages that underline the same code. */
export function groupByPlace(group: MessageGroup): MessageGroup[] {
  return groupBy(group, underlineOf);
}
