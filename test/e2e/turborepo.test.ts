import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repositoryAt } from '../cli/support/repository.js';
import { CLEAN, orderTypes, tsconfig, workspace } from '../cli/support/sources.js';
import { REPOSITORY } from '../support/project.js';
import { createConsumer } from './support/consumer.js';

const QUIET = { TURBO_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1', TURBO_NO_UPDATE_NOTIFIER: '1', NO_COLOR: '1' };

/** The JSON blocks of the manual's recipe: a package's scripts, then turbo.json. */
function recipe() {
  const page = readFileSync(path.join(REPOSITORY, 'docs', 'large-repositories.md'), 'utf8');
  const [scripts = '', turbo = ''] = Array.from(page.matchAll(/```json\r?\n([^]*?)```/g), ([, block]) => block);
  return { scripts: JSON.parse(scripts) as object, turbo };
}

test("a field added to a shared package's type invalidates the cached result of the package that converts it", async () => {
  const { scripts, turbo } = recipe();
  const manifest = (name: string, rest?: object) => JSON.stringify({ name, version: '1.0.0', ...scripts, ...rest });
  const files = Object.entries(workspace()).filter(([name]) => name !== 'package.json');
  const consumer = await createConsumer({
    dependencies: { turbo: '2.11.14' },
    manifest: { workspaces: ['packages/*'], packageManager: 'npm@10.8.2' },
    files: {
      ...Object.fromEntries(files),
      '.gitignore': 'node_modules\n.turbo\n',
      'turbo.json': turbo,
      'packages/shared/package.json': manifest('@shop/shared', { types: 'dist/index.d.ts' }),
      'packages/api/package.json': manifest('@shop/api', { dependencies: { '@shop/shared': '*' } }),
      'packages/other/package.json': manifest('@shop/other'),
      'packages/other/tsconfig.json': tsconfig(),
      'packages/other/src/a.ts': CLEAN,
    },
  });
  const { git, commit } = repositoryAt(consumer.folder);
  git('init');
  commit();
  const check = async () => {
    const args = ['run', 'lost-fields', '--cache=local:rw', '--continue', '--log-order=stream'];
    const { status, stdout, stderr } = await consumer.bin('turbo', args, QUIET);
    const hits = Array.from(stdout.matchAll(/^@shop\/(\w+):lost-fields: cache hit/gm), ([, name]) => name).sort();
    return { status, hits, output: stdout + stderr };
  };

  expect(await check()).toMatchObject({ status: 0, hits: [] });
  expect(await check()).toMatchObject({ status: 0, hits: ['api', 'other', 'shared'] });
  consumer.write({ 'packages/shared/src/index.ts': orderTypes('coupon') });
  const { status, hits, output } = await check();
  expect({ status, hits }).toEqual({ status: 1, hits: ['other'] });
  expect(output).toMatch(/@shop\/api:lost-fields: .*`coupon` is lost/);
});
