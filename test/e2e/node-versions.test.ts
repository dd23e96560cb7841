import path from 'node:path';
import { expect, test } from 'vitest';
import { createConsumer } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_PROJECT, runEslint } from './support/eslint.js';
import { runOrThrow } from './support/run.js';

test.for(['20.19.0', '22.13.0', '24.0.0'])('Node %s', async (node) => {
  const consumer = await createConsumer({ dependencies: { node }, files: LOSSY_PROJECT });
  const env = { PATH: [path.join(consumer.folder, 'node_modules', '.bin'), process.env.PATH].join(path.delimiter) };
  expect(await runOrThrow('node', ['--version'], { cwd: consumer.folder, env })).toBe(`v${node}\n`);
  expect(await runEslint(consumer, ['src'], env)).toEqual(GATE_IS_LOST);

  const { status, stdout } = await consumer.bin('lost-fields', [], env);
  expect(stdout).toContain('is lost');
  expect(status).toBe(1);
});
