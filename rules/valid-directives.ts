import type { TSESLint } from '@typescript-eslint/utils';
import { locationOf, toDescriptor } from '../src/eslint/positions.js';
import { openTypedFile } from '../src/eslint/typed-file.js';
import { warnOfUntypedComponent } from '../src/eslint/untyped-component.js';
import { directiveProblems } from '../src/conversions/judge/directive-problems.js';
import { ruleDocsUrl } from '../src/core/package-info.js';
import { SUGGESTIONS } from '../src/edits/labels.js';
import { suggestionsForProblem } from '../src/edits/directives/directive-edits.js';

export interface DirectiveOptions {
  /** Require `-- reason` after `lost-fields-ignore` and `lost-fields-skip`. Default: `false`. */
  requireReason?: boolean;
}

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
  create(context) {
    const open = openTypedFile(context);
    if (!open) return warnOfUntypedComponent(context);
    return {
      'Program:exit'(): void {
        const { file, analysis } = open();
        for (const problem of directiveProblems(analysis)) {
          if (problem.kind === 'missingReason' && !context.options[0]?.requireReason) continue;
          const name = 'name' in problem ? problem.name : problem.directive.keyword;
          const intended = 'intended' in problem ? problem.intended : undefined;
          const loc = locationOf(context.sourceCode, name);
          if (!loc) continue;
          context.report({
            messageId: problem.kind === 'unknownField' && intended !== undefined ? 'misspeltField' : problem.kind,
            data: { name: name.text, intended },
            loc,
            suggest: suggestionsForProblem(file, problem).map((one) => toDescriptor(context.sourceCode, one)),
          });
        }
      },
    };
  },
};

export default rule;
