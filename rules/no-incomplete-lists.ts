import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../src/core/package-info.js';
import { typedListener } from '../src/eslint/field-rule.js';
import { sourceCodeOf } from '../src/eslint/typed-file.js';
import { INCOMPLETE_MESSAGES } from '../src/report/incomplete-findings.js';

const rule: TSESLint.RuleModule<string> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a list or function marked with `lost-fields-all` to name every field of its type',
      url: ruleDocsUrl('no-incomplete-lists'),
    },
    hasSuggestions: true,
    messages: INCOMPLETE_MESSAGES,
    schema: [],
  },
  // Only a file with the directive needs types, so a config that turns the other rules off for some files still works.
  create: (context) =>
    sourceCodeOf(context).text.includes('lost-fields-all') ? typedListener(context, 'no-incomplete-lists') : {},
};

export default rule;
