import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Checklist, Location } from '../core/checklist.js';
import type { FieldRoute, Finding } from '../core/finding.js';
import { findingOf, type Message } from '../core/message.js';
import { type Sensitivity, sensitivityOf } from '../core/sensitive-fields.js';
import { counted } from '../core/words.js';
import { FORGOTTEN_RULE, STALE_RULE } from './list-messages.js';

/** What stands in for the rule of a message that has none. */
export const SYNTAX_RULE = 'syntax-error';

/** What every format is made from. */
export interface Findings {
  readonly results: readonly ESLint.LintResult[];
  readonly checklists: readonly Checklist[];
}

/** A message, and where it starts. */
export interface Reported extends Location {
  readonly message: Message;
}

export function reportedIn(results: readonly ESLint.LintResult[]): Reported[] {
  // A parsing error may come without a position, or in column 0.
  return results.flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ filePath, line: message.line || 1, column: message.column || 1, message })),
  );
}

export function hasMessages(results: readonly ESLint.LintResult[]): boolean {
  return results.some(({ messages }) => messages.length > 0);
}

export function errorsFirst(reported: readonly Reported[]): Reported[] {
  return reported.toSorted((a, b) => b.message.severity - a.message.severity);
}

export function levelOf({ severity }: { readonly severity: number }): 'error' | 'warning' {
  return severity === 2 ? 'error' : 'warning';
}

export function isMarkDeliberate({ messageId }: { readonly messageId?: string | undefined }): boolean {
  return messageId === 'markDeliberate';
}

/** The code that would end a finding, where that is safe to write. */
export function entryOf(finding: Finding | undefined): string | undefined {
  return finding?.suggestions.find(({ data }) => data.entry !== undefined)?.data.entry;
}

const ADDING_VERDICTS: readonly FieldRoute['verdict'][] = ['lost', 'unused', 'unset', 'missing'];

/** Given where ending a finding would add a secret or a permission. */
export function sensitivityAlong(route: FieldRoute): Sensitivity | undefined {
  if (!ADDING_VERDICTS.includes(route.verdict)) return undefined;
  // A route that was read back from ESLint's text, or made without the declaration, has only the name to go by.
  return 'sensitivity' in route ? route.sensitivity : sensitivityOf({ name: route.field.split('.').at(-1) ?? '' });
}

/** Whether a finding comes from syntax alone. */
export function isOfListRule({ rule }: Finding): boolean {
  return rule === FORGOTTEN_RULE || rule === STALE_RULE;
}

/** The results without the findings of lists, where a checklist says all that there is to say of them. */
export function outsideChecklists({ results, checklists }: Findings): ESLint.LintResult[] {
  const shown = new Set(checklists.flatMap(({ places }) => places.map(({ finding }) => finding)));
  const isShown = (finding: Finding | undefined): boolean => !!finding && isOfListRule(finding) && shown.has(finding);
  return results.map((result) => ({
    ...result,
    messages: result.messages.filter((message) => !isShown(findingOf(message))),
  }));
}

/** As in `2 errors and 1 warning in 2 files`. */
export function countsOf(
  results: readonly ESLint.LintResult[],
  paint = (_level: 'error' | 'warning', text: string): string => text,
): string {
  const levels = results.flatMap(({ messages }) => messages.map(levelOf));
  const parts = (['error', 'warning'] as const).flatMap((level) => {
    const count = levels.filter((other) => other === level).length;
    return count > 0 ? paint(level, counted(count, level)) : [];
  });
  return `${parts.join(' and ')} in ${counted(results.filter(({ messages }) => messages.length > 0).length, 'file')}`;
}

/** A path as code hosts want it: from `root`, with forward slashes. */
export function hostPath(root: string, filePath: string): string {
  return path.relative(root, filePath).replaceAll(path.sep, '/');
}

export function fileAndLine(root: string, { filePath, line }: Location): string {
  return `${hostPath(root, filePath)}:${String(line)}`;
}
