import path from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../cli/support/command.js';
import { fingerprint } from '../cli/support/repository.js';
import { run } from '../e2e/support/run.js';
import { REPOSITORY } from '../support/project.js';

test('the example compiles, so its mistakes are ones that the compiler misses', async () => {
  const tsc = ['node_modules/typescript/lib/tsc.js', '--project', 'docs/example'];
  expect(await run(process.execPath, tsc, { cwd: REPOSITORY })).toMatchObject({ status: 0, stdout: '' });
});

test('npm start adds a field to a copy, shows its checklist and succeeds', async () => {
  const sources = () => fingerprint(path.join(REPOSITORY, 'docs', 'example'));
  const before = sources();
  // Without the step before it, which could rebuild dist/ under the other tests.
  const { status, stdout } = await run('npm', ['start', '--ignore-scripts'], {
    cwd: REPOSITORY,
    env: { NO_COLOR: '1' },
  });
  const places = [...stdout.replaceAll(path.sep, '/').matchAll(/✗ lacks +((?:└ )?\S+):\d+ +(\w+)/g)];
  expect(places.map((match) => match.slice(1).join(' '))).toEqual([
    'src/order-store.ts query',
    'src/order-store.ts comparison',
    'src/api.ts type',
    '└ src/order-form.ts descriptors',
    '└ src/orders.ts conversion',
  ]);
  expect(status).toBe(0);
  expect(sources()).toEqual(before);
});

test('the old code of the example has the mistakes that its page lists', async () => {
  expect((await check(REPOSITORY, 'docs/example')).findings).toEqual([
    'docs/example/src/orders.ts: crossed longitude',
    'docs/example/src/orders.ts: lost coupon',
    'docs/example/src/profiles.ts: leaked passwordHash',
    'docs/example/src/profiles.ts: unset avatarUrl',
    'docs/example/src/profiles.ts: unused photoUrl',
  ]);
});
