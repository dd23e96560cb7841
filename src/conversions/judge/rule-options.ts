import type { CheckScope } from '../map/conversion.js';
import type { Mismatch } from './mismatch.js';

/** What a user can set on the field rules. Each rule takes some of these. */
export interface RuleOptions {
  /** `'all'` extends the rule from converters to every conversion. Default: `'converters'`. */
  scope?: CheckScope;
  /** Also report an empty value that is written over a namesake that is never read. Default: `false`. */
  placeholders?: boolean;
  /** Also report a field where the code shows why it is left out. Default: `false`. */
  pedantic?: boolean;
}

/** Whether the rule for a finding's kind covers it under these options, whatever reason it may have. */
export function isCovered(mismatch: Mismatch, { scope, placeholders }: RuleOptions): boolean {
  if (mismatch.kind === 'lost') return !mismatch.isPlaceholder || placeholders === true;
  return mismatch.kind === 'crossed' || mismatch.inConverter || scope === 'all';
}

/** Whether the rule for a finding's kind reports it under these options. */
export function isReported(mismatch: Mismatch, options: RuleOptions): boolean {
  if (!isCovered(mismatch, options)) return false;
  return options.pedantic === true || (mismatch.kind === 'lost' && !!mismatch.newField?.()) || !mismatch.reason?.();
}

/** Whether a finding would be quiet, were its field not new. The command prints such a finding as a warning. */
export function isOnlyForNewField(mismatch: Mismatch, { pedantic }: RuleOptions): boolean {
  return mismatch.kind === 'lost' && pedantic !== true && !!mismatch.newField?.() && !!mismatch.reason?.();
}

/** The scope of the one analysis that serves all of these rules. */
export function widestScopeOf(options: readonly RuleOptions[]): CheckScope {
  return options.some(({ scope }) => scope === 'all') ? 'all' : 'converters';
}
