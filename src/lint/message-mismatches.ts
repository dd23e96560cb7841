import type { Mismatch } from '../conversions/judge/mismatch.js';
import { cached } from '../core/cached.js';
import type { Message } from '../core/message.js';
import { RULE_OF_KIND } from '../report/findings.js';
import type { FileAnalysis } from './file-analysis.js';

/** The mismatch that each message's finding was made from. Messages about directives and syntax have none. */
export function mismatchesByMessage(
  { mismatches }: FileAnalysis,
  messages: readonly Message[],
): Map<Message, Mismatch> {
  const keyOf = (rule: string, start: number, field: string | undefined): string =>
    JSON.stringify([rule, start, field]);
  const byKey = new Map<string, Mismatch[]>();
  for (const mismatch of mismatches)
    cached(byKey, keyOf(RULE_OF_KIND[mismatch.kind], mismatch.span.start, mismatch.path.join('.')), () => []).push(
      mismatch,
    );
  const pairs = new Map<Message, Mismatch>();
  for (const message of messages) {
    const { finding } = message;
    const mismatch = finding && byKey.get(keyOf(finding.rule, finding.span.start, finding.route?.field))?.shift();
    if (mismatch) pairs.set(message, mismatch);
  }
  return pairs;
}
