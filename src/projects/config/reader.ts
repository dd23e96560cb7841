import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Answer, ConfigQuery } from './reading.js';

const require = createRequire(import.meta.url);

const STANDARD_ERROR = 2;

/** Asks one question at a time of a process that reads ESLint configs. What they print goes to standard error. */
export class ConfigReader {
  private child: ChildProcess | undefined;
  private settle: (answer: Answer) => void = () => undefined;

  constructor(private readonly cwd: string) {}

  ask(question: ConfigQuery): Promise<Answer> {
    return new Promise((resolve) => {
      this.settle = resolve;
      // A failure to send ends in one of the events below.
      (this.child ??= this.start()).send(question, () => undefined);
    });
  }

  close(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private start(): ChildProcess {
    const child = fork(require.resolve('#config-reader'), {
      cwd: this.cwd,
      // Flags such as `--inspect` are for the command. Loaders come through NODE_OPTIONS.
      execArgv: [],
      stdio: ['ignore', STANDARD_ERROR, STANDARD_ERROR, 'ipc'],
    });
    const fail = (message: string): void => {
      if (this.child !== child) return;
      this.child = undefined;
      this.settle({ lostFields: 'failed', message });
    };
    return child
      .on('message', (message: Partial<Answer> | null) => {
        if (message?.lostFields) this.settle(message as Answer);
      })
      .on('error', ({ message }) => {
        fail(message);
      })
      .on('exit', (code, signal) => {
        fail(`It ended the process that read it, with ${signal ?? `exit code ${String(code)}`}.`);
      });
  }
}
