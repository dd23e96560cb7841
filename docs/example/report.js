import { ESLint } from 'eslint';
import format from 'eslint-plugin-lost-fields/formatter';

/** Lints the example with its own config, and gives the terminal report. `options` go to the formatter. */
export async function exampleReport(options) {
  const results = await new ESLint({ cwd: import.meta.dirname }).lintFiles(['src']);
  const failure = results.flatMap(({ messages }) => messages).find(({ fatal }) => fatal);
  if (failure) throw new Error(failure.message);
  return format(results, options);
}
