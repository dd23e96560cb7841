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
      description: 'Disallow target fields that a conversion never sets',
      url: ruleDocsUrl('no-unset-target-fields'),
    },
    hasSuggestions: true,
    messages: {
      unset: MESSAGES.unset,
      renamedFrom: MESSAGES.renamedFrom,
      mapRename: SUGGESTIONS.mapRename,
      markDeliberate: SUGGESTIONS.markDeliberate,
    },
    schema: [SCOPE_SCHEMA],
    defaultOptions: [{ scope: 'converters', pedantic: false }],
  },
  create: (context) => reportFindings(context, 'unset'),
};

export default rule;
