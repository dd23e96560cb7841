import type { TSESLint } from '@typescript-eslint/utils';
import { reportFindings, SCOPE_SCHEMA, type ScopeOptions } from '../src/eslint/field-rule.js';
import { ruleDocsUrl } from '../src/package-info.js';
import { MESSAGES } from '../src/report/messages.js';

const rule: TSESLint.RuleModule<string, [ScopeOptions?]> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow spreads that copy a field which the target does not declare',
      url: ruleDocsUrl('no-leaked-fields'),
    },
    messages: { leaked: MESSAGES.leaked },
    schema: [SCOPE_SCHEMA],
    defaultOptions: [{ scope: 'converters' }],
  },
  create: (context) => reportFindings(context, 'leaked'),
};

export default rule;
