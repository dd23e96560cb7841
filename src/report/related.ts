import type { Cause } from '../core/cause.js';
import type { Message } from '../core/message.js';

/** A message's own text, and every other place that it cites, the change that caused it last. */
export function withRelated({ message, finding, cause }: Message): { text: string; related: Cause[] } {
  // A message ends with its citation.
  const citation = finding?.cited ? (finding.data.evidence ?? '') : '';
  return {
    text: message.slice(0, message.length - citation.length),
    related: [finding?.cited ?? [], cause ?? []].flat(),
  };
}
