import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { check, command } from './support/command.js';
import {
  CLEAN,
  converter,
  importTypes,
  link,
  LOSSY,
  orderProject,
  orderTypes,
  tsconfig,
  workspace,
} from './support/sources.js';

describe('finding projects', () => {
  test('from a subfolder, the whole nearest project is checked', async () => {
    const folder = scratchFolder({ ...orderProject('coupon'), 'src/deep/a.ts': CLEAN });
    expect((await check(path.join(folder, 'src/deep'))).findings).toEqual(['../convert.ts: lost coupon']);
  });

  test('a root that lists only references, which share a file', async () => {
    const folder = scratchFolder({
      'tsconfig.json': JSON.stringify({
        files: [],
        references: [{ path: 'tsconfig.app.json' }, { path: 'tsconfig.node.json' }],
      }),
      'tsconfig.app.json': tsconfig(),
      'tsconfig.node.json': tsconfig({ include: ['tools', 'src/a.ts'] }),
      'src/a.ts': LOSSY,
      'tools/b.ts': LOSSY,
    });
    expect((await check(folder)).findings).toEqual(['src/a.ts: lost coupon', 'tools/b.ts: lost coupon']);
  });

  test('an unbuilt workspace without a root tsconfig', async () => {
    const folder = scratchFolder(workspace('coupon'));
    link(folder, 'node_modules/@shop/shared', 'packages/shared');
    expect(await check(folder)).toMatchObject({
      files: ['packages/api/src/convert.ts', 'packages/shared/src/index.ts'],
      findings: ['packages/api/src/convert.ts: lost coupon'],
      stderr: '',
    });
    const api = path.join(folder, 'packages/api');
    expect((await check(api)).files).toEqual(['src/convert.ts', '../shared/src/index.ts']);
    expect((await check(api, '.')).files).toEqual(['src/convert.ts']);
  });

  test('references that form a cycle', async () => {
    const folder = scratchFolder({
      'a/tsconfig.json': tsconfig({ references: [{ path: '../b' }] }, { composite: true }),
      'b/tsconfig.json': tsconfig({ references: [{ path: '../a' }] }, { composite: true }),
      'a/a.ts': LOSSY,
      'b/b.ts': CLEAN,
    });
    expect(await check(folder)).toMatchObject({ files: ['a/a.ts', 'b/b.ts'], findings: ['a/a.ts: lost coupon'] });
  });

  test('a file is checked once, with the options of its nearest project', async () => {
    const folder = scratchFolder({
      'tsconfig.json': tsconfig({}),
      'types.ts': orderTypes('coupon'),
      'test/tsconfig.json': tsconfig({}, { paths: { '@types': ['../types.ts'] } }),
      'test/a.ts': importTypes('@types') + converter(),
    });
    expect((await check(folder)).findings).toEqual(['test/a.ts: lost coupon']);
  });

  test('files that a project imports but does not list', async () => {
    const folder = scratchFolder({
      'tsconfig.json': tsconfig({ files: ['src/main.ts'] }),
      'src/main.ts': "import './app/convert';",
      'src/app/convert.ts': LOSSY,
    });
    for (const paths of [[], ['src/app'], ['src/app/convert.ts']])
      expect((await check(folder, ...paths)).findings).toEqual(['src/app/convert.ts: lost coupon']);
  });

  test('a named file that its nearest project leaves to one further up', async () => {
    const folder = scratchFolder({
      'tsconfig.json': tsconfig({ include: ['app/scripts'] }),
      'app/tsconfig.json': tsconfig(),
      'app/src/a.ts': CLEAN,
      'app/scripts/b.ts': LOSSY,
    });
    expect((await check(folder, 'app/scripts/b.ts')).findings).toEqual(['app/scripts/b.ts: lost coupon']);
  });

  test('--project replaces the search, takes a folder, and may be repeated', async () => {
    const folder = scratchFolder({
      ...orderProject('coupon'),
      'tsconfig.tools.json': tsconfig({ include: ['tools'] }),
      'tools/a.ts': LOSSY,
    });
    expect((await check(folder, '--project', 'tsconfig.tools.json')).files).toEqual(['tools/a.ts']);
    expect((await check(folder, '-p', 'tsconfig.tools.json', '-p', '.')).findings).toHaveLength(2);
  });

  test('JavaScript is checked under checkJs', async () => {
    const folder = scratchFolder({
      'jsconfig.json': tsconfig({ include: ['src'] }, { checkJs: true }),
      'src/types.ts': orderTypes('coupon'),
      'src/convert.js': `/** @param {import('./types').Order} order
 * @returns {import('./types').OrderDto} */
export function toOrderDto(order) { return { id: order.id, total: order.total }; }`,
    });
    expect((await check(folder)).findings).toEqual(['src/convert.js: lost coupon']);
  });

  test.each([
    ['package.json', '{ "workspaces": { "packages": ["./packages/*/"] } }'],
    [
      'pnpm-workspace.yaml',
      "packages:\n  # all of them\n  - 'packages/*'\n  - '!examples/*'\ncatalog:\n  - examples/*\n",
    ],
  ])('a broken project stops the run only where %s lists it', async (name, text) => {
    const broken = (home: string) => ({
      ...orderProject(),
      [name]: text,
      [`${home}/package.json`]: '{}',
      [`${home}/tsconfig.json`]: '{ "extends": "not-installed" }',
    });
    const stray = await check(scratchFolder(broken('examples/one')));
    expect(stray.status).toBe(0);
    expect(stray.stderr).toMatch(/^Skipped examples.one.tsconfig\.json: .*'not-installed' not found/);
    expect((await command(scratchFolder(broken('packages/one')))).status).toBe(2);
  });
});

