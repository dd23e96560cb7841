import { escapeControls } from '../../core/controls.js';

const WORD = /(?:`[^`]*`|[^ ])+/g;
const PLAIN_WORD = /^\(?[\p{L}\p{N}]+(?:['-][\p{L}\p{N}]+)*[).,:;?]*$/u;
const QUOTED_WORD = /^(\(?)`([^`]+)`([).,:;?]*)$/;
const BRACKETED_WORD = /^(\(?)(.+?)([).,:;?]*)$/s;

/** A code span. Backslashes would not do: code hosts still act on an escaped `@name`, `#1` or `:emoji:`. */
export function code(text: string): string {
  const shown = escapeControls(text);
  const longestRun = (shown.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 || /^ |^$| $/.test(shown) ? ' ' : '';
  return fence + padding + shown + padding + fence;
}

/** A message as Markdown. Whatever is not a plain word becomes code, so that no name in it can be markup. */
export function prose(message: string): string {
  return message.replace(WORD, (word) => {
    if (PLAIN_WORD.test(word)) return word;
    const [, opening = '', inner = word, closing = ''] = QUOTED_WORD.exec(word) ?? BRACKETED_WORD.exec(word) ?? [];
    return opening + code(inner) + closing;
  });
}
