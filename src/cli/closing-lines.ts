import type { Outcome } from '../check/outcome.js';
import { findingOf } from '../core/message.js';
import type { Options } from '../core/options.js';
import { counted } from '../core/words.js';
import { MAY_BE_MORE } from '../report/checklist-words.js';
import { hintsOf } from '../report/checklists.js';
import { hasMessages } from '../report/reported.js';

function summaryOf(outcome: Outcome, { change }: Options): string {
  const { results, hasChangedFields, untypedCount, projectCount, isIrrelevant } = outcome;
  const isChange = change !== undefined;
  if (isIrrelevant) return 'No new findings: the changes touch no file that lost-fields reads.';
  if (isChange && projectCount === 0) {
    if (hasMessages(results)) return 'Only new findings are shown. No file was checked with types.';
    return `No new findings. ${hasChangedFields ? 'No' : 'No new field was seen, and no'} file was checked with types.`;
  }
  const where = projectCount > 0 ? ` in ${counted(projectCount, 'project')}` : '';
  const checked = `Checked ${counted(results.length - untypedCount, 'file')}${where}${hasChangedFields ? ' with types' : ''}`;
  if (hasMessages(results)) return `${checked}${isChange ? '; only new findings are shown' : ''}.`;
  return `${checked}: no ${isChange ? 'new ' : ''}findings.`;
}

function reviewHint({ results, checklists }: Outcome): string[] {
  const hasFindings = results.some(({ messages }) => messages.some((message) => findingOf(message)?.route));
  const what = hasFindings ? 'findings' : checklists.some((each) => hintsOf(each).length > 0) && 'hints';
  return what ? [`To answer the ${what} one at a time, run this again with \`--review\`.`] : [];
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
function sinceHint({ isIrrelevant, notices }: Outcome, { change }: Options): string[] {
  const isUntouched = change?.kind === 'changed' && isIrrelevant && notices.length === 0;
  return isUntouched ? ['`--changed` looks at what is not committed. For commits, use `--since REF`.'] : [];
}

/** What follows the terminal report: what to do next, and what was checked. */
export function closingLines(outcome: Outcome, options: Options, areChecklistsShown: boolean): string[] {
  return [
    ...(outcome.checklists.length > 0 && !areChecklistsShown ? [MAY_BE_MORE] : []),
    ...reviewHint(outcome),
    ...quietNotice(outcome, options),
    summaryOf(outcome, options),
    ...sinceHint(outcome, options),
  ];
}
