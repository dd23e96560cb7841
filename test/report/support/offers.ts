import { expect, test } from 'vitest';
import { lintAndCompile, type LintOptions, type Sources } from '../../support/lint.js';
import { changeBy } from './drawing.js';
import { brokenSuggestions } from './suggestions.js';

export interface OfferOptions extends LintOptions {
  /** The suggestion to look at. Default: the first one of the first finding, unless that only marks it. */
  messageId?: string;
}

/** Tests what a suggestion changes (`[]`: none is offered), and that every suggestion for the code works. */
export function offers(name: string, sources: Sources, change: readonly string[], options: OfferOptions = {}) {
  test(name, () => {
    const { messages, errors } = lintAndCompile(sources, options);
    expect(errors).toEqual([]);
    expect(messages).not.toEqual([]);
    const suggestion = messages
      .flatMap(({ suggestions = [] }) => suggestions)
      .find(({ messageId }) => (options.messageId ? messageId === options.messageId : messageId !== 'markDeliberate'));
    expect(suggestion ? changeBy(sources, suggestion) : []).toEqual(change);
    expect(brokenSuggestions(sources, options)).toEqual([]);
  });
}
