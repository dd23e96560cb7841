import { describe, expect, test } from 'vitest';
import { command } from './support/command.js';
import { berth, checklistsIn, COLUMNS, FIELDS, marina, toldToAgent, typeOf } from './support/marina.js';

const QUICK = ['--changed', '--no-types'];
const tide = (...more: string[]) => ({
  'src/tide.ts': `export type Tide = '${['ebbing', 'flooding', 'slack', 'spring', ...more].join("' | '")}';\n`,
});
const TIDES = { 'src/tides.ts': "export const TIDES = ['ebbing', 'flooding', 'slack', 'spring'];\n" };
const NEW_LIST = `import type { Berth } from './berth';
export const isSameBerth = (a: Berth, b: Berth) =>
  ${FIELDS.slice(0, -1)
    .map((field) => `a.${field} === b.${field}`)
    .join(' && ')};\n`;

describe.each([
  {
    name: 'a renamed field',
    edit: { 'src/berth.ts': typeOf('Berth', FIELDS.with(0, 'pierLabel')) },
    heading: '`Berth.pierName` was renamed to `pierLabel`, and is still in 1 place',
    row: /✗ stale +src\/columns\.ts:1 .*→ pier_label/,
    message: '`pierName` may be stale: it is now `pierLabel` in `Berth`',
    rule: 'no-stale-fields',
    json: { change: 'renamed', formerName: 'pierName', places: ['stale src/columns.ts + pier_label'] },
    action: 'Rename it in each open place.',
    task: 'Where an old name is left, rename or remove it',
  },
  {
    name: 'a removed field',
    edit: { 'src/berth.ts': typeOf('Berth', FIELDS.slice(0, -1)) },
    heading: '`Berth.mooringKind` was removed, and is still in 1 place',
    row: /✗ stale +src\/columns\.ts:1 /,
    message: '`mooringKind` may be stale: it was removed from `Berth`',
    rule: 'no-stale-fields',
    json: { change: 'removed', field: 'mooringKind' },
    action: 'Remove it from each open place.',
    task: 'Where an old name is left, rename or remove it',
  },
  {
    name: 'a new member',
    edit: tide('neap'),
    heading: '`Tide.neap` is missing from 1 of 1 place',
    row: /✗ lacks +src\/tides\.ts:1 /,
    message: 'has its 4 other members but not this one',
    rule: 'no-forgotten-fields',
    json: { change: 'added', field: 'neap' },
    action: 'Add it to each open place.',
    task: 'decide whether the member belongs there',
  },
  {
    name: 'a new list',
    edit: { 'src/same.ts': NEW_LIST },
    heading: '`Berth.mooringKind` is missing from 1 new place',
    row: /✗ lacks +src\/same\.ts:3 /,
    message: '`mooringKind` may be forgotten: `Berth` has it, and this new comparison',
    rule: 'no-forgotten-fields',
    json: { change: 'repeated', field: 'mooringKind' },
    action: 'Add it to each open place.',
    task: 'decide whether the field belongs there',
  },
])('$name', ({ edit, heading, row, message, rule, json, action, task }) => {
  test('reaches every format and the agent, in its own words', async () => {
    const { folder, write } = marina({ ...COLUMNS, ...tide(), ...TIDES });
    write(edit);
    const report = async (format: string) => (await command(folder, ...QUICK, '-f', format)).stdout;
    const pretty = await report('pretty');
    expect(pretty).toContain(heading);
    expect(pretty).toMatch(row);
    expect(await report('markdown')).toMatch(new RegExp(`### ${heading}\n\n.*${action}`));
    for (const format of ['compact', 'json', 'sarif', 'github', 'gitlab']) {
      const text = await report(format);
      expect(text).toContain(message);
      expect(text).toContain(`lost-fields/${rule}`);
    }
    expect(await checklistsIn(folder, ...QUICK)).toMatchObject([json]);
    const told = await toldToAgent(folder, QUICK);
    expect(told).toContain(message);
    expect(told).toContain(task);
  });

  test('is marked by --accept-all', async () => {
    const { folder, write } = marina({ ...COLUMNS, ...tide(), ...TIDES });
    write(edit);
    expect((await command(folder, ...QUICK, '--accept-all')).stdout).toContain('Marked 1 field as unreviewed');
    expect((await command(folder, ...QUICK, '--max-warnings', '0')).status).toBe(0);
  });
});

test('`--changed` points to `--since` in one line while only the branch has new fields', async () => {
  const { folder, git, commit, write } = marina(COLUMNS);
  const pointers = async () =>
    (await command(folder, ...QUICK)).stdout.split('\n').filter((line) => line.includes('--since'));
  git('switch', '--create', 'power');
  commit(berth('shorePower'));
  const pointer = 'This branch has committed 1 new field (`Berth.shorePower`). `--since main` lists the places.';
  expect(await pointers()).toEqual([pointer]);
  write({ 'src/other.ts': 'export const one = 1;\n' });
  expect(await pointers()).toEqual([pointer]);
  write(berth('shorePower', 'waterTap'));
  expect(await pointers()).toEqual([]);
});
