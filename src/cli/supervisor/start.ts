import { createRequire } from 'node:module';
import { useCompileCache } from '../../projects/code-cache/compile-cache.js';
import type run from './command.cjs';
import { optimiseLater } from './optimise-later.js';

/** Runs the command in this process, and gives its exit code. */
export async function start(args: readonly string[], isSupervised: boolean): Promise<number> {
  const writeErrors: Error[] = [];
  // A reader that has seen enough, such as `head`, closes the pipe. The exit code still tells the result.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || writeErrors.push(error) > 1) return;
    process.stderr.write(`lost-fields: could not write the report: ${error.message}\n`);
  });
  process.stderr.on('error', () => undefined);
  // Cached code belongs to the flags that it was compiled under, so they come first.
  optimiseLater();
  useCompileCache(isSupervised ? 'types' : 'syntax');
  const status = await (createRequire(import.meta.url)('./command.cjs') as typeof run)(args, isSupervised);
  // The callback of a write comes after those before it have ended, and their errors a moment later.
  await new Promise((resolve) => process.stdout.write('', () => setImmediate(resolve)));
  return writeErrors.length > 0 ? 2 : status;
}
