import { expect, test } from 'vitest';
import { check, command } from './support/command.js';
import { repository } from './support/repository.js';
import { shop } from './support/shop.js';
import { eslintConfig, tsconfig } from './support/sources.js';

const CONVERTER = `import type { Order } from './order.js';
export const copy = (order: Order): Order => ({
  customerId: order.customerId, placedAt: order.placedAt, grandTotal: order.grandTotal, currency: order.currency,
});
`;
const LISTS = ['src/columns.ts no-forgotten-fields', 'src/same.ts no-forgotten-fields'];

/** A repository in which `Order.coupon` is staged. */
function withCoupon(files: Record<string, string> = {}) {
  const created = repository({ 'tsconfig.json': tsconfig(), ...shop(), ...files });
  created.stage({ 'src/order.ts': shop('coupon')['src/order.ts'] });
  return created;
}

async function reported(folder: string, ...flags: string[]) {
  const { results, files } = await check(folder, ...flags);
  return results.flatMap(({ messages }, index) =>
    messages.map(({ ruleId }) => `${String(files[index])} ${String(ruleId?.split('/')[1])}`),
  );
}

test.each([['--staged'], ['--changed'], ['--staged', '--exact'], ['--since', 'main']])(
  '%s %s reports each list, and a conversion only as a conversion',
  async (...flags) => {
    const { folder } = withCoupon({ 'src/copy.ts': CONVERTER });
    expect(await reported(folder, ...flags)).toEqual([LISTS[0], 'src/copy.ts no-lost-fields', LISTS[1]]);
  },
);

test('the checklist has the conversion among the lists', async () => {
  const { stdout } = await command(withCoupon({ 'src/copy.ts': CONVERTER }).folder, '--staged');
  expect(stdout).toMatch(/src\/columns\.ts:1 .*keys.*\n.*src\/copy\.ts:2 .*conversion.*copy.*\n.*src\/same\.ts:2 /);
});

test('a conversion whose finding is disabled is not reported as a list instead', async () => {
  const disabled = CONVERTER.replace('export', '// eslint-disable-next-line lost-fields/no-lost-fields\nexport');
  expect(await reported(withCoupon({ 'src/copy.ts': disabled }).folder, '--staged')).toEqual(LISTS);
});

test.each([
  ['// eslint-disable-next-line', false],
  ['// eslint-disable-next-line -- on purpose', false],
  ['// eslint-disable-next-line no-console, lost-fields/no-forgotten-fields', false],
  ['// eslint-disable-next-line no-console', true],
])('under `%s`, a list is reported: %s', async (comment, isReported) => {
  const { folder } = withCoupon({ 'src/columns.ts': `${comment}\n${shop()['src/columns.ts']}` });
  expect(await reported(folder, '--staged', '--no-types')).toEqual(isReported ? LISTS : [LISTS[1]]);
});

test('a plain run only points to `--changed`, and nothing does once the field is committed', async () => {
  const { folder, commit } = withCoupon();
  const { status, stdout } = await command(folder);
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringMatching(
      /no findings\.\nThe working tree has 1 new field \(`Order\.coupon`\)\. `--changed` .*\n$/,
    ) as string,
  });
  commit();
  expect((await command(folder)).stdout).not.toContain('--changed');
  expect(await reported(folder, '--changed')).toEqual([]);
});

test.each([
  ['no tsconfig', {}],
  [
    'a tsconfig that extends a package which is not installed',
    { 'tsconfig.json': '{ "extends": "@tsconfig/node20" }' },
  ],
])('the lists are checked with %s, and the conversions are said not to be', async (_name, config) => {
  const { folder, stage } = repository({ ...shop(), 'src/copy.ts': CONVERTER, ...config });
  stage(shop('coupon'));
  expect(await reported(folder, '--staged')).toEqual([LISTS[0], 'src/copy.ts no-forgotten-fields', LISTS[1]]);
  expect((await check(folder, '--staged')).stderr).toMatch(/^Not checked: the conversions\. .*tsconfig/);
});

test('paths, comments and the ESLint config leave lists out', async () => {
  expect(await reported(withCoupon().folder, '--staged', 'src/same.ts')).toEqual([LISTS[1]]);
  const commented = { 'src/columns.ts': `/* eslint-disable */\n${shop()['src/columns.ts']}` };
  expect(await reported(withCoupon(commented).folder, '--staged')).toEqual([LISTS[1]]);
  const raised = "{ rules: { 'lost-fields/no-forgotten-fields': 'error' } }";
  const { folder } = withCoupon({
    'eslint.config.mjs': eslintConfig('standalone', raised, "{ ignores: ['src/same.ts'] }"),
  });
  expect(await check(folder, '--staged')).toMatchObject({ status: 1, files: ['src/columns.ts'] });
});

test('`--explain` says why a list is matched, for a field of the working tree or of a branch', async () => {
  const { folder, git, commit } = withCoupon();
  const MATCHED = /`Order\.coupon`: matched, and it lacks the field/;
  expect((await command(folder, '--explain', 'src/columns.ts:1')).stdout).toMatch(MATCHED);
  git('checkout', '-b', 'coupons');
  commit();
  expect((await command(folder, '--explain', 'src/columns.ts:1')).stdout).not.toMatch(MATCHED);
  expect((await command(folder, '--explain', 'src/columns.ts:1', '--since', 'main')).stdout).toMatch(MATCHED);
});

test('a new column of a Prisma model is new, although git does not hold the generated client', async () => {
  const model = (added: string) => `model Parcel {\n  id Int @id\n  width Int\n  height Int\n${added}}\n`;
  const { folder, stage } = repository({
    '.gitignore': 'src/generated\n',
    'tsconfig.json': tsconfig(),
    'prisma/schema.prisma': model(''),
    'src/generated/client.d.ts': 'export type Parcel = { id: number; width: number; height: number; weight: number };',
    'src/parcels.ts': `import type { Parcel } from './generated/client';
interface ParcelDto { id: number; width: number; height: number; weight?: number }
export const toDto = (parcel: Parcel): ParcelDto => ({ id: parcel.id, width: parcel.width, height: parcel.height });`,
  });
  stage({ 'prisma/schema.prisma': model('  weight Int\n') });
  for (const flags of [[], ['--exact']])
    expect((await check(folder, '--staged', ...flags)).findings).toEqual(['src/parcels.ts: lost weight']);
});

test('an old finding about a field of the same name does not silence the list that lacks the new one', async () => {
  const model = (added: string) =>
    `model Parcel {\n  id Int @id\n  netWidth Int\n  netHeight Int\n  carrierCode Int\n${added}}\n`;
  const fields = 'id: number; netWidth: number; netHeight: number; carrierCode: number';
  const { folder, stage } = repository({
    '.gitignore': 'src/generated\n',
    'tsconfig.json': tsconfig(),
    'prisma/schema.prisma': model(''),
    'src/generated/client.d.ts': `export type Parcel = { ${fields} };`,
    'src/parcels.ts': `import type { Parcel } from './generated/client';
interface ParcelDto { ${fields}; weight?: number }
export const toDto = (parcel: Parcel): ParcelDto => ({
  id: parcel.id, netWidth: parcel.netWidth, netHeight: parcel.netHeight, carrierCode: parcel.carrierCode,
});`,
  });
  stage({ 'prisma/schema.prisma': model('  weight Int\n') });
  for (const flags of [[], ['--exact']])
    expect(await reported(folder, '--staged', ...flags)).toEqual(['src/parcels.ts no-forgotten-fields']);
});
