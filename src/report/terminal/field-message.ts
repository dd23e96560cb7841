import type { Linter } from 'eslint';
import type { FieldRoute } from '../../core/finding.js';
import type { Message } from '../../core/message.js';

/** One finding as a line of a conversion's map. */
export interface FieldMessage extends FieldRoute {
  /** Where its directive would go, which is one place for all findings of a conversion. */
  readonly conversion: number | undefined;
}

export function isMarkDeliberate({ messageId }: Linter.LintSuggestion): boolean {
  return messageId === 'markDeliberate';
}

/** Undefined for a message that is not about a field. */
export function fieldMessageOf({ finding, suggestions }: Message): FieldMessage | undefined {
  return finding?.route && { ...finding.route, conversion: suggestions?.find(isMarkDeliberate)?.fix.range[0] };
}
