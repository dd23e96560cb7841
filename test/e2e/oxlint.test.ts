import { readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { repositoryAt } from '../cli/support/repository.js';
import { columns, order } from '../rules/without-types.js';
import { type Consumer, createConsumer, TSCONFIG } from './support/consumer.js';
import { LOSSY_CONVERTER } from './support/eslint.js';
import { packageManager } from './support/package-managers.js';
import { installArguments, recipeIn } from './support/recipes.js';
import { runOrThrow } from './support/run.js';

const ORDER = 'packages/model/order.ts';
const COLUMNS = 'packages/shop/columns.ts';
const NEW_FIELD = { [ORDER]: order('  giftNote?: string;\n') };
const FORGOTTEN = [`${ORDER}:6 no-forgotten-fields`, `${COLUMNS}:1 no-forgotten-fields`];

let consumer: Consumer;
let project: ReturnType<typeof repositoryAt>;

// A pnpm workspace with neither ESLint nor TypeScript, which follows the manual.
beforeAll(async () => {
  const pnpm = await packageManager('pnpm');
  consumer = await createConsumer({
    dependencies: {
      eslint: undefined,
      typescript: undefined,
      'eslint-plugin-lost-fields': undefined,
      oxlint: '1.99.0',
    },
    install: [pnpm, 'install', '--prefer-offline'],
    files: {
      'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
      'packages/model/package.json': JSON.stringify({ name: 'model' }),
      'packages/shop/package.json': JSON.stringify({ name: 'shop', dependencies: { model: 'workspace:*' } }),
      '.oxlintrc.json': recipeIn('compatibility.md', 'oxlint and Biome'),
      '.gitignore': 'node_modules\n',
      'tsconfig.json': TSCONFIG,
      [ORDER]: order(),
      [COLUMNS]: columns(),
    },
  });
  await runOrThrow(pnpm, await installArguments('pnpm'), { cwd: consumer.folder });
  project = repositoryAt(consumer.folder);
  project.git('init');
  project.commit();
  project.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
});

beforeEach(() => {
  project.git('reset', '--hard', 'origin/main');
  project.git('clean', '--force', '-d');
});

async function warnings(...args: string[]) {
  const { status, stdout, stderr } = await consumer.bin('oxlint', ['--format', 'unix', ...args]);
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
  const found = stdout.matchAll(/^(\S+:\d+):\d+: .*\[Warning\/lost-fields\((.*)\)\]$/gm);
  return [...found].map((match) => match.slice(1).join(' ')).sort();
}

const textOf = (name: string) => readFileSync(path.join(consumer.folder, name), 'utf8');

test('a new field is reported at its name and at the list, and its suggestion is applied', async () => {
  expect(await warnings()).toEqual([]);
  project.write(NEW_FIELD);
  expect(await warnings()).toEqual(FORGOTTEN);
  await warnings('--fix-suggestions');
  expect(textOf(COLUMNS)).toBe(columns(", 'gift_note'"));
  expect(await warnings()).toEqual([]);
});

test('in a component, of which oxlint shows one script at a time, the list is reported and mended', async () => {
  const component = (more = '') =>
    `<template><p>Départs</p></template>\n<script>\nexport default {};\n</script>\n<script setup>\n${columns(more)}</script>\n`;
  const name = 'packages/shop/Orders.vue';
  project.write({ ...NEW_FIELD, [name]: component() });
  expect(await warnings(name)).toEqual([`${name}:6 no-forgotten-fields`]);
  await warnings('--fix-suggestions', name);
  expect(textOf(name)).toBe(component(", 'gift_note'"));
});

test('a removed field is reported, also once it is committed on its branch', async () => {
  project.commit({ [ORDER]: order().replace('  street: string;\n', '') });
  expect(await warnings()).toEqual([`${ORDER}:1 no-stale-fields`, `${COLUMNS}:1 no-stale-fields`]);
});

test('an oxlint-disable comment counts at the list, at the field and in the command', async () => {
  const disabled = (rule: string, text: string) => `// oxlint-disable-next-line lost-fields/${rule}\n${text}`;
  const command = () => consumer.bin('lost-fields', ['--changed', '--max-warnings', '0']);
  project.write({ ...NEW_FIELD, 'src/flight.ts': LOSSY_CONVERTER });
  expect(await command()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/1 error and 1 warning/) as string,
  });
  project.write({
    [COLUMNS]: disabled('no-forgotten-fields', columns()),
    'src/flight.ts': LOSSY_CONVERTER.replace('export', disabled('no-lost-fields', 'export')),
  });
  expect(await warnings()).toEqual([]);
  expect(await command()).toMatchObject({ status: 0 });
});

test('a rule that needs types points to the command', async () => {
  const rules = { 'lost-fields/no-lost-fields': 'error' };
  project.write({ '.oxlintrc.json': JSON.stringify({ jsPlugins: ['eslint-plugin-lost-fields'], rules }) });
  const { status, stdout } = await consumer.bin('oxlint', [ORDER]);
  expect(stdout).toMatch(/oxlint gives to no plugin[^]*npx lost-fields/);
  expect(status).not.toBe(0);
});
