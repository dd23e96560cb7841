import { analyseFile } from '../../analyse.js';
import type { Finding } from '../../judge/finding.js';
import { isCovered } from '../../judge/rule-options.js';
import { explainVerdict, type Explanation } from '../../report/explain-model.js';
import type { Messages } from './lint-file.js';
import { findingsByMessage } from './message-findings.js';
import { RULE_OF_KIND, type Survey } from './survey.js';

/** The wider analysis has findings of its own, which are told apart by what they say. */
function keyOf({ kind, span, path }: Finding): string {
  return JSON.stringify([kind, span.start, path]);
}

/** Every conversion of a file, also those that the config's scope leaves out. */
export function explainFile(survey: Survey, { messages, suppressedMessages }: Messages): Explanation[] {
  const { program, file, config } = survey;
  const excuses = new Map<string, string | undefined>();
  for (const [message, finding] of findingsByMessage(survey, [...messages, ...suppressedMessages])) {
    const suppression = suppressedMessages.find((each) => each === message)?.suppressions[0];
    const excuse = suppression?.kind === 'file' ? 'eslint-suppressions.json' : 'an eslint-disable comment';
    excuses.set(keyOf(finding), suppression && excuse);
  }
  const excuseOf = (finding: Finding): string | undefined => {
    const rule = RULE_OF_KIND[finding.kind];
    if (excuses.has(keyOf(finding))) return excuses.get(keyOf(finding));
    if (messages.some(({ fatal }) => fatal)) return 'the file has a syntax error';
    if (!config.rules.get(rule)?.severity || survey.findings.includes(finding)) return `${rule} is off`;
    const reason = finding.reason?.();
    if (reason && isCovered(finding, config.rules.get(rule)?.options ?? {}))
      return `${reason.text}; \`pedantic: true\` reports it`;
    return `${rule} needs ${finding.kind === 'lost' ? '`placeholders: true`' : "`scope: 'all'`"}`;
  };
  const { verdicts } = analyseFile(program, file, config.settings, 'all');
  return verdicts.flatMap((verdict) => explainVerdict(verdict, file, excuseOf));
}
