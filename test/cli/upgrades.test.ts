import { expect, test } from 'vitest';
import { lockedVersions } from '../../src/changes/compare/upgrades.js';
import { check } from './support/command.js';
import { repository } from './support/repository.js';
import { converter, importTypes, orderTypes, tsconfig } from './support/sources.js';

function lock(versions: Record<string, string>) {
  const packages = Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }] as const);
  return { 'package-lock.json': JSON.stringify({ packages: Object.fromEntries(packages) }, null, 2) };
}

test('a finding on a field of an updated package is shown as a warning, and only then', async () => {
  const { folder, stage } = repository({
    '.gitignore': 'node_modules',
    'tsconfig.json': tsconfig(),
    'node_modules/@shop/sdk/index.d.ts': orderTypes('coupon'),
    'src/convert.ts': importTypes('@shop/sdk') + converter(),
    ...lock({ '@shop/sdk': '1.0.0', other: '1.0.0' }),
  });
  stage(lock({ '@shop/sdk': '1.0.0', other: '2.0.0' }));
  expect(await check(folder, '--staged')).toMatchObject({ files: [], findings: [] });
  expect(await check(folder, '--staged', '--exact')).toMatchObject({ files: ['src/convert.ts'], findings: [] });
  stage(lock({ '@shop/sdk': '1.1.0', other: '1.0.0' }));
  expect(await check(folder, '--staged')).toMatchObject({
    status: 0,
    findings: ['src/convert.ts: lost coupon'],
    causes: [
      'Perhaps caused by updating `@shop/sdk`, which declares `OrderDto.coupon` at node_modules/@shop/sdk/index.d.ts:9',
    ],
  });
});

test('a package that is imported inside a function counts too', async () => {
  const { folder, stage } = repository({
    '.gitignore': 'node_modules',
    'tsconfig.json': tsconfig(),
    'node_modules/sdk/index.d.ts': 'export function put(item: { key: string; body: string; size?: number }): void;',
    'src/store.ts': `export async function store(file: { key: string; body: string; size: number }) {
  const { put } = await import('sdk');
  put({ key: file.key, body: file.body });
}`,
    ...lock({ sdk: '1.0.0' }),
  });
  stage(lock({ sdk: '1.1.0' }));
  expect((await check(folder, '--staged')).findings).toEqual(['src/store.ts: lost size']);
});

test.each([
  ['Yarn 1', 'my-sdk@^9.0.0:\n  version "9.0.0"\n\nsdk@^1.0.0, sdk@^1.2.0:\n  version "1.2.3"\n'],
  ['Yarn 4', '"sdk@npm:^1.0.0":\n  version: 1.2.3\n  resolution: "sdk@npm:1.2.3"\n'],
  ['pnpm', "packages:\n\n  '@other/sdk@9.0.0':\n    x: y\n\n  sdk@1.2.3(peer@2.0.0):\n    x: y\n"],
  ['Bun', '{ "packages": { "sdk": ["sdk@1.2.3", "", {}] } }'],
])('reads the lock file of %s', (_name, text) => {
  expect(lockedVersions(text).get('sdk')).toEqual(new Set(['1.2.3']));
});
