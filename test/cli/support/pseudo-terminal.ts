import { stripVTControlCharacters } from 'node:util';
import { spawn } from '@lydell/node-pty';
import { onTestFinished } from 'vitest';
import { userEnvironment } from '../../e2e/support/run.js';
import { BIN } from './command.js';

const PROMPT = /(?:\? |Reason: .*)$/;

/** What stays on the screen of some output: no colours, and of a line that was redrawn, the last drawing. */
function visible(output: string) {
  const lines = output.split(/\r*\n/).map((line) => line.split('\r\u001b[2K').at(-1) ?? '');
  return stripVTControlCharacters(lines.join('\n'));
}

/** Runs the built command in a real pseudo-terminal of 80 columns, up to its first prompt or other awaited text. */
export async function inTerminal(cwd: string, args: string[], env: Record<string, string> = {}, until = PROMPT) {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    cols: 80,
    rows: 24,
    env: { ...userEnvironment(), VISUAL: '', EDITOR: '', ...env },
  });
  let [output, all] = ['', ''];
  let status: number | undefined;
  let wake: () => void = () => undefined;
  child.onData((data) => {
    output += data;
    all += data;
    wake();
  });
  child.onExit(({ exitCode, signal }) => {
    // As a shell reports it.
    status = signal ? 128 + signal : exitCode;
    wake();
  });
  onTestFinished(() => {
    if (status === undefined) child.kill('SIGKILL');
  });

  const next = async (awaited: RegExp) => {
    while (status === undefined && !awaited.test(visible(output))) await new Promise<void>((done) => (wake = done));
    const screen = visible(output);
    output = '';
    return screen;
  };
  return {
    first: await next(until),
    /** Types, and gives what is printed from then until a prompt on a new line, or the end. */
    press(keys: string) {
      child.write(keys);
      return next(new RegExp(`\\n.*${PROMPT.source}`));
    },
    kill(signal: string) {
      child.kill(signal);
      return next(/(?!)/);
    },
    status: () => status,
    transcript: () => visible(all),
  };
}
