import process from 'node:process';
import { spawn } from '@lydell/node-pty';
import { BIN } from './copy.js';

/** The first screen of `--review` in a real pseudo-terminal, with its colours. */
export async function exampleReview(cwd, cols) {
  const child = spawn(process.execPath, [BIN, '--review'], { cwd, cols, env: { ...process.env, FORCE_COLOR: '1' } });
  let output = '';
  let screen;
  child.onData((data) => {
    output += data;
    if (screen !== undefined || !output.endsWith('?\u001b[0m ')) return;
    screen = output;
    child.write('q');
  });
  await new Promise((resolve) => child.onExit(resolve));
  if (screen === undefined) throw new Error(`The review asked nothing:\n${output}`);
  // The first line holds only progress and terminal settings.
  return ['$ npx lost-fields --review', ...screen.split(/\r*\n/).slice(1)].join('\n');
}
