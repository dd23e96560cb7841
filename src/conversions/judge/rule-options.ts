import type { Scope } from '../map/conversion.js';
import type { Finding } from './mismatch.js';

/** What a user can set on the field rules. Each rule takes some of these. */
export interface RuleOptions {
  /** `'all'` extends the rule from converters to every conversion. Default: `'converters'`. */
  scope?: Scope;
  /** Also report an empty value that is written over a namesake that is never read. Default: `false`. */
  placeholders?: boolean;
  /** Also report a field where the code shows why it is left out. Default: `false`. */
  pedantic?: boolean;
}

/** Whether the rule for a finding's kind covers it under these options, whatever reason it may have. */
export function isCovered(finding: Finding, { scope, placeholders }: RuleOptions): boolean {
  if (finding.kind === 'lost') return !finding.isPlaceholder || placeholders === true;
  return finding.kind === 'crossed' || finding.inConverter || scope === 'all';
}

/** Whether the rule for a finding's kind reports it under these options. */
export function isReported(finding: Finding, options: RuleOptions): boolean {
  return isCovered(finding, options) && (options.pedantic === true || !finding.reason?.());
}

/** The scope of the one analysis that serves all of these rules. */
export function widestScopeOf(options: readonly RuleOptions[]): Scope {
  return options.some(({ scope }) => scope === 'all') ? 'all' : 'converters';
}
