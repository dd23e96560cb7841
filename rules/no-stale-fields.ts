import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../src/core/package-info.js';
import { listListener } from '../src/eslint/list-rule.js';
import { STALE_MESSAGES } from '../src/report/list-messages.js';

const rule: TSESLint.RuleModule<string> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow lists that still name a field which is being renamed or removed',
      url: ruleDocsUrl('no-stale-fields'),
    },
    hasSuggestions: true,
    messages: STALE_MESSAGES,
    schema: [],
  },
  create: (context) => listListener(context, 'stale'),
};

export default rule;
