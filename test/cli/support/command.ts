import path from 'node:path';
import type { ESLint } from 'eslint';
import { vi } from 'vitest';
import { main } from '../../../src/cli/main.js';
import { causeOf } from '../../../src/core/message.js';
import { summarise } from '../../support/lint.js';
import { REPOSITORY } from '../../support/project.js';

/** The built command, for what only a process of its own can show. */
export const BIN = path.join(REPOSITORY, 'dist', 'src', 'cli', 'bin.js');

/** Runs the command in this process, which saves loading the compiler for every test. */
export async function command(cwd: string, ...args: string[]) {
  const output = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      output[name] += String(text);
      return true;
    }),
  );
  try {
    return { status: await main(args, cwd), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export function relative(folder: string, file: string) {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

/** Runs the command for JSON, and gives each finding as `src/file.ts: lost field`. */
export async function check(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = await command(cwd, '--format', 'json', ...args);
  if (status === 2) throw new Error(stderr);
  const results = JSON.parse(stdout) as ESLint.LintResult[];
  const causes = results.flatMap(({ messages }) => messages.flatMap((message) => causeOf(message) ?? []));
  return {
    status,
    stderr,
    results,
    files: results.map(({ filePath }) => relative(cwd, filePath)),
    findings: results.flatMap(({ filePath, messages }) =>
      summarise(messages).map((finding) => `${relative(cwd, filePath)}: ${finding}`),
    ),
    causes: causes.map(({ message, filePath, line }) => `${message} at ${relative(cwd, filePath)}:${String(line)}`),
  };
}
