import { spawn } from 'node:child_process';

export interface RunOptions {
  cwd: string;
  env?: Record<string, string>;
  /** Milliseconds after which a hanging program is ended. */
  timeout?: number;
}

export interface RunResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

const TIMEOUT_MS = 540_000;

/** What a user's shell would hold: nothing from the `npm test`, vitest or git hook that started us. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const ours =
    /^(?:npm_(?:package|lifecycle|command|config_local_prefix)|VITEST|NODE_(?:ENV|PATH)$|GIT_(?:DIR|INDEX_FILE|WORK_TREE)$|FORCE_COLOR$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name)));
}

/** Runs a program to its end, whatever its exit status. */
export function run(command: string, args: readonly string[], { cwd, env, timeout = TIMEOUT_MS }: RunOptions) {
  return new Promise<RunResult>((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...userEnvironment(), ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout,
    });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
    child.on('error', reject).on('close', (status) => {
      resolve({ status, ...output });
    });
  });
}

/** Runs a program that has to succeed, and gives its standard output. */
export async function runOrThrow(command: string, args: readonly string[], options: RunOptions) {
  const { status, stdout, stderr } = await run(command, args, options);
  if (status !== 0)
    throw new Error(`${[command, ...args].join(' ')} exited with ${String(status)}:\n${stdout}${stderr}`);
  return stdout;
}
