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
      description: 'Disallow filling a field from the wrong source field',
      url: ruleDocsUrl('no-crossed-fields'),
    },
    hasSuggestions: true,
    messages: {
      crossed: MESSAGES.crossed,
      useNamesake: SUGGESTIONS.useNamesake,
      swapBack: SUGGESTIONS.swapBack,
      markDeliberate: SUGGESTIONS.markDeliberate,
    },
    schema: [{ type: 'object', properties: { pedantic: PEDANTIC_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ pedantic: false }],
  },
  create: (context) => reportFindings(context, 'crossed'),
};

export default rule;
