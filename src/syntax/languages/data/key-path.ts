import path from 'node:path';
import type { Span } from '../../../core/span.js';
import { MIN_ENTRIES, type TextGroup } from '../reading.js';
import { isFieldName, type Named } from '../scan/tokens.js';

/** Keys of OpenAPI and JSON Schema that say where a value is, and not what it is about. */
const WRAPPER =
  /^(?:properties|items|schemas?|content|components|definitions|\$defs|paths|responses|requestBody|(?:all|any|one)Of|\w+\/[\w+.*-]+)$/;
/** Keys that say what the names under them are for. */
const PURPOSE = /^(?:required|enum|parameters|examples?)$/;
/** The nearest keys say the most, and each more makes the name longer for every group below. */
const MAX_KEYS_IN_NAME = 4;

/** Where a value stands in its document. */
export interface KeyPath {
  readonly filePath: string;
  readonly keys: readonly string[];
  readonly purpose?: string | undefined;
  /** Where the key above starts. */
  readonly start?: number | undefined;
  /** It is one part of an `allOf`. */
  readonly isPart?: boolean;
  /** It is the schema of one field, or one parameter: its keys are the format's own. */
  readonly isDescriptor?: boolean;
}

export function dataGroupAt(
  span: Span,
  { filePath, keys, purpose, start = span.start }: KeyPath,
): Omit<TextGroup, 'entries'> & { name: string } {
  const name = keys.length > 0 ? keys.join('.') : path.basename(filePath).replace(/(?<=.)\..*/, '');
  return { form: 'data', language: 'data', span, holder: { start, end: span.end }, name, purpose };
}

export function dataListOf(names: readonly Named[], span: Span, context: KeyPath, isOpen = false): TextGroup[] {
  const entries = names.filter(({ name }) => isFieldName(name)).map((named) => ({ ...named, role: 'names' as const }));
  return entries.length < MIN_ENTRIES ? [] : [{ ...dataGroupAt(span, context), entries, isOpen }];
}

export function keysBelow({ keys }: KeyPath, key: string): string[] {
  return [...keys, key].slice(-MAX_KEYS_IN_NAME);
}

export function pathBelow(context: KeyPath, { name, span }: Named): KeyPath {
  const purpose = PURPOSE.test(name) ? name : undefined;
  const keys = purpose || WRAPPER.test(name) ? context.keys : keysBelow(context, name);
  const isPart = name === 'allOf';
  const isDescriptor = context.isDescriptor === true && !/^(?:examples?|default|value)$/.test(name);
  return { filePath: context.filePath, keys, purpose, start: span.start, isPart, isDescriptor };
}
