import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import type { Finding, FindingKind } from '../judge/finding.js';
import { messageFor } from '../report/messages.js';
import { Adviser } from '../report/suggestions/adviser.js';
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

/** Whether the rule for a finding's kind reports it under these options. */
export function isReported(finding: Finding, { scope, placeholders }: ScopeOptions & PlaceholderOptions): boolean {
  if (finding.kind === 'lost') return !finding.isPlaceholder || placeholders === true;
  return finding.kind === 'crossed' || finding.inConverter || scope === 'all';
}

/** The listener of a rule that reports one kind of finding from the shared analysis. */
export function reportFindings(
  context: Readonly<TSESLint.RuleContext<string, readonly [(ScopeOptions & PlaceholderOptions)?]>>,
  kind: FindingKind,
): TSESLint.RuleListener {
  // ESLint 8 ignores `meta.defaultOptions`.
  const [options = {}] = context.options;
  const open = openTypedFile(context, options.scope ?? 'converters');
  if (!open) return {};
  return {
    // On exit, other typed rules have already had the checker work out most types.
    'Program:exit'(): void {
      const { program, file, analysis } = open();
      let adviser: Adviser | undefined;
      for (const verdict of analysis.verdicts) {
        const reported = verdict.findings.filter((finding) => finding.kind === kind && isReported(finding, options));
        if (reported.length === 0) continue;
        adviser ??= new Adviser(program, file, analysis.verdicts);
        for (const [finding, { suggestions, renamed }] of adviser.adviseOn(verdict, reported)) {
          context.report({
            ...messageFor(finding, renamed),
            loc: locationOf(context.sourceCode, finding.span),
            suggest: suggestions.map((suggestion) => toDescriptor(context.sourceCode, suggestion)),
          });
        }
      }
    },
  };
}
