import path from 'node:path';
import { isOnlyForNewField } from '../../conversions/judge/rule-options.js';
import type { Message } from '../../core/message.js';
import { type FileAnalysis, isClean } from '../../lint/file-analysis.js';
import { lintFile } from '../../lint/lint-file.js';
import { type Messages, NO_MESSAGES } from '../../lint/messages.js';
import { suppress, Suppressions } from '../../lint/suppressions.js';
import { mismatchOf } from '../../report/findings.js';
import type { Comparison } from './comparison.js';

/** The messages of a file that no base had. In a merge, what either parent had is old. */
export async function newMessagesOf(
  analysed: FileAnalysis,
  comparisons: readonly Comparison[],
  suppressions: Suppressions,
  cwd: string,
): Promise<Messages> {
  if (isClean(analysed) || comparisons.some((comparison) => comparison.isSettled(analysed))) return NO_MESSAGES;
  let messages = (await lintFile(analysed)).messages.map((message): Message => {
    const mismatch = mismatchOf(message);
    const options = analysed.config.rules.get(message.finding?.rule ?? '')?.options ?? {};
    return mismatch && isOnlyForNewField(mismatch, options) ? { ...message, severity: 1 } : message;
  });
  for (const comparison of comparisons) messages = await comparison.keepNew(analysed, messages);

  // Only what the change adds to a bulk suppression counts: room left by a fixed field does not excuse another.
  const file = path.resolve(analysed.file.fileName);
  const allowance = suppressions.allowanceFor(file, analysed.config);
  const oldAllowances = comparisons.map(({ past }) =>
    new Suppressions(past.base.snapshot, cwd).allowanceFor(past.oldPathOf(file), analysed.config),
  );
  return suppress(
    { messages, suppressedMessages: [] },
    (ruleId) => allowance(ruleId) - Math.max(...oldAllowances.map((old) => old(ruleId))),
  );
}
