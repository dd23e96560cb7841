import type { Linter } from 'eslint';

/** A formatter gets no `data`, so a finding is read back from the sentences of `../messages.ts`. */
const HEAD = /^`(.*?)` (?:is (lost|unused|unset|crossed)|(leaks)): /s;
const FILLED_FROM = /: it is filled from `(.*?)`, although /s;
const SUBJECT = /`(.*)`/s;
const FIELD_RULE = /(?:^|\/)no-(?:lost|unused-source|unset-target|crossed|leaked)-fields$/;

/** One finding as a line of a conversion's map. A side is undefined where the value goes to, or comes from, nowhere. */
export interface FieldMessage {
  readonly field: string;
  readonly verdict: string;
  readonly from: string | undefined;
  readonly to: string | undefined;
  /** Where its directive would go, which is one place for all findings of a conversion. */
  readonly conversion: number | undefined;
}

export function isMarkDeliberate({ messageId }: Linter.LintSuggestion): boolean {
  return messageId === 'markDeliberate';
}

/** Undefined for a message that is not about a field. */
export function readFieldMessage({ ruleId, message, suggestions }: Linter.LintMessage): FieldMessage | undefined {
  const [, field, state, leaks] = (FIELD_RULE.test(ruleId ?? '') ? HEAD.exec(message) : undefined) ?? [];
  const verdict = state ?? leaks;
  if (field === undefined || verdict === undefined) return undefined;
  const mark = suggestions?.find(isMarkDeliberate);
  const subject = SUBJECT.exec(mark?.desc ?? '')?.[1] ?? field;
  return {
    field,
    verdict,
    from: verdict === 'unset' ? undefined : verdict === 'crossed' ? FILLED_FROM.exec(message)?.[1] : subject,
    to: verdict === 'lost' || verdict === 'unused' ? undefined : field,
    conversion: mark?.fix.range[0],
  };
}
