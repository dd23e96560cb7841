import type { TSESLint } from '@typescript-eslint/utils';
import { reportFindings } from '../src/eslint/field-rule.js';
import { ruleDocsUrl } from '../src/package-info.js';
import { MESSAGES, SUGGESTIONS } from '../src/report/messages.js';

const rule: TSESLint.RuleModule<string> = {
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
    schema: [],
  },
  create: (context) => reportFindings(context, 'crossed'),
};

export default rule;
