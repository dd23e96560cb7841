import { expect, test } from 'vitest';
import { run } from '../e2e/support/run.js';
import { REPOSITORY } from '../support/project.js';

test('the example compiles, so its mistakes are ones that the compiler misses', async () => {
  const tsc = ['node_modules/typescript/lib/tsc.js', '--project', 'docs/example'];
  expect(await run(process.execPath, tsc, { cwd: REPOSITORY })).toMatchObject({ status: 0, stdout: '' });
});

test('npm start shows the planted mistakes and succeeds', async () => {
  // Without the step before it, which could rebuild dist/ under the other tests.
  const { status, stdout } = await run('npm', ['start', '--ignore-scripts'], {
    cwd: REPOSITORY,
    env: { NO_COLOR: '1' },
  });
  expect([...stdout.matchAll(/\| (.* → .*)/g)].map(([, row]) => row?.replace(/ +/g, ' '))).toEqual([
    'order.coupon → ?? lost',
    'address.latitude → longitude crossed',
    'customer.photoUrl → ?? unused',
    '?? → avatarUrl unset',
    'customer.passwordHash → passwordHash leaks',
  ]);
  expect(stdout).toContain('2 errors and 3 warnings in 2 files');
  expect(status).toBe(0);
});
