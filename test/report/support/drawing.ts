import type { Linter } from 'eslint';
import { lint, type LintOptions, type Sources } from '../../support/lint.js';
import { applied, textOf } from './suggestions.js';

/** Takes the indentation of a test's source out of a template. */
export function code(parts: TemplateStringsArray, ...values: string[]) {
  const text = String.raw({ raw: parts }, ...values).replace(/^\n/, '');
  const [indent = ''] = /^ */.exec(text) ?? [];
  return text.replaceAll(new RegExp(`^${indent}`, 'gm'), '').replace(/ +$/, '');
}

function visible(line: string) {
  return line.replaceAll('\r', '␍').replaceAll('\t', '⇥');
}

/** The lines that a suggestion changes, as a diff. */
export function changeBy(sources: Sources, suggestion: Linter.LintSuggestion) {
  const [before = [], after = []] = [sources, applied(sources, suggestion)].map((each) => textOf(each).split('\n'));
  const diff: string[] = [];
  let [old, now] = [0, 0];
  while (old < before.length || now < after.length) {
    if (before[old] === after[now]) [old, now] = [old + 1, now + 1];
    else if (old < before.length && !after.includes(before[old] ?? '', now)) diff.push(`- ${before[old++] ?? ''}`);
    else if (before.length - old > after.length - now) diff.push(`- ${before[old++] ?? ''}`);
    else diff.push(`+ ${after[now++] ?? ''}`);
  }
  return diff.map((line) => visible(line).trimEnd());
}

function underline(sources: Sources, message: Linter.LintMessage, line: string) {
  const end = message.endLine === message.line ? (message.endColumn ?? 0) : line.length + 1;
  const indent = ' '.repeat(message.column - 1);
  return [
    `${indent}${'^'.repeat(end - message.column)} ${message.message}`,
    ...(message.suggestions ?? []).flatMap((suggestion) => [
      `${indent}  * ${suggestion.desc}`,
      ...changeBy(sources, suggestion).map((changed) => `${indent}    ${changed}`),
    ]),
  ];
}

/** The linted code with each message underlined in it, and under each message what its suggestions change. */
export function drawing(sources: Sources, options?: LintOptions) {
  const messages = lint(sources, options);
  const lines = textOf(sources).trimEnd().split('\n');
  const drawn = lines.flatMap((line, index) => [
    `${String(index + 1).padStart(2)} | ${visible(line)}`.trimEnd(),
    ...messages
      .filter((message) => message.line === index + 1)
      .flatMap((message) => underline(sources, message, line).map((text) => `   | ${text}`)),
  ]);
  return `\n${drawn.join('\n')}\n`;
}
