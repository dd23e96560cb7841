import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, scratchFolder } from '../support/project.js';
import { command } from './support/command.js';
import { repository } from './support/repository.js';
import { shop } from './support/shop.js';
import { eslintConfig, link } from './support/sources.js';

async function places(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = await command(cwd, '--format', 'compact', ...args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return [...stdout.matchAll(/^(.+?):\d+:\d+: (\w+)/gm)].map(([, file, state]) => `${String(state)} ${String(file)}`);
}

test('a field of any age gets its checklist, without git or a tsconfig, and build output is left out', async () => {
  const folder = scratchFolder({ ...shop('coupon'), 'dist/columns.js': shop()['src/columns.ts'] });
  expect(await places(folder, '--field', 'Order.coupon')).toEqual(['lacks src/columns.ts', 'lacks src/same.ts']);
  const { stdout } = await command(folder, '--field', 'Order.unwritten', '--field', 'Order.coupon');
  expect(stdout).toMatch(/`Order\.unwritten` is missing from 2 of 2 places\n.*order\.ts:1\n[^]*`Order\.coupon`/);
});

test('an old field is marked where it is', async () => {
  const folder = scratchFolder(shop());
  expect(await places(folder, '--field', 'Order.placedAt')).toEqual(['has src/columns.ts', 'has src/same.ts']);
});

test('a field without places says so', async () => {
  const folder = scratchFolder({ 'src/order.ts': shop()['src/order.ts'] });
  for (const format of ['pretty', 'compact', 'markdown'])
    expect((await command(folder, '--field', 'Order.tax', '-f', format)).stdout).toContain('`Order.tax` has no places');
});

test('--like takes every place that names the sibling', async () => {
  const folder = scratchFolder({ ...shop(), 'src/few.ts': "export const SORTABLE = ['grandTotal', 'rank'];" });
  expect(await places(folder, '--field', 'Order.tax')).not.toContain('lacks src/few.ts');
  expect(await places(folder, '--field', 'Order.tax', '--like', 'grandTotal')).toContain('lacks src/few.ts');
});

test('in a repository it looks everywhere but where git ignores, and paths limit the list', async () => {
  const columns = shop()['src/columns.ts'];
  const { folder } = repository({ ...shop(), 'web/a.ts': columns, 'made/a.ts': columns, '.gitignore': 'made' });
  const web = path.join(folder, 'web');
  expect(await places(web, '--field', 'Order.tax')).toHaveLength(3);
  expect(await places(web, '.', '--field', 'Order.tax')).toEqual(['lacks a.ts']);
});

test('the ESLint config and directives apply', async () => {
  const { 'src/columns.ts': columns, 'src/same.ts': same } = shop();
  const folder = scratchFolder({
    ...shop(),
    'src/columns.ts': `// lost-fields-ignore tax\n${columns}`,
    'src/old.ts': same,
    'eslint.config.mjs': eslintConfig('standalone', "{ ignores: ['src/old.ts'] }"),
  });
  link(folder, 'node_modules', path.join(REPOSITORY, 'node_modules'));
  expect(await places(folder, '--field', 'Order.tax')).toEqual(['lacks src/same.ts', 'leaves src/columns.ts']);
});

test('the JSON has every key, and the Markdown a box for each place', async () => {
  const folder = scratchFolder(shop());
  const json = await command(folder, '--field', 'Order.placedAt', '-f', 'json');
  const filePath = path.join(folder, 'src', 'columns.ts');
  const place = { filePath, line: 1, state: 'has', form: 'keys', holder: 'COLUMNS', entry: null };
  expect(JSON.parse(json.stdout)).toMatchObject([
    { owner: 'Order', field: 'placedAt', declaration: { line: 3, column: 3 }, places: [place, {}] },
  ]);
  const markdown = await command(folder, '--field', 'Order.tax', '-f', 'markdown');
  expect(markdown.stdout.match(/^- \[ \] /gm)).toHaveLength(2);
});

test.each([
  ['--field Ordr.tax', 'Did you mean `Order`?'],
  ['--field Twice.tax', 'b.ts:Twice.tax'],
  ['--field tax', '`Order.coupon`'],
  ['--field Order.tax --like grandTotl', '`grandTotal`'],
  ['--field Order.tax nowhere', 'nowhere does not exist'],
  ['--field Order.tax --changed', '`--field` cannot go with `--changed`'],
  ['--field Order.tax -f sarif', 'Use one of: pretty, json, markdown, compact, checklist.'],
  ['--like total', '`--like` goes with `--field`'],
])('`%s` exits 2', async (args, complaint) => {
  const twice = 'export interface Twice { id: string }';
  const folder = scratchFolder({ ...shop(), 'a.ts': twice, 'b.ts': twice });
  const { status, stdout, stderr } = await command(folder, ...args.split(' '));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(complaint);
});
