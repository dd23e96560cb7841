import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Programs } from '../../../src/projects/programs.js';
import { check, command } from '../support/command.js';
import { repository } from '../support/repository.js';
import { converter, importTypes, link, orderProject, orderTypes, tsconfig, workspace } from '../support/sources.js';

/** What `--staged` finds, which must be what `--exact` does, and how many programs it builds for that. */
async function staged(folder: string) {
  const spies = [vi.spyOn(Programs.prototype, 'create'), vi.spyOn(Programs.prototype, 'outline')];
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
  });
  const { findings, causes } = await check(folder, '--staged');
  const programs = spies.flatMap((spy): unknown[] => spy.mock.calls).length;
  expect(await check(folder, '--staged', '--exact')).toMatchObject({ findings, causes });
  return { findings, programs };
}

describe('the old version', () => {
  test('is not analysed where a type only gains a field', async () => {
    const { folder, stage } = repository(orderProject('coupon'));
    stage({ 'src/types.ts': orderTypes('coupon', 'note') });
    expect(await staged(folder)).toEqual({ findings: ['src/convert.ts: lost note'], programs: 1 });
  });

  test('is analysed where the conversion changes too', async () => {
    const { folder, stage } = repository({
      ...orderProject('coupon'),
      'src/convert.ts': importTypes() + converter('toOrderDto', 'coupon'),
    });
    stage(orderProject('coupon', 'note'));
    expect(await staged(folder)).toEqual({
      findings: ['src/convert.ts: lost coupon', 'src/convert.ts: lost note'],
      programs: 2,
    });
  });
});

test('the checker is not started for a hint', async () => {
  const berth = (more = '') => `export interface Berth { pontoon: string; draught: number; skipper: string; ${more} }`;
  const { folder, stage } = repository({
    'tsconfig.json': tsconfig(),
    'src/berth.ts': berth(),
    'src/berths.ts': `import './berth';
export const berths = [{ pontoon: 'A', draught: 2, skipper: 'Kim' }];
interface Tide { ebb: number; flood: number; slack: number }
export const copyTide = (tide: Tide): Tide => ({ ebb: tide.ebb, flood: tide.flood, slack: tide.slack });`,
  });
  stage({ 'src/berth.ts': berth('shorePower?: boolean') });
  expect((await staged(folder)).programs).toBe(0);
  expect((await command(folder, '--staged')).stdout).toMatch(/maybe +src\/berths\.ts/);
});

describe('a new field of a Prisma model', () => {
  const schema = (more = '') => `generator client {\n  provider = "prisma-client"\n  output = "../src/prisma"\n}
model Order {\n  id String @id\n  total Int\n  buyer String\n${more}}\n`;
  const client = (more = '') =>
    `// @generated\nexport type Order = { id: string; total: number; buyer: string; ${more} };`;
  const PROJECT = {
    '.gitignore': 'src/prisma',
    'tsconfig.json': tsconfig(),
    'prisma/schema.prisma': schema(),
    'src/prisma/client.ts': client(),
    'src/convert.ts': `import type { Order } from './prisma/client';
interface OrderDto { id: string; total: number; buyer: string; coupon?: string }
${converter('toOrderDto', 'buyer')}`,
  };

  test('starts no checker until the client has it, and the run says so', async () => {
    const { folder, stage } = repository({
      ...PROJECT,
      'src/convert.ts': PROJECT['src/convert.ts'].replace('coupon?: string', ''),
    });
    stage({ 'prisma/schema.prisma': schema('  coupon String\n') });
    expect((await staged(folder)).programs).toBe(0);
    expect((await command(folder, '--staged')).stdout).toMatch(/`Order\.coupon`, which .* Run `prisma generate`/);
  });

  test('is checked with types once the client has it', async () => {
    const { folder, stage } = repository(PROJECT);
    stage({ 'prisma/schema.prisma': schema('  coupon String\n'), 'src/prisma/client.ts': client('coupon: string') });
    expect(await staged(folder)).toEqual({ findings: ['src/convert.ts: lost coupon'], programs: 1 });
  });
});

test.each([
  ['gains a field', orderTypes('coupon'), 1],
  ['becomes an alias', `${orderTypes('coupon').replace('Order ', 'Wide ')}export type Order = Readonly<Wide>;`, 2],
])('of a workspace, only the package that converts a type is loaded when that %s', async (_name, types, programs) => {
  const { folder, stage } = repository({
    ...workspace(),
    'packages/web/tsconfig.json': tsconfig(),
    'packages/web/src/page.ts': 'export const page = 1;',
  });
  link(folder, 'node_modules/@shop/shared', 'packages/shared');
  stage({ 'packages/shared/src/index.ts': types });
  expect(await staged(folder)).toEqual({ findings: ['packages/api/src/convert.ts: lost coupon'], programs });
});

test('a minified file is left out, and named', async () => {
  const { folder, stage } = repository(orderProject());
  stage({ 'public/app.js': 'function f(a){return{id:a.id,total:a.total,z:a.z}};'.repeat(1000) });
  expect((await staged(folder)).programs).toBe(0);
  expect((await command(folder, '--staged')).stdout).toContain('1 minified or bundled file (public/app.js)');
});

test('a project that imports a package is not taken to import a file of the same name', async () => {
  const types = (more = '') => `export interface Order { id: string; total: number; buyer: string; ${more} }`;
  const { folder, stage } = repository({
    'api/tsconfig.json': tsconfig(),
    'api/src/client.ts': types(),
    'web/tsconfig.json': tsconfig(),
    'web/package.json': JSON.stringify({ dependencies: { 'react-dom': '19' } }),
    'web/src/page.ts': `import 'react-dom/client';
interface Cart { id: string; total: number; buyer: string }
export const toCart = (cart: Cart): Cart => ({ id: cart.id, total: cart.total, buyer: cart.buyer });`,
  });
  stage({ 'api/src/client.ts': types('coupon: string') });
  expect((await staged(folder)).programs).toBe(0);
});
