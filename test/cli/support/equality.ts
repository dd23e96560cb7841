import path from 'node:path';
import type { ESLint } from 'eslint';
import { expect } from 'vitest';
import { run } from '../../e2e/support/run.js';
import { REPOSITORY } from '../../support/project.js';
import { BIN } from './command.js';

const ESLINT = path.join(REPOSITORY, 'node_modules', 'eslint', 'bin', 'eslint.js');

export function runEslint(cwd: string, ...args: string[]) {
  return run(process.execPath, [ESLINT, ...args], { cwd });
}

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
  const [eslint, command] = await Promise.all([
    runEslint(cwd, '--format', 'json'),
    run(process.execPath, [BIN, '--format', 'json'], { cwd }),
  ]);
  const reported = reportedIn(command, namespace);
  expect(reported).toEqual(reportedIn(eslint, namespace));
  return { reported, eslint, command };
}
