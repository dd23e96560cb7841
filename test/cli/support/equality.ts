import type { ESLint } from 'eslint';
import { expect } from 'vitest';
import { runEslint } from '../../support/eslint.js';
import { command } from './command.js';

/** The entries of an ESLint JSON report that have messages of the plugin, with only those messages. */
export function reportedIn({ stdout, stderr }: { stdout: string; stderr: string }, namespace = 'lost-fields') {
  if (!stdout.startsWith('[')) throw new Error(`There is no report:\n${stdout}${stderr}`);
  const isOurs = ({ ruleId }: { ruleId: string | null }) => ruleId?.startsWith(`${namespace}/`);
  return (JSON.parse(stdout) as ESLint.LintResult[])
    .map(({ filePath, messages, suppressedMessages }) => ({
      filePath,
      messages: messages.filter(isOurs),
      suppressedMessages: suppressedMessages.filter(isOurs),
    }))
    .filter(({ messages, suppressedMessages }) => messages.length + suppressedMessages.length > 0)
    .sort((a, b) => a.filePath.localeCompare(b.filePath));
}

/** Runs ESLint and the command, expects the same messages of both, and gives them. */
export async function expectSameAsEslint(cwd: string, namespace?: string) {
  const expected = reportedIn(await runEslint(cwd, '--format', 'json'), namespace);
  const reported = reportedIn(await command(cwd, '--format', 'json'), namespace);
  expect(reported).toEqual(expected);
  return { reported };
}
