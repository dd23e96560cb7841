import { expect, test } from 'vitest';
import { FLAGS } from '../../src/cli/flags.js';
import { FORMATS } from '../../src/core/options.js';
import { PACKAGE_VERSION } from '../../src/core/package-info.js';
import { scratchFolder } from '../support/project.js';
import { check, command } from './support/command.js';
import { CLEAN, converter, LOSSY, orderProject, orderTypes, tsconfig } from './support/sources.js';

const UNUSED = orderTypes().replace('total: number;', 'total: number; note: string;') + converter();

test('--help has every flag and examples, and needs no project', async () => {
  const { status, stdout } = await command(scratchFolder(), '--help');
  expect(status).toBe(0);
  for (const flag of Object.keys(FLAGS)) expect(stdout).toMatch(new RegExp(`^ +(?:-\\w, )?--${flag} `, 'm'));
  for (const format of FORMATS) expect(stdout).toContain(format);
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(stdout).toMatch(/Examples:\n {2}lost-fields/);
});

test('--version', async () => {
  expect(await command(scratchFolder(), '--version')).toEqual({
    status: 0,
    stdout: `${PACKAGE_VERSION}\n`,
    stderr: '',
  });
});

test.each([
  [['--stagd'], 'unknown option `--stagd`. Did you mean `--staged`?'],
  [['-z'], 'unknown option `-z`. See `lost-fields --help`.'],
  [['--constructor'], 'unknown option `--constructor`'],
  [['--staged=yes'], '`--staged` takes no value.'],
  [['--since'], '`--since` needs a value, as in `--since origin/main`.'],
  [['--since', ''], '`--since` needs a value'],
  [['--since', '--format', 'json'], '`--since` needs a value'],
  [['--format', 'xml'], 'Use one of: pretty, json, sarif, github, gitlab, markdown, compact, checklist, agent.'],
  [['--preset', 'standalone'], 'Use one of: recommended, strict, errors.'],
  [['--max-warnings', 'few'], 'needs a whole number'],
  [['--max-warnings', '1.5'], 'needs a whole number'],
  [['--staged', '--since', 'main'], 'but not both'],
  [['--explain', '--staged'], 'Run it without `--staged`'],
  [['--explain', '--format', 'sarif'], 'has no sarif format'],
  [['--changed', '--hints'], '`--hints` needs a value, as in `--hints 10`.'],
  [['--changed', '--hints', 'all'], '`--hints` needs a whole number, such as 0, but got `all`.'],
  [['--changed', '--hints', '-1'], '`--hints` needs a whole number'],
  [['--hints', '3'], '`--hints` goes with `--changed`, `--staged`, `--since` or `--field`.'],
  [['--format', 'checklist'], '`--format checklist` goes with `--changed`'],
  [['--no-types'], '`--no-types` goes with `--changed`, `--staged` or `--since`.'],
  [['--changed', '--no-types=yes'], '`--no-types` takes no value.'],
  [['--changed', '--no-type'], 'Did you mean `--no-types`?'],
  [['--changed', '--no-types', '--exact'], '`--no-types` cannot go with `--exact`.'],
  [[''], 'a path is empty'],
  [['--\u001b[2J'], 'unknown option `--\\u001b[2J`'],
])('%j exits 2', async (args, complaint) => {
  const { status, stdout, stderr } = await command(scratchFolder(orderProject()), ...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(complaint);
});

test('errors exit 1, and a clean project says what was checked', async () => {
  const lossy = await command(scratchFolder(orderProject('coupon')));
  expect(lossy.status).toBe(1);
  expect(lossy.stdout).toMatch(/`coupon` is lost[^]*src\/convert\.ts:2:17[^]*Checked 2 files in 1 project\.\n$/);
  expect(await command(scratchFolder(orderProject()))).toEqual({
    status: 0,
    stdout: 'Checked 2 files in 1 project: no findings.\n',
    stderr: '',
  });
});

test('warnings fail only past --max-warnings', async () => {
  const folder = scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': UNUSED });
  expect(await check(folder)).toMatchObject({ status: 0, findings: ['src/a.ts: unused note'] });
  expect((await check(folder, '--max-warnings', '1')).status).toBe(0);
  expect((await check(folder, '--max-warnings', '-1')).status).toBe(0);
  expect(await check(folder, '--max-warnings=0')).toMatchObject({
    status: 1,
    stderr: 'Too many warnings: 1, and --max-warnings allows 0.\n',
  });
});

test('--preset chooses the rules', async () => {
  const folder = scratchFolder({
    'tsconfig.json': tsconfig(),
    'src/a.ts': UNUSED,
    'src/b.ts': LOSSY,
    'src/c.ts': CLEAN,
  });
  expect((await check(folder, '--preset', 'errors')).findings).toEqual(['src/b.ts: lost coupon']);
  expect(await check(folder, 'src/a.ts', '--preset', 'strict')).toMatchObject({
    status: 1,
    findings: ['src/a.ts: unused note'],
  });
});
