import type { TSESLint } from '@typescript-eslint/utils';
import { reportFindings, SCOPE_SCHEMA, type ScopeOptions } from '../src/eslint/field-rule.js';
import { ruleDocsUrl } from '../src/package-info.js';
import { MESSAGES } from '../src/report/messages.js';

const rule: TSESLint.RuleModule<string, [ScopeOptions?]> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow source fields that a conversion never uses',
      url: ruleDocsUrl('no-unused-source-fields'),
    },
    messages: { unused: MESSAGES.unused },
    schema: [SCOPE_SCHEMA],
    defaultOptions: [{ scope: 'converters' }],
  },
  create: (context) => reportFindings(context, 'unused'),
};

export default rule;
