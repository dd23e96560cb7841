import type { TSESLint } from '@typescript-eslint/utils';
import { PEDANTIC_SCHEMA, reportFindings } from '../src/eslint/field-rule.js';
import type { RuleOptions } from '../src/conversions/judge/rule-options.js';
import { ruleDocsUrl } from '../src/core/package-info.js';
import { SUGGESTIONS } from '../src/edits/labels.js';
import { MESSAGES } from '../src/report/messages.js';

const rule: TSESLint.RuleModule<string, [RuleOptions?]> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow conversions that drop a field which both the source and the target have',
      url: ruleDocsUrl('no-lost-fields'),
    },
    hasSuggestions: true,
    messages: {
      lost: MESSAGES.lost,
      lostUntyped: MESSAGES.lostUntyped,
      placeholder: MESSAGES.placeholder,
      carry: SUGGESTIONS.carry,
      carryAll: SUGGESTIONS.carryAll,
      carrySeveral: SUGGESTIONS.carrySeveral,
      markDeliberate: SUGGESTIONS.markDeliberate,
    },
    schema: [
      {
        type: 'object',
        properties: {
          placeholders: {
            type: 'boolean',
            description: 'Whether an empty value over an unread namesake counts as lost.',
          },
          pedantic: PEDANTIC_SCHEMA,
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ placeholders: false, pedantic: false }],
  },
  create: (context) => reportFindings(context, 'lost'),
};

export default rule;
