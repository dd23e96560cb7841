import path from 'node:path';
import { isOnlyForNewField } from '../../conversions/judge/rule-options.js';
import { lintFile } from '../../lint/lint-file.js';
import { type Messages, NO_MESSAGES } from '../../lint/messages.js';
import { mismatchesByMessage } from '../../lint/message-mismatches.js';
import { suppress, Suppressions } from '../../lint/suppressions.js';
import { isClean, type Survey } from '../../lint/survey.js';
import type { Comparison, Report } from './comparison.js';

/** The messages of a file that no base had. In a merge, what either parent had is old. */
export async function newMessagesOf(
  survey: Survey,
  comparisons: readonly Comparison[],
  suppressions: Suppressions,
  cwd: string,
): Promise<Messages> {
  if (isClean(survey) || comparisons.some((comparison) => comparison.isSettled(survey))) return NO_MESSAGES;
  const { messages } = await lintFile(survey);
  const mismatches = mismatchesByMessage(survey, messages);
  let reports: Report[] = messages.map((message) => {
    const mismatch = mismatches.get(message);
    const options = survey.config.rules.get(message.finding?.rule ?? '')?.options ?? {};
    return {
      message: mismatch && isOnlyForNewField(mismatch, options) ? { ...message, severity: 1 } : message,
      mismatch,
    };
  });
  for (const comparison of comparisons) reports = await comparison.keepNew(survey, reports);

  // Only what the change adds to a bulk suppression counts: room left by a fixed field does not excuse another.
  const file = path.resolve(survey.file.fileName);
  const allowance = suppressions.allowanceFor(file, survey.config);
  const earlier = comparisons.map(({ past }) =>
    new Suppressions(past.base.snapshot, cwd).allowanceFor(past.oldPathOf(file), survey.config),
  );
  return suppress(
    { messages: reports.map(({ message }) => message), suppressedMessages: [] },
    (ruleId) => allowance(ruleId) - Math.max(...earlier.map((old) => old(ruleId))),
  );
}
