import type { Linter } from 'eslint';
import { type Cause, causeOf } from '../core/cause.js';
import { splitCitation } from './citation.js';

/** A message's own text, and every other place that it cites, the change that caused it last. */
export function withRelated(message: Linter.LintMessage, filePath: string): { text: string; related: Cause[] } {
  const { text, cited } = splitCitation(message.message, filePath);
  return { text, related: [cited ?? [], causeOf(message) ?? []].flat() };
}
