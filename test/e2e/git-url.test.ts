import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { createConsumer } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_PROJECT, runEslint } from './support/eslint.js';
import { runOrThrow } from './support/run.js';
import { copyCheckout } from './support/tarball.js';

test('an install from a git URL builds the plugin, which then reports a lost field', async () => {
  const cwd = scratchFolder();
  copyCheckout(cwd);
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  await runOrThrow('git', ['init'], { cwd });
  await runOrThrow('git', ['add', '.'], { cwd });
  await runOrThrow('git', [...author, 'commit', '--message', 'Copy'], { cwd });

  const consumer = await createConsumer({ plugin: `git+${pathToFileURL(cwd).href}`, files: LOSSY_PROJECT });
  expect(await runEslint(consumer)).toEqual(GATE_IS_LOST);
});
