import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { userEnvironment } from '../../e2e/support/run.js';
import { scratchFolder } from '../../support/project.js';
import { BIN } from '../support/command.js';
import { LOSSY, tsconfig } from '../support/sources.js';

const FILES = {
  'tsconfig.json': tsconfig(),
  'src/convert.ts': LOSSY,
  'eslint.config.mjs': "console.error('lost-fields waits'); await new Promise(() => setInterval(() => {}, 1000));",
};

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('the command dies of %s, and leaves no process', async (signal) => {
  const command = spawn(process.execPath, [BIN], { cwd: scratchFolder(FILES), env: userEnvironment() });
  await once(command.stderr, 'data');
  command.stdout.resume();
  command.kill(signal);
  // Its output closes only when the child that shares it is gone too.
  expect(await once(command, 'close')).toEqual([null, signal]);
});
