import { expect, test } from 'vitest';
import { drawing } from '../report/support/drawing.js';
import { brokenSuggestions } from '../report/support/suggestions.js';
import { lintAndCompile, type LintOptions, type Sources } from '../support/lint.js';

/** Declares tests for one rule. The code has to compile, and each suggestion to compile and clear its finding. */
export function testsOf(rule: string) {
  const ownMessages = (sources: Sources, options: LintOptions = {}) => {
    const { messages, errors } = lintAndCompile(sources, options);
    expect(errors).toEqual([]);
    return messages.filter(({ ruleId }) => ruleId === `lost-fields/${rule}`);
  };
  return {
    draws: (name: string, sources: Sources, options?: LintOptions) => {
      test(name, () => {
        expect(ownMessages(sources, options)).not.toEqual([]);
        expect(drawing(sources, options)).toMatchSnapshot();
        expect(brokenSuggestions(sources, options)).toEqual([]);
      });
    },
    accepts: (name: string, sources: Sources, options?: LintOptions) => {
      test(name, () => {
        expect(ownMessages(sources, options)).toEqual([]);
      });
    },
  };
}
