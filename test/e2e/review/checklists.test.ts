import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { check, command } from '../../cli/support/command.js';
import {
  CHAIN,
  COLUMNS,
  columnsOf,
  CONVERTER,
  FIELDS,
  LANGUAGES,
  marina,
  samples,
  typeOf,
} from '../../cli/support/marina.js';
import { inTerminal } from '../../cli/support/pseudo-terminal.js';

const QUICK = ['--changed', '--no-types'];
const REVIEW = ['--review', ...QUICK];

const read = (folder: string, name: string) => readFileSync(path.join(folder, name), 'utf8');

test('a type comes before the places behind it, which then have an edit, and the hints come last', async () => {
  const { folder } = marina({ ...CHAIN, ...samples(1) }, 'shorePower');
  const review = await inTerminal(folder, REVIEW);
  expect(review.first).toMatch(/1 of 3[^]*src\/view\.ts:1/);
  expect(await review.press('c')).toMatch(/2 of 3[^]*src\/card\.ts:3[^]*\+ +a\.shorePower === b\.shorePower/);
  const hint = await review.press('c');
  expect(hint).toMatch(/3 of 3[^]*\nhint: `shorePower`[^]*data\/berth-0\.json/);
  expect(hint).not.toContain('[d]eliberate');
  await review.press('s');
  expect(await review.press('q')).toMatch(
    /Carried 2 fields, marked 0 as deliberate, and left 0, besides 1 hint\.\nNew in this change: `Berth\.shorePower`\.\nOther places/,
  );
  expect(review.status()).toBe(0);
  expect((await check(folder, ...QUICK)).findings).toEqual([]);
});

test('a place in another language gets its entry, or a directive in its own comment', async () => {
  const { folder } = marina(LANGUAGES, 'shorePower');
  await command(folder, '--accept-all', ...QUICK);
  expect(read(folder, 'db/berths.sql')).toBe(
    `-- lost-fields-ignore shorePower -- unreviewed\n${LANGUAGES['db/berths.sql']}`,
  );
  const review = await inTerminal(folder, REVIEW);
  expect(review.first).toMatch(/1 of 2[^]*api\/berths\.graphql/);
  await review.press('d');
  expect(await review.press('too wide\r')).toMatch(/2 of 2[^]*db\/berths\.sql[^]*\[c\]arry/);
  await review.press('c');
  expect(await review.press('q')).toContain('Carried 1 field, marked 1 as deliberate, and left 0.');
  expect(read(folder, 'api/berths.graphql')).toBe(
    LANGUAGES['api/berths.graphql'].replace('  berths', '  # lost-fields-ignore shorePower -- too wide\n  berths'),
  );
  expect(read(folder, 'db/berths.sql')).toBe(LANGUAGES['db/berths.sql'].replace('_kind', '_kind, shore_power'));
});

test('an old name is changed, not carried', async () => {
  const { folder, write } = marina(COLUMNS);
  const renamed = FIELDS.with(0, 'pierLabel');
  write({ 'src/berth.ts': typeOf('Berth', renamed) });
  const review = await inTerminal(folder, REVIEW);
  expect(review.first).toMatch(/`pierName` may be stale[^]*\[c\] Rename it to `pier_label`[^]*\[c\]hange/);
  await review.press('c');
  expect(await review.press('q')).toContain('updated 1 old name, marked 0 as deliberate, and left 0.');
  expect(read(folder, 'src/columns.ts')).toBe(columnsOf(renamed));
});

test('a secret has no edit, and the screen says why', async () => {
  const { first } = await inTerminal(marina(CONVERTER, 'passwordHash').folder, ['--review', '--changed']);
  expect(first).toContain('`passwordHash`: No edit is offered: it looks like a secret.');
  expect(first).not.toContain('[c]');
});

test.each([
  ['an edit', 'shorePower'],
  ['no edit', 'passwordHash'],
])('of a long list it shows the lines where the entry would go, with %s', async (_, field) => {
  const fields = Array.from({ length: 40 }, (_, index) => `mooring${String(index)}Depth`);
  const keys = `export const KEYS: (keyof import('./wide').Wide)[] = [\n${fields.map((name) => `  '${name}',\n`).join('')}];\n`;
  const { folder, write } = marina({ 'src/wide.ts': typeOf('Wide', fields), 'src/keys.ts': keys });
  write({ 'src/wide.ts': typeOf('Wide', [...fields, field]) });
  const { first } = await inTerminal(folder, REVIEW);
  expect(first).toMatch(/\nafter 28 lines\n29 \| +'mooring27Depth',\n[^]*\n42 \| \];\n/);
  expect(first).not.toContain('mooring5Depth');
});
