import type { Linter } from 'eslint';
import { type Cause, causeOf } from './cause.js';

/** A message may point to other code that bears on it, each place with a sentence as a cause has one. */
export type RelatedMessage = Linter.LintMessage & { readonly related?: readonly Cause[] };

/** Every other place that a message cites, the change that caused it last. All formats show these. */
export function relatedOf(message: RelatedMessage): Cause[] {
  const cause = causeOf(message);
  return [...(message.related ?? []), ...(cause ? [cause] : [])];
}
