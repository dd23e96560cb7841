import { expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { runOrThrow } from './support/run.js';
import { copyCheckout } from './support/tarball.js';

test('on a fresh clone, npm start installs, builds and shows the checklist of the example', async () => {
  const cwd = scratchFolder();
  copyCheckout(cwd);
  expect(await runOrThrow('npm', ['start'], { cwd, env: { npm_config_prefer_offline: 'true' } })).toContain('lacks');
});
