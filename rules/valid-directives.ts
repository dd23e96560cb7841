import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../src/core/package-info.js';
import { SUGGESTIONS } from '../src/edits/labels.js';
import { typedListener } from '../src/eslint/field-rule.js';
import type { DirectiveOptions } from '../src/report/findings.js';

const rule: TSESLint.RuleModule<string, [DirectiveOptions?]> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Require directives that are spelt right, name real fields and excuse something',
      url: ruleDocsUrl('valid-directives'),
    },
    hasSuggestions: true,
    messages: {
      misspelt: '`{{name}}` is not a directive: did you mean `{{intended}}`?',
      unknownField: '`{{name}}` is not a field: neither side of this conversion has it.',
      misspeltField: '`{{name}}` is not a field: neither side of this conversion has it. Did you mean `{{intended}}`?',
      unlistedField: '`{{name}}` is not a field: `{{type}}` does not have it.{{hint}}',
      needless: '`{{name}}` needs no excuse: nothing is reported for it.',
      needlessSkip: '`{{name}}` excuses nothing: nothing is reported for this code.',
      noFields: '`{{name}}` names no field: list the fields after it.',
      unattached: '`{{name}}` is attached to nothing: no conversion follows or surrounds it.',
      missingReason: '`{{name}}` gives no reason: add one after ` -- `.',
      respell: SUGGESTIONS.respell,
      removeName: SUGGESTIONS.removeName,
      removeDirective: SUGGESTIONS.removeDirective,
    },
    schema: [
      {
        type: 'object',
        properties: {
          requireReason: { type: 'boolean', description: 'Whether `ignore` and `skip` need a `-- reason`.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ requireReason: false }],
  },
  create: (context) => typedListener(context, 'valid-directives'),
};

export default rule;
