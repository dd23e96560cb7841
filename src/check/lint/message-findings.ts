import type { Linter } from 'eslint';
import { cached } from '../../core/cached.js';
import type { Mismatch } from '../../conversions/judge/mismatch.js';
import { RULE_OF_KIND, type Survey } from './survey.js';

/** The finding behind each of a file's messages. Those about directives and syntax have none. */
export function mismatchesByMessage(
  { file, mismatches, config }: Survey,
  messages: readonly Linter.LintMessage[],
): Map<Linter.LintMessage, Mismatch> {
  const byPlace = new Map<string, Mismatch[]>();
  for (const mismatch of mismatches) {
    const { line, character } = file.getLineAndCharacterOfPosition(mismatch.span.start);
    const place = [`${config.namespace}/${RULE_OF_KIND[mismatch.kind]}`, line + 1, character + 1].join();
    cached(byPlace, place, () => []).push(mismatch);
  }
  const pairs = new Map<Linter.LintMessage, Mismatch>();
  for (const message of messages) {
    const here = byPlace.get([message.ruleId, message.line, message.column].join()) ?? [];
    // Reports at one place keep their order, which decides where a name is not printed as it is written.
    const named = here.findIndex(({ path }) => message.message.startsWith(`\`${path.join('.')}\``));
    const [mismatch] = here.splice(Math.max(named, 0), 1);
    if (mismatch) pairs.set(message, mismatch);
  }
  return pairs;
}
