import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../src/core/package-info.js';

const rule: TSESLint.RuleModule<string> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a list or function marked with `lost-fields-all` to name every field of its type',
      url: ruleDocsUrl('no-incomplete-lists'),
    },
    messages: {},
    schema: [],
  },
  create: () => ({}),
};

export default rule;
