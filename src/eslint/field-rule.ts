import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import type { Mismatch, MismatchKind } from '../conversions/judge/mismatch.js';
import { isReported } from '../conversions/judge/rule-options.js';
import { cached } from '../core/cached.js';
import { findingsOf, RULE_OF_KIND, type TypedRuleOptions } from '../report/findings.js';
import { reportAll } from './positions.js';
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

type Context = Readonly<TSESLint.RuleContext<string, readonly [TypedRuleOptions?]>>;

const reporters = new WeakMap<object, (() => Mismatch[])[]>();

/** What the rules that are on report of a file's conversions, whether or not they have run yet. */
export function reportedMismatches(sourceCode: Context['sourceCode']): Mismatch[] {
  return reporters.get(sourceCode)?.flatMap((mismatches) => mismatches()) ?? [];
}

/** The listener of a rule that needs types, and reports its share of the one analysis of a file. */
export function typedListener(context: Context, rule: string): TSESLint.RuleListener {
  // ESLint 8 ignores `meta.defaultOptions`.
  const [options = {}] = context.options;
  const open = openTypedFile(context, options);
  if (!open) return warnOfUntypedComponent(context);
  cached(reporters, context.sourceCode, () => []).push(() =>
    open().analysis.mismatches.filter((each) => RULE_OF_KIND[each.kind] === rule && isReported(each, options)),
  );
  return {
    // On exit, other typed rules have already had the checker work out most types.
    'Program:exit'(): void {
      reportAll(context, findingsOf(rule, open(), options));
    },
  };
}

/** The listener of a rule that reports one kind of mismatch. */
export function reportFindings(context: Context, kind: MismatchKind): TSESLint.RuleListener {
  return typedListener(context, RULE_OF_KIND[kind]);
}
