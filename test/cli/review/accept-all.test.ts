import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/project.js';
import { check, command } from '../support/command.js';
import { fingerprint, repository } from '../support/repository.js';
import { converter, importTypes, LOSSY, orderProject, orderTypes, tsconfig } from '../support/sources.js';

const read = (folder: string, name = 'src/convert.ts') => readFileSync(path.join(folder, name), 'utf8');
const marked = (names: string, code = converter()) => `// lost-fields-ignore ${names} -- unreviewed\n${code}`;

test('it writes one directive for each conversion, and a second run changes nothing', async () => {
  const reasoned = '// lost-fields-ignore note -- private\n';
  const folder = scratchFolder({
    ...orderProject('coupon', 'note'),
    'src/convert.ts': importTypes() + converter() + reasoned + converter('other'),
  });
  expect((await command(folder)).stdout).toContain('run this again with `--review`.');
  const { status, stdout } = await command(folder, '--accept-all');
  expect(stdout).toContain('Marked 3 fields as unreviewed, with 2 new directives in 1 file.');
  expect(status).toBe(0);
  expect(read(folder)).toBe(importTypes() + marked('coupon, note') + marked('coupon', reasoned + converter('other')));

  const before = fingerprint(folder);
  expect((await command(folder, '--accept-all')).stdout).toContain('There are no findings to answer.');
  const plain = await command(folder, '--max-warnings', '0');
  expect(plain).toMatchObject({ status: 0, stdout: expect.not.stringContaining('--review') as string });
  expect(fingerprint(folder)).toEqual(before);
});

test('a later run extends the unreviewed directive', async () => {
  const folder = scratchFolder({
    ...orderProject('coupon', 'note'),
    'src/convert.ts': importTypes() + marked('coupon'),
  });
  expect((await command(folder, '--accept-all')).stdout).toContain('1 field as unreviewed, with 0 new directives');
  expect(read(folder)).toBe(importTypes() + marked('coupon, note'));
});

test('paths and --preset choose what is marked, and the hook line keeps the preset', async () => {
  const unused = LOSSY.replace('coupon?: string;', '');
  const folder = scratchFolder({
    'tsconfig.json': tsconfig(),
    'src/a.ts': LOSSY,
    'src/b.ts': unused,
    'src/c.ts': LOSSY,
  });
  const { stdout } = await command(folder, '--accept-all', '--preset', 'errors', 'src/a.ts', 'src/b.ts');
  expect(stdout).toContain('lost-fields --staged --preset errors\n');
  expect((await check(folder)).findings).toEqual(['src/b.ts: unused coupon', 'src/c.ts: lost coupon']);
});

test('what a comment or a bulk suppression silences is not marked', async () => {
  const disabled = `${orderTypes('coupon')}// eslint-disable-next-line lost-fields/no-lost-fields\n${converter()}`;
  const folder = scratchFolder({
    'tsconfig.json': tsconfig(),
    'eslint-suppressions.json': JSON.stringify({ 'src/b.ts': { 'lost-fields/no-lost-fields': { count: 1 } } }),
    'src/a.ts': disabled + converter('other'),
    'src/b.ts': LOSSY,
  });
  await command(folder, '--accept-all');
  expect([read(folder, 'src/a.ts'), read(folder, 'src/b.ts')]).toEqual([
    disabled + marked('coupon', converter('other')),
    LOSSY,
  ]);
});

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.each<[string, (text: string) => Buffer]>([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', utf16],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
])('a file with %s keeps every other byte', async (_, encode) => {
  const source = (directive: string) =>
    encode(
      `// Crème brûlée\n${orderTypes('coupon')}export namespace Shop {\n${directive}\t${converter()}} // à la carte`,
    );
  const folder = scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': source('') });
  expect((await command(folder, '--accept-all')).status).toBe(0);
  expect(readFileSync(path.join(folder, 'src/a.ts'))).toEqual(source(`\t${marked('coupon', '')}`));
});

test('modes and links stay, and a read-only file is named and left', async () => {
  const folder = scratchFolder({ 'tsconfig.json': tsconfig(), 'src/locked.ts': LOSSY, 'lib/real.ts': LOSSY });
  const at = (name: string) => path.join(folder, name);
  symlinkSync('../lib/real.ts', at('src/link.ts'));
  chmodSync(at('lib/real.ts'), 0o751);
  chmodSync(at('src/locked.ts'), 0o444);
  const { status, stdout } = await command(folder, '--accept-all');
  expect(stdout).toContain('in 1 file, and left 1.');
  expect(stdout).toContain('src/locked.ts was left alone: it is read-only.');
  expect(status).toBe(1);
  expect(lstatSync(at('src/link.ts')).isSymbolicLink()).toBe(true);
  expect(statSync(at('lib/real.ts')).mode & 0o777).toBe(0o751);
  expect([read(folder, 'lib/real.ts'), read(folder, 'src/locked.ts')]).toEqual([
    orderTypes('coupon') + marked('coupon'),
    LOSSY,
  ]);
});

test('a problem that no directive fixes is counted, and fails the run', async () => {
  const folder = scratchFolder({ ...orderProject('coupon'), 'src/broken.ts': 'export const = ;' });
  const { status, stdout } = await command(folder, '--accept-all');
  expect([status, read(folder)]).toEqual([1, importTypes() + marked('coupon')]);
  expect(stdout).toContain('A plain run shows 1 other problem');
});

test('under --staged, only new findings are marked, and not in a file with unstaged changes', async () => {
  const lossy = importTypes() + converter();
  const { folder, stage, write, git } = repository({
    ...orderProject('coupon'),
    'src/busy.ts': lossy,
    "src/it's.ts": lossy,
  });
  stage({ 'src/types.ts': orderTypes('coupon', 'note') });
  write({ 'src/busy.ts': `${lossy}// Unstaged.\n`, 'src/types.ts': orderTypes('coupon', 'note', 'unstaged') });
  const index = readFileSync(path.join(folder, '.git/index'));
  const { status, stdout } = await command(folder, '--accept-all', '--staged');
  expect(stdout).toContain('src/busy.ts was left alone: it has unstaged changes.');
  expect(stdout).toContain(`  git add -- src/convert.ts 'src/it'\\''s.ts'\n`);
  expect(status).toBe(1);
  expect(readFileSync(path.join(folder, '.git/index'))).toEqual(index);
  expect([read(folder), read(folder, 'src/busy.ts')]).toEqual([
    importTypes() + marked('note'),
    `${lossy}// Unstaged.\n`,
  ]);
  git('add', 'src/convert.ts', "src/it's.ts");
  expect((await check(folder, '--staged')).findings).toEqual(['src/busy.ts: lost note']);
});

test('under --since, only new findings are marked', async () => {
  const { folder, write } = repository(orderProject('coupon'));
  write({ 'src/types.ts': orderTypes('coupon', 'note') });
  expect((await command(folder, '--accept-all', '--since', 'main')).stdout).toContain('git add -- src/convert.ts');
  expect(read(folder)).toBe(importTypes() + marked('note'));
  expect((await check(folder, '--since', 'main')).findings).toEqual([]);
});

test.each([['--review'], ['--explain'], ['--format', 'json'], ['--max-warnings', '0']])(
  'it cannot go with %s',
  async (flag, ...value) => {
    const folder = scratchFolder(orderProject('coupon'));
    const { status, stderr } = await command(folder, '--accept-all', flag, ...value);
    expect([status, read(folder)]).toEqual([2, importTypes() + converter()]);
    expect(stderr).toMatch(new RegExp(`(?=.*cannot go with).*${flag}`));
  },
);
