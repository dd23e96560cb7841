import type { JSONSchema, TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Finding, FindingKind } from '../judge/finding.js';
import { messageFor } from '../report/messages.js';
import type { Span } from '../span.js';
import type { Scope } from '../trace/trace-file.js';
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

export function locationOf(sourceCode: Readonly<TSESLint.SourceCode>, { start, end }: Span): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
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
    Program(): void {
      for (const finding of open().analysis.findings) {
        if (finding.kind !== kind || !isReported(finding, options)) continue;
        context.report({ ...messageFor(finding), loc: locationOf(context.sourceCode, finding.span) });
      }
    },
  };
}
