import type { TextEdit } from '../../core/finding.js';
import type ts from '../../core/typescript.cjs';
import { merged } from '../edit.js';
import type { SuggestionId } from '../labels.js';
import { editsFor, type Insertion } from '../neighbour/insert.js';
import type { Suggestion } from '../suggestion.js';

/** How one field of the target could be filled. */
export interface Plan {
  /** The new entry, and the value in it. */
  readonly entry: string;
  readonly value: string;
  readonly insertions: readonly Insertion[];
  readonly edits: readonly TextEdit[];
}

/** The one edit that carries out the plans. */
export function editFor(file: ts.SourceFile, plans: readonly Plan[]): TextEdit {
  return merged(file, [
    ...plans.flatMap(({ edits }) => edits),
    ...editsFor(plans.flatMap(({ insertions }) => insertions)),
  ]);
}

function onOneLine(code: string): string {
  return code.replace(/\s*[\r\n]\s*(\??\.(?!\.))?/g, (_, dot: string | undefined) => dot ?? ' ');
}

/** Suggests one plan, naming the field and the code that would fill it. */
export function suggestPlan(
  file: ts.SourceFile,
  messageId: SuggestionId,
  path: readonly string[],
  plan: Plan,
): Suggestion {
  const value = onOneLine(plan.value);
  // A destructured value goes by the field's own name.
  const from = value === path.at(-1) ? '' : ` from \`${value}\``;
  const data = { field: path.join('.'), value, from, entry: onOneLine(plan.entry) };
  return { messageId, data, edit: editFor(file, [plan]) };
}
