import { describe, expect, test } from 'vitest';
import { check, command } from '../support/command.js';
import { fingerprint, repository } from '../support/repository.js';
import { converter, eslintConfig, importTypes, LOSSY, orderProject, orderTypes, tsconfig } from '../support/sources.js';

const VIEW = `import type { Order } from './types';
export function title(order: Order): string {
  const words = { text: 'Your order', id: order.id, total: order.total };
  return words.text;
}
`;
const PROJECT = { ...orderProject('coupon'), 'src/view.ts': VIEW, 'locales/en.json': '{ "order": "Order" }' };

describe('syntax alone clears', () => {
  // Reading either config would stop the run.
  const UNREADABLE = { 'tsconfig.json': '{ "extends": "./gone.json" }', 'eslint.config.mjs': eslintConfig('oops') };

  test.each([
    ['a reworded text inside a conversion', { 'src/view.ts': VIEW.replace('Your order', 'The order') }],
    ['a statement beside a conversion', { 'src/view.ts': VIEW.replace('  return', '  console.log(1);\n  return') }],
    ['another layout', { 'src/convert.ts': PROJECT['src/convert.ts'].replaceAll(', ', ',\n    ') }],
    ['a comment on a field', { 'src/types.ts': PROJECT['src/types.ts'].replace('  id', '  /** Unique. */\n  id') }],
    [
      'a new type and a new function',
      { 'src/tax.ts': 'export interface Tax { rate: number }\nexport const one = () => 1;' },
    ],
    ['a translation', { 'locales/en.json': '{ "order": "Purchase", "total": "Total" }' }],
    ['a script in package.json', { 'package.json': '{ "scripts": { "test": "vitest" } }' }],
  ])('%s', async (_name, edit) => {
    const { folder, stage } = repository({ ...PROJECT, ...UNREADABLE, 'package.json': '{}' });
    stage(edit);
    expect(await command(folder, '--staged')).toEqual({
      status: 0,
      stdout: 'No new findings. No new field was seen, and no file was checked with types.\n',
      stderr: '',
    });
    expect((await command(folder)).status).toBe(2);
  });
});

test('only the files that a new field can reach are analysed', async () => {
  const unrelated = LOSSY.replaceAll('Order', 'Basket').replace(/\border\b/g, 'basket');
  const { folder, stage } = repository({ ...orderProject(), 'src/basket.ts': unrelated, 'src/one.ts': 'export {};' });
  stage({ 'src/types.ts': orderTypes('note') });
  expect(await check(folder, '--staged')).toMatchObject({
    files: ['src/convert.ts'],
    findings: ['src/convert.ts: lost note'],
  });
});

test('`--changed` sees unstaged edits and untracked files, and writes nothing', async () => {
  const { folder, write } = repository(orderProject('coupon'));
  write({ 'src/types.ts': orderTypes('coupon', 'note'), 'src/copy.ts': importTypes() + converter('copy', 'coupon') });
  const before = fingerprint(folder);
  expect((await check(folder, '--changed')).findings).toEqual(['src/convert.ts: lost note', 'src/copy.ts: lost note']);
  expect((await check(folder, '--staged')).findings).toEqual([]);
  expect(fingerprint(folder)).toEqual(before);
});

test('before the first commit, all is new to `--changed`', async () => {
  const { folder, write } = repository();
  write(orderProject('coupon'));
  expect((await check(folder, '--changed')).findings).toEqual(['src/convert.ts: lost coupon']);
});

test('a changed tsconfig takes the exact path, and says so', async () => {
  const { folder, stage } = repository(PROJECT);
  stage({ 'tsconfig.json': tsconfig(undefined, { noUnusedLocals: true }) });
  const { stdout } = await command(folder, '--staged');
  expect(stdout).toContain('Checked 3 files');
  expect(stdout).toMatch(/the exact path.* tsconfig\.json\.$/m);
  expect((await command(folder, '--staged', '--exact')).stdout).not.toContain('exact path');
});

test('a conversion in a test is analysed only under a config that would report it', async () => {
  const { folder, stage } = repository(orderProject('coupon'));
  stage({ 'src/orders.test.ts': importTypes() + converter('fake') });
  expect((await check(folder, '--staged')).files).toEqual([]);
  expect((await check(folder, '--staged', '--preset', 'strict')).findings).toEqual(['src/orders.test.ts: lost coupon']);
});

test('a cleared change still tells of the components in it', async () => {
  const { folder, stage } = repository(PROJECT);
  stage({ 'src/view.ts': `${VIEW}\n`, 'src/Card.vue': '<script lang="ts"></script>' });
  expect((await command(folder, '--staged')).stdout).toContain('the conversions in 1 .vue file (src/Card.vue).');
});

describe('a plain spread is analysed only under a config that would report its leak', () => {
  const user = (more = '') => `export interface User { id: number; name: string;${more} }`;
  const SEND = `import type { User } from './user';
declare function post(body: { id: number; name: string; admin: boolean }): void;
export function send(user: User) { post({ ...user, admin: false }); }`;

  test.each([
    ['a new spread', { 'src/user.ts': user(' hash: string') }, { 'src/send.ts': SEND }],
    ['a new field', { 'src/user.ts': user(), 'src/send.ts': SEND }, { 'src/user.ts': user(' hash: string') }],
  ])('%s', async (_name, before, edit) => {
    const { folder, stage } = repository({ 'tsconfig.json': tsconfig(), ...before });
    stage(edit);
    expect((await check(folder, '--staged')).files).toEqual([]);
    expect((await check(folder, '--staged', '--preset', 'strict')).findings).toEqual(['src/send.ts: leaked hash']);
  });
});

test('a new converter that passes two fields to a factory is analysed', async () => {
  const { folder, stage } = repository(orderProject('coupon'));
  stage({
    'src/short.ts': `interface Bag { id: string; size: number; tag: string }
interface BagDto { id: string; size?: number; tag?: string }
const make = (id: string, size?: number, tag?: string): BagDto => ({ id, size, tag });
export const toDto = (bag: Bag): BagDto => make(bag.id, bag.size);`,
  });
  expect((await check(folder, '--staged')).findings).toEqual(['src/short.ts: lost tag']);
});

test('a comment that turns off all rules for a line matters only when it, or its line, changes', async () => {
  const types = 'interface A { x: 1; y: 1; z: 1 }\ninterface ADto { x: 1; y: 1; z?: 1 }\n';
  const [off, lossy] = [
    '// eslint-disable-next-line\n',
    'export const toDto = (a: A): ADto => ({ x: a.x, y: a.y });\n',
  ];
  const { folder, stage } = repository({ 'tsconfig.json': tsconfig(), 'src/a.ts': types + off + lossy });
  stage({ 'src/a.ts': `${types}${off}${lossy}console.log(1);` });
  expect((await check(folder, '--staged')).files).toEqual([]);
  for (const text of [types + lossy, `${types}${off}console.log(1);\n${lossy}`]) {
    stage({ 'src/a.ts': text });
    expect((await check(folder, '--staged')).findings).toEqual(['src/a.ts: lost z']);
  }
});
