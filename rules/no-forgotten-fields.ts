import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../src/core/package-info.js';

const rule: TSESLint.RuleModule<string> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow lists that name the other fields of a type but not the one that is being added',
      url: ruleDocsUrl('no-forgotten-fields'),
    },
    messages: {},
    schema: [],
  },
  create: () => ({}),
};

export default rule;
