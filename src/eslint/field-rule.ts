import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import type { FindingKind } from '../judge/finding.js';
import type { Scope } from '../trace/trace-file.js';
import { locationOf, toDescriptor } from './positions.js';
import { openTypedFile } from './typed-file.js';

export interface ScopeOptions {
  /** `'all'` extends the rule from converters to every conversion. Default: `'converters'`. */
  scope?: Scope;
}

export interface PlaceholderOptions {
  /** Also report an empty value that is written over a namesake that is never read. Default: `false`. */
  placeholders?: boolean;
}

export const SCOPE_SCHEMA: JSONSchema.JSONSchema4 = {
  type: 'object',
  properties: {
    scope: {
      type: 'string',
      enum: ['converters', 'all'],
      description: 'Whether to check converters only, or every conversion.',
    },
  },
  additionalProperties: false,
};

/** The listener of a rule that reports one kind of finding from the shared analysis. */
export function reportFindings(
  context: Readonly<TSESLint.RuleContext<string, readonly [(ScopeOptions & PlaceholderOptions)?]>>,
  kind: FindingKind,
): TSESLint.RuleListener {
  // ESLint 8 ignores `meta.defaultOptions`.
  const [options = {}] = context.options;
  const open = openTypedFile(context, { kind, ...options });
  if (!open) return {};
  return {
    // On exit, other typed rules have already had the checker work out most types.
    'Program:exit'(): void {
      for (const { messageId, data, span, suggestions } of open().reports) {
        context.report({
          messageId,
          data,
          loc: locationOf(context.sourceCode, span),
          suggest: suggestions.map((suggestion) => toDescriptor(context.sourceCode, suggestion)),
        });
      }
    },
  };
}
