import { createRequire } from 'node:module';
import path from 'node:path';
import { format } from 'node:util';
import parser from '@typescript-eslint/parser';
import { vi } from 'vitest';
import { REPOSITORY } from './project.js';

const ESLINT = path.join(REPOSITORY, 'node_modules', 'eslint');

/** ESLint's program, for what only a process of its own can show. */
export const ESLINT_BIN = path.join(ESLINT, 'bin', 'eslint.js');

interface CommandLine {
  execute(args: string[]): Promise<number>;
}

/** Runs ESLint's own command line in this process, which saves loading it and the compiler for every test. */
export async function runEslint(cwd: string, ...args: string[]) {
  // The package does not export it, and only it writes and applies bulk suppressions.
  const commandLine = createRequire(import.meta.url)(path.join(ESLINT, 'lib', 'cli.js')) as CommandLine;
  const output = { stdout: '', stderr: '' };
  const record = (method: 'log' | 'error', stream: keyof typeof output) =>
    vi.spyOn(console, method).mockImplementation((...parts: unknown[]) => {
      output[stream] += `${format(...parts)}\n`;
    });
  const spies = [record('log', 'stdout'), record('error', 'stderr')];
  // The parser reads from both where the project is, and that no file will be linted twice.
  const before = { cwd: process.cwd(), argv: process.argv };
  process.chdir(cwd);
  process.argv = [process.execPath, ESLINT_BIN, ...args];
  try {
    return { status: await commandLine.execute(process.argv), ...output };
  } finally {
    parser.clearCaches();
    process.argv = before.argv;
    process.chdir(before.cwd);
    for (const spy of spies) spy.mockRestore();
  }
}
