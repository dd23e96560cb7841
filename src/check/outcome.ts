import type { ESLint } from 'eslint';
import type { Checklist } from '../core/checklist.js';
import type { Explanation } from '../report/explain-model.js';

/** What a run found, as plain data that holds on to no Program. */
export interface Outcome {
  /** One for each file that was checked. */
  readonly results: readonly ESLint.LintResult[];
  /** One for each field that the change adds, removes or renames, even if it has no place. */
  readonly checklists: readonly Checklist[];
  readonly explanations: readonly Explanation[];
  /** What `--explain FILE:LINE` says of the lists there, as lines of text. */
  readonly listExplanations: readonly string[];
  /** The change touches no file that is read. */
  readonly isIrrelevant: boolean;
  /** The change adds, removes or renames a field, even if that has no checklist. */
  readonly hasChangedFields: boolean;
  /** How many of the results come from syntax alone. */
  readonly untypedCount: number;
  /** How many findings a reason keeps quiet. */
  readonly quietCount: number;
  readonly projectCount: number;
  /** What was left unchecked, in sentences. */
  readonly notices: readonly string[];
}

export const UNTOUCHED: Outcome = {
  results: [],
  checklists: [],
  explanations: [],
  listExplanations: [],
  isIrrelevant: false,
  hasChangedFields: false,
  untypedCount: 0,
  quietCount: 0,
  projectCount: 0,
  notices: [],
};
