import type { ESLint } from 'eslint';
import type { Explanation } from '../report/explain-model.js';

/** What a run found, as plain data that holds on to no Program. */
export interface Outcome {
  /** One for each file that was checked. */
  readonly results: readonly ESLint.LintResult[];
  readonly explanations: readonly Explanation[];
  readonly projectCount: number;
  /** What was left unchecked, in sentences. */
  readonly notices: readonly string[];
}

export const UNTOUCHED: Outcome = { results: [], explanations: [], projectCount: 0, notices: [] };
