import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { createConsumer, NPM_INSTALL } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_PROJECT, runEslint } from './support/eslint.js';
import { runOrThrow } from './support/run.js';

test('pnpm, with nothing hoisted', async () => {
  const tools = scratchFolder({ 'package.json': JSON.stringify({ dependencies: { pnpm: '10.34.10' } }) });
  await runOrThrow(NPM_INSTALL[0], NPM_INSTALL.slice(1), { cwd: tools });
  const pnpm = path.join(tools, 'node_modules', '.bin', 'pnpm');

  // Without hoisting, a package that the plugin uses but does not declare is not found.
  const consumer = await createConsumer({
    files: LOSSY_PROJECT,
    install: [pnpm, 'install', '--prefer-offline', '--no-hoist', '--strict-peer-dependencies'],
  });
  expect(await runEslint(consumer)).toEqual(GATE_IS_LOST);

  const { status, stdout } = await consumer.bin('lost-fields');
  expect(stdout).toContain('is lost');
  expect(status).toBe(1);
});
