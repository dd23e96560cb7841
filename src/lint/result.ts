import type { ESLint } from 'eslint';
import type { Messages } from './messages.js';

/** A file's entry in ESLint's JSON format. */
export function resultOf(
  filePath: string,
  source: string,
  { messages, suppressedMessages }: Messages,
): ESLint.LintResult {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity !== 2);
  return {
    filePath,
    messages: [...messages],
    suppressedMessages: [...suppressedMessages],
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    ...(messages.length > 0 && { source }),
    usedDeprecatedRules: [],
  };
}
