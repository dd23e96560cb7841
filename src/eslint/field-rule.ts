import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import type { Mismatch, MismatchKind } from '../conversions/judge/mismatch.js';
import { isReported } from '../conversions/judge/rule-options.js';
import { cached, once } from '../core/cached.js';
import type { Finding } from '../core/finding.js';
import type { Span } from '../core/span.js';
import { type AnalysedFile, findingsOf, RULE_OF_KIND, type TypedRuleOptions } from '../report/findings.js';
import { rangeOf, reportAll } from './positions.js';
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

/** A rule that is on for a file, and has types there. */
interface TypedRule {
  readonly rule: string;
  readonly options: TypedRuleOptions;
  readonly open: () => AnalysedFile;
  readonly findings: () => readonly Finding[];
}

const typedRules = new WeakMap<object, TypedRule[]>();

/**
 * What the rules that are on report of a file's conversions, whether or not they have run yet. Their anchors count in
 * ESLint's text, which for a component is not the compiler's.
 */
export function reportedMismatches(sourceCode: Context['sourceCode']): Mismatch[] {
  const moved = (anchor: Span): Span[] => {
    const range = rangeOf(sourceCode, anchor);
    return range ? [{ start: range[0], end: range[1] }] : [];
  };
  return (typedRules.get(sourceCode) ?? [])
    .flatMap(({ rule, options, open }) =>
      open().analysis.mismatches.filter((each) => RULE_OF_KIND[each.kind] === rule && isReported(each, options)),
    )
    .map((each) => ({ ...each, object: { ...each.object, anchors: each.object.anchors.flatMap(moved) } }));
}

/** What one rule reports in a file. That is nothing where it is off, or has no types. */
export function findingsOfRule(sourceCode: Context['sourceCode'], name: string): readonly Finding[] {
  return (
    typedRules
      .get(sourceCode)
      ?.find(({ rule }) => rule === name)
      ?.findings() ?? []
  );
}

/** The listener of a rule that needs types, and reports its share of the one analysis of a file. */
export function typedListener(context: Context, rule: string): TSESLint.RuleListener {
  // ESLint 8 ignores `meta.defaultOptions`.
  const [options = {}] = context.options;
  const open = openTypedFile(context, options);
  if (!open) return warnOfUntypedComponent(context);
  const findings = once(() => findingsOf(rule, open(), options));
  cached(typedRules, context.sourceCode, () => []).push({ rule, options, open, findings });
  return {
    // On exit, other typed rules have already had the checker work out most types.
    'Program:exit'(): void {
      reportAll(context, findings());
    },
  };
}

/** The listener of a rule that reports one kind of mismatch. */
export function reportFindings(context: Context, kind: MismatchKind): TSESLint.RuleListener {
  return typedListener(context, RULE_OF_KIND[kind]);
}
