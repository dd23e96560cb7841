import type { Linter } from 'eslint';
import { lintAndCompile, type LintOptions, type Sources } from '../../support/lint.js';

export function textOf(sources: Sources) {
  return typeof sources === 'string' ? sources : (Object.values(sources)[0] ?? '');
}

export function applied(sources: Sources, { fix }: Linter.LintSuggestion): Sources {
  const text = textOf(sources);
  const output = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
  return typeof sources === 'string' ? output : { ...sources, [Object.keys(sources)[0] ?? '']: output };
}

/** A message without the hint at its end, which may change when another finding is put right. */
function sentenceOf({ message }: Linter.LintMessage) {
  return message.replace(/ It may (?:have been renamed|be a rename) .*/s, '');
}

function countOf(messages: readonly Linter.LintMessage[], sentence: string) {
  return messages.filter((message) => sentenceOf(message) === sentence).length;
}

function isAboutDirective({ ruleId }: Linter.LintMessage) {
  return ruleId === 'lost-fields/valid-directives';
}

/** Applies each suggestion by itself, and lists those that do not compile or do not clear their finding. */
export function brokenSuggestions(sources: Sources, options: LintOptions = {}) {
  const { messages: before, errors: knownErrors } = lintAndCompile(sources, options);
  const outcomes = new Map<string, ReturnType<typeof lintAndCompile>>();
  return before.flatMap((message) => {
    const suggestions = message.suggestions ?? [];
    const isMarkable = isAboutDirective(message) || suggestions.at(-1)?.messageId === 'markDeliberate';
    const broken = suggestions.flatMap((suggestion) => {
      const output = applied(sources, suggestion);
      const outcome = outcomes.get(textOf(output)) ?? lintAndCompile(output, options);
      outcomes.set(textOf(output), outcome);
      const { errors, messages: after } = outcome;
      const sentence = sentenceOf(message);
      const isBadDirective =
        suggestion.messageId === 'markDeliberate' &&
        after.filter(isAboutDirective).length > before.filter(isAboutDirective).length;
      const faults = [
        ...errors.filter((error) => !knownErrors.includes(error)),
        ...after.flatMap(({ fatal, message: text }) => (fatal ? text : [])),
        ...(countOf(after, sentence) < countOf(before, sentence) ? [] : [`still reports ${sentence}`]),
        ...(isBadDirective ? ['writes an invalid directive'] : []),
      ];
      return faults.map((fault) => `${suggestion.desc}: ${fault}\n${textOf(output)}`);
    });
    return isMarkable ? broken : [...broken, `cannot be marked as deliberate: ${message.message}`];
  });
}