describe('bad input', () => {
  const outside = { ...orderProject(), 'scripts/a.ts': LOSSY, 'notes/a.md': '' };
  test.each<[string, Record<string, string>, string[], RegExp]>([
    ['no tsconfig', { 'a.ts': LOSSY }, [], /found no tsconfig\.json.*`tsc --init`/],
    ['a tsconfig of another name', { 'tsconfig.app.json': '{}' }, [], /`--project tsconfig\.app\.json`/],
    [
      'a tsconfig that is no JSON',
      { ...outside, 'tsconfig.json': '{ "include": [' },
      [],
      /tsconfig\.json:1:15: [^]*Fix it/,
    ],
    [
      'an unknown option',
      { ...outside, 'tsconfig.json': tsconfig({}, { stritc: true }) },
      [],
      /Unknown compiler option/,
    ],
    ['a missing base', { ...outside, 'tsconfig.json': tsconfig({ extends: './gone.json' }) }, [], /gone\.json/],
    [
      'a missing reference',
      { 'tsconfig.json': tsconfig({ references: [{ path: 'gone' }] }) },
      [],
      /It references gone/,
    ],
    [
      "a framework's base that is not generated yet",
      { ...outside, 'tsconfig.json': '{ "extends": "./.svelte-kit/tsconfig.json" }' },
      [],
      /is generated: run `svelte-kit sync`/,
    ],
    [
      'a reference that looks generated',
      { 'tsconfig.json': tsconfig({ references: [{ path: '.tool/tsconfig.json' }] }) },
      [],
      /\.tool looks generated/,
    ],
    ['a missing file', { 'tsconfig.json': tsconfig({ files: ['gone.ts'] }) }, [], /It lists gone\.ts/],
    ['a missing --project', outside, ['-p', 'gone.json'], /gone\.json does not exist/],
    ['a missing path', outside, ['scr'], /scr does not exist/],
    ['a glob', outside, ['src/*.ts'], /not globs/],
    ['a tsconfig as a path', outside, ['tsconfig.json'], /Use `--project tsconfig\.json`/],
    ['a file outside every project', outside, ['src', 'scripts/a.ts'], /at scripts.a\.ts\. Add it to `include`/],
    ['a folder without sources', outside, ['notes'], /no project has a source file at notes/],
    ['a project without files', { 'tsconfig.json': tsconfig() }, [], /checked no files/],
    ['only declarations', { 'tsconfig.json': tsconfig(), 'src/a.d.ts': orderTypes() }, [], /checked no files/],
  ])('%s exits 2', async (_name, files, args, complaint) => {
    const { status, stdout, stderr } = await command(scratchFolder(files), ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(complaint);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  test('a syntax error is an error, as in ESLint', async () => {
    const { status, findings } = await check(scratchFolder({ ...orderProject(), 'src/half.ts': 'const a = {' }));
    expect({ status, findings }).toEqual({ status: 1, findings: ["src/half.ts: Parsing error: '}' expected."] });
  });
});
