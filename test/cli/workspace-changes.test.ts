import { mkdirSync, renameSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from './support/command.js';
import { repository } from './support/repository.js';
import { converter, importTypes, link, orderTypes, tsconfig } from './support/sources.js';

const manifest = (name: string, types = 'src/index.ts') => JSON.stringify({ name, types });

/** `api` converts the types of `model`, which it finds through a link in node_modules. */
function linkedWorkspace(files: Record<string, string> = {}) {
  return repository({
    '.gitignore': 'node_modules\ndist\n',
    'package.json': JSON.stringify({ private: true, workspaces: ['packages/*'] }),
    'packages/model/package.json': manifest('model'),
    'packages/model/src/index.ts': orderTypes('coupon'),
    'packages/api/tsconfig.json': tsconfig(),
    'packages/api/src/convert.ts': importTypes('model') + converter(),
    ...files,
  });
}

describe.each([['--staged'], ['--changed'], ['--staged', '--exact']])('under %s %s', (...flags) => {
  test('a new field is followed through a link that the compiler preserves', async () => {
    const { folder, stage } = linkedWorkspace({
      'packages/api/tsconfig.json': tsconfig(undefined, { preserveSymlinks: true }),
    });
    link(folder, 'node_modules/model', 'packages/model');
    stage({ 'packages/model/src/index.ts': orderTypes('coupon', 'note') });
    expect((await check(folder, ...flags)).findings).toEqual(['packages/api/src/convert.ts: lost note']);
  });

  test('a package that is moved and renamed brings only its new field', async () => {
    const { folder, stage } = linkedWorkspace();
    renameSync(path.join(folder, 'packages/model'), path.join(folder, 'packages/domain'));
    link(folder, 'node_modules/@shop/domain', 'packages/domain');
    stage({
      'packages/domain/package.json': manifest('@shop/domain'),
      'packages/domain/src/index.ts': orderTypes('coupon', 'note'),
      'packages/api/src/convert.ts': importTypes('@shop/domain') + converter(),
    });
    expect((await check(folder, ...flags)).findings).toEqual(['packages/api/src/convert.ts: lost note']);
  });

  test('the build of a moved package, which git ignores, has moved with it', async () => {
    const { folder, stage } = linkedWorkspace({
      'packages/model/package.json': manifest('model', 'dist/index.d.ts'),
      'packages/model/dist/index.d.ts': orderTypes('coupon'),
    });
    mkdirSync(path.join(folder, 'libs'));
    renameSync(path.join(folder, 'packages/model'), path.join(folder, 'libs/model'));
    link(folder, 'node_modules/model', 'libs/model');
    stage();
    expect((await check(folder, ...flags)).findings).toEqual([]);
    expect((await check(folder)).findings).toEqual(['packages/api/src/convert.ts: lost coupon']);
  });
});
