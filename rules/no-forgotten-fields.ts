import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../src/core/package-info.js';
import { listListener } from '../src/eslint/list-rule.js';
import { LIST_MESSAGES } from '../src/report/list-messages.js';

const rule: TSESLint.RuleModule<string> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow lists that name the other fields of a type but not the one that is being added',
      url: ruleDocsUrl('no-forgotten-fields'),
    },
    hasSuggestions: true,
    messages: LIST_MESSAGES,
    schema: [],
  },
  create: (context) => listListener(context, 'lacks'),
};

export default rule;
