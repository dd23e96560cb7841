import type { Linter } from 'eslint';
import { cached } from '../../core/cached.js';
import type { Finding } from '../../conversions/judge/mismatch.js';
import { RULE_OF_KIND, type Survey } from './survey.js';

/** The finding behind each of a file's messages. Those about directives and syntax have none. */
export function findingsByMessage(
  { file, findings, config }: Survey,
  messages: readonly Linter.LintMessage[],
): Map<Linter.LintMessage, Finding> {
  const byPlace = new Map<string, Finding[]>();
  for (const finding of findings) {
    const { line, character } = file.getLineAndCharacterOfPosition(finding.span.start);
    const place = [`${config.namespace}/${RULE_OF_KIND[finding.kind]}`, line + 1, character + 1].join();
    cached(byPlace, place, () => []).push(finding);
  }
  const pairs = new Map<Linter.LintMessage, Finding>();
  for (const message of messages) {
    const here = byPlace.get([message.ruleId, message.line, message.column].join()) ?? [];
    // Reports at one place keep their order, which decides where a name is not printed as it is written.
    const named = here.findIndex(({ path }) => message.message.startsWith(`\`${path.join('.')}\``));
    const [finding] = here.splice(Math.max(named, 0), 1);
    if (finding) pairs.set(message, finding);
  }
  return pairs;
}
