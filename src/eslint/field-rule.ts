import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import type { Mismatch, MismatchKind } from '../conversions/judge/mismatch.js';
import { isReported, type RuleOptions } from '../conversions/judge/rule-options.js';
import { reportsOf } from '../report/reports.js';
import { locationOf, toDescriptor } from './positions.js';
import { openTypedFile } from './typed-file.js';
import { warnOfUntypedComponent } from './untyped-component.js';

export const PEDANTIC_SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'boolean',
  description: 'Whether to report a field also where the code shows why it is left out.',
};

export const SCOPE_SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  properties: {
    scope: {
      type: 'string',
      enum: ['converters', 'all'],
      description: 'Whether to check converters only, or every conversion.',
    },
    pedantic: PEDANTIC_SCHEMA,
  },
  additionalProperties: false,
};

/** The listener of a rule that reports one kind of finding from the shared analysis. */
export function reportFindings(
  context: Readonly<TSESLint.RuleContext<string, readonly [RuleOptions?]>>,
  kind: MismatchKind,
): TSESLint.RuleListener {
  // ESLint 8 ignores `meta.defaultOptions`.
  const [options = {}] = context.options;
  const open = openTypedFile(context, options);
  if (!open) return warnOfUntypedComponent(context);
  const isWanted = (mismatch: Mismatch): boolean => mismatch.kind === kind && isReported(mismatch, options);
  return {
    // On exit, other typed rules have already had the checker work out most types.
    'Program:exit'(): void {
      const { program, file, analysis } = open();
      for (const { messageId, data, span, suggestions } of reportsOf(program, file, analysis, isWanted)) {
        const loc = locationOf(context.sourceCode, span);
        if (!loc) continue;
        context.report({
          messageId,
          data,
          loc,
          suggest: suggestions.map((suggestion) => toDescriptor(context.sourceCode, suggestion)),
        });
      }
    },
  };
}
