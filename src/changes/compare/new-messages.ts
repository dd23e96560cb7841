import path from 'node:path';
import { isOnlyForNewField } from '../../conversions/judge/rule-options.js';
import { type FileAnalysis, isClean } from '../../lint/file-analysis.js';
import { lintFile } from '../../lint/lint-file.js';
import { mismatchesByMessage } from '../../lint/message-mismatches.js';
import { type Messages, NO_MESSAGES } from '../../lint/messages.js';
import { suppress, Suppressions } from '../../lint/suppressions.js';
import type { Comparison, Report } from './comparison.js';

/** The messages of a file that no base had. In a merge, what either parent had is old. */
export async function newMessagesOf(
  checked: FileAnalysis,
  comparisons: readonly Comparison[],
  suppressions: Suppressions,
  cwd: string,
): Promise<Messages> {
  if (isClean(checked) || comparisons.some((comparison) => comparison.isSettled(checked))) return NO_MESSAGES;
  const { messages } = await lintFile(checked);
  const mismatches = mismatchesByMessage(checked, messages);
  let reports: Report[] = messages.map((message) => {
    const mismatch = mismatches.get(message);
    const options = checked.config.rules.get(message.finding?.rule ?? '')?.options ?? {};
    return {
      message: mismatch && isOnlyForNewField(mismatch, options) ? { ...message, severity: 1 } : message,
      mismatch,
    };
  });
  for (const comparison of comparisons) reports = await comparison.keepNew(checked, reports);

  // Only what the change adds to a bulk suppression counts: room left by a fixed field does not excuse another.
  const file = path.resolve(checked.file.fileName);
  const allowance = suppressions.allowanceFor(file, checked.config);
  const earlier = comparisons.map(({ past }) =>
    new Suppressions(past.base.snapshot, cwd).allowanceFor(past.oldPathOf(file), checked.config),
  );
  return suppress(
    { messages: reports.map(({ message }) => message), suppressedMessages: [] },
    (ruleId) => allowance(ruleId) - Math.max(...earlier.map((old) => old(ruleId))),
  );
}
