import type { Outcome } from '../check/outcome.js';
import { findingOf } from '../core/message.js';
import type { Options } from '../core/options.js';
import { counted } from '../core/words.js';
import { hasMessages } from '../report/reported.js';

function summaryOf({ results, projectCount, isQuick }: Outcome, { change }: Options): string {
  const isChange = change !== undefined;
  if (results.length === 0)
    return `No new findings: the changes reach no ${isQuick ? 'conversion' : 'TypeScript file'}.`;
  const where = projectCount > 0 ? ` in ${counted(projectCount, 'project')}` : '';
  const checked = `Checked ${counted(results.length, 'file')}${where}`;
  if (hasMessages(results)) return `${checked}${isChange ? '; only new findings are shown' : ''}.`;
  return `${checked}: no ${isChange ? 'new ' : ''}findings.`;
}

function reviewHint({ results }: Outcome): string[] {
  const hasFindings = results.some(({ messages }) => messages.some((message) => findingOf(message)?.route));
  return hasFindings ? ['To answer the findings one at a time, run this again with `--review`.'] : [];
}

/** The count is of old omissions too, so it is left out when only a change is checked. */
function quietNotice({ quietCount }: Outcome, { change, explain }: Options): string[] {
  if (quietCount === 0 || change || explain) return [];
  const verb = quietCount === 1 ? 'is' : 'are';
  return [
    `${counted(quietCount, 'omission')} ${verb} quiet because the code shows why. \`--explain\` gives the reasons.`,
  ];
}

/** Someone who has committed the new field already would take the silence for a pass. */
function sinceHint({ results, isQuick }: Outcome, { change }: Options): string[] {
  const isUntouched = change?.kind === 'changed' && results.length === 0 && !isQuick;
  return isUntouched ? ['`--changed` looks at what is not committed. For commits, use `--since REF`.'] : [];
}

/** What follows the terminal report: what to do next, and what was checked. */
export function closingLines(outcome: Outcome, options: Options): string[] {
  return [
    ...reviewHint(outcome),
    ...quietNotice(outcome, options),
    summaryOf(outcome, options),
    ...sinceHint(outcome, options),
  ];
}
