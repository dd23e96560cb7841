import type { TSESLint } from '@typescript-eslint/utils';
import { reportFindings, SCOPE_SCHEMA } from '../src/eslint/field-rule.js';
import type { RuleOptions } from '../src/conversions/judge/rule-options.js';
import { ruleDocsUrl } from '../src/core/package-info.js';
import { SUGGESTIONS } from '../src/edits/labels.js';
import { MESSAGES } from '../src/report/messages.js';

const rule: TSESLint.RuleModule<string, [RuleOptions?]> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow source fields that a conversion never uses',
      url: ruleDocsUrl('no-unused-source-fields'),
    },
    hasSuggestions: true,
    messages: {
      unused: MESSAGES.unused,
      renamedTo: MESSAGES.renamedTo,
      mapRename: SUGGESTIONS.mapRename,
      markDeliberate: SUGGESTIONS.markDeliberate,
    },
    schema: [SCOPE_SCHEMA],
    defaultOptions: [{ scope: 'converters', pedantic: false }],
  },
  create: (context) => reportFindings(context, 'unused'),
};

export default rule;
