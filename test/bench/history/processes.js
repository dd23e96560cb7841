import { spawn } from 'node:child_process';
import { constants } from 'node:os';

/** An error that the user can mend, and that is shown without a stack. */
export class InputError extends Error {}

const controller = new globalThis.AbortController();

/** A signal ends the child that is running, and the error that follows lets every caller clean up. */
export const interruption = controller.signal;

for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(name, () => controller.abort({ exitCode: 128 + constants.signals[name] }));
// The reader of a pipe has gone, as `head` does.
process.stdout.on('error', () => controller.abort({ exitCode: 1 }));

/** Inside a git hook, variables such as GIT_DIR would point every command at the user's repository. */
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));

/** Gives a program's status and output once it has ended. */
export async function run(program, args, { cwd, env, input }) {
  interruption.throwIfAborted();
  const child = spawn(program, args, { cwd, env: { ...ENVIRONMENT, ...env } });
  const stop = () => child.kill();
  interruption.addEventListener('abort', stop);
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  // A child that ends before it has read its input says why by its status.
  child.stdin.on('error', () => undefined).end(input);
  const status = await new Promise((resolve, reject) => {
    child
      .on('close', resolve)
      .on('error', ({ message }) => reject(new InputError(`Cannot run ${program}: ${message}`)));
  }).finally(() => interruption.removeEventListener('abort', stop));
  interruption.throwIfAborted();
  return { status, ...output };
}
