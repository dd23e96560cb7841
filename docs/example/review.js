import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { spawn } from '@lydell/node-pty';

const BIN = path.join(import.meta.dirname, '../../dist/src/cli/bin.js');

/** The first screen of `--review` in a real pseudo-terminal, with its colours. It runs on a copy of the example. */
export async function exampleReview(cols) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'lost-fields-'));
  for (const name of ['src', 'tsconfig.json'])
    cpSync(path.join(import.meta.dirname, name), path.join(cwd, name), { recursive: true });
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
  rmSync(cwd, { recursive: true });
  if (screen === undefined) throw new Error(`The review asked nothing:\n${output}`);
  // The first line holds only progress and terminal settings.
  return ['$ npx lost-fields --review', ...screen.split(/\r*\n/).slice(1)].join('\n');
}
