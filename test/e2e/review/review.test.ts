import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { widthOf } from '../../../src/report/terminal/text.js';
import { scratchFolder, writeFiles } from '../../support/project.js';
import { check, command } from '../../cli/support/command.js';
import { inTerminal } from '../../cli/support/pseudo-terminal.js';
import { repository } from '../../cli/support/repository.js';
import {
  BERTH_KEYS,
  berthProject,
  berthType,
  converter,
  importTypes,
  orderProject,
  orderTypes,
  tsconfig,
} from '../../cli/support/sources.js';

const [ENTER, ESCAPE, BACKSPACE, CTRL_C] = ['\r', '\u001b', '\u007f', '\u0003'];
const pasted = (text: string) => `\u001b[200~${text}\u001b[201~`;

const read = (folder: string, name = 'src/convert.ts') => readFileSync(path.join(folder, name), 'utf8');

const WARNING = `interface Pet { name: string; age: number; chip: string }
interface PetDto { name: string; age: number }
export const toPetDto = (pet: Pet): PetDto => ({ name: pet.name, age: pet.age });
`;

test('every key does what it says, errors come first, and the count adds up', async () => {
  const start = importTypes() + converter('first') + converter('second') + converter('third');
  const folder = scratchFolder({
    ...orderProject('coupon', 'note'),
    'src/a-warning.ts': WARNING,
    'src/convert.ts': start,
    'editor.cjs': `const fs = require('fs');
const [line, file] = process.argv.slice(2);
if (![0, 1, 2].every(require('tty').isatty)) process.exit(1);
fs.appendFileSync(file, '// opened at ' + line + '\\n');`,
  });
  const review = await inTerminal(folder, ['--review'], { EDITOR: `"${process.execPath}" editor.cjs` });
  expect(review.first).toMatchSnapshot();

  expect(await review.press('xs')).toContain('2 of 4');
  expect(await review.press('u')).toContain('1 of 4');
  expect(read(folder)).toBe(start);

  expect(await review.press('c')).toContain('2 of 4');
  expect(read(folder)).toContain(converter('first', 'coupon', 'note'));
  expect(await review.press('u')).toContain('1 of 4');
  expect(read(folder)).toBe(start);
  await review.press('c');

  expect(await review.press('d')).toContain('+ // lost-fields-ignore coupon, note -- your reason');
  expect(await review.press(`no${ESCAPE}`)).toContain('2 of 4');
  await review.press('d');
  expect(await review.press(`not for listz${BACKSPACE}s${ENTER}`)).toContain('3 of 4');

  expect(await review.press('f')).toMatch(/3 of 4, field by field[^]*`coupon` is lost/);
  expect(await review.press('c')).toMatch(/3 of 4, field by field[^]*`note` is lost/);
  await review.press('d');
  expect(await review.press(ENTER)).toMatch(/4 of 4[^]*`chip` is unused[^]*No edit can be suggested/);

  expect(await review.press('e')).toContain('4 of 4');
  expect(read(folder, 'src/a-warning.ts')).toBe(`${WARNING}// opened at +3\n`);
  expect(await review.press('cs')).toContain('That was the last one.');

  const end = await review.press('q');
  expect(end).toContain('Carried 3 fields, marked 3 as deliberate, and left 1.');
  expect(end).toContain('npx --no -- lost-fields --staged');
  expect(review.status()).toBe(0);
  expect(read(folder)).toBe(
    `${importTypes() + converter('first', 'coupon', 'note')}// lost-fields-ignore coupon, note -- not for lists\n` +
      `${converter('second')}// lost-fields-ignore note\n${converter('third', 'coupon')}`,
  );
  expect((await check(folder)).findings).toEqual(['src/a-warning.ts: unused chip']);
});

test('keys that were typed ahead or pasted carry nothing, and Ctrl-C keeps the answers so far', async () => {
  const folder = scratchFolder({
    ...orderProject('coupon'),
    'src/convert.ts': importTypes() + converter('first') + converter('second') + converter('third'),
  });
  const review = await inTerminal(folder, ['--review']);
  expect(await review.press('ccc')).toContain('2 of 3');
  await review.press(`${pasted('ccc')}d`);
  expect(await review.press(`half a reas${CTRL_C}`)).toContain('Carried 1 field, marked 0 as deliberate, and left 2.');
  expect(review.status()).toBe(130);
  expect(read(folder)).toBe(importTypes() + converter('first', 'coupon') + converter('second') + converter('third'));
});

test.each(['SIGINT', 'SIGTERM'])('%s ends it as Ctrl-C does', async (signal) => {
  const review = await inTerminal(scratchFolder(orderProject('coupon')), ['--review']);
  expect(await review.kill(signal)).toContain('and left 1.');
  expect(review.status()).toBe(130);
});

test('a kill leaves the answers so far, and no other file', async () => {
  const folder = scratchFolder({ ...orderProject('coupon'), 'src/more.ts': importTypes() + converter() });
  const review = await inTerminal(folder, ['--review']);
  await review.press('c');
  await review.kill('SIGKILL');
  expect(read(folder)).toBe(importTypes() + converter('toOrderDto', 'coupon'));
  expect(readdirSync(path.join(folder, 'src'))).toEqual(['convert.ts', 'more.ts', 'types.ts']);
});

test('a changed file is analysed again, a broken or read-only one is named, and the review goes on', async () => {
  const lossy = importTypes() + converter();
  const folder = scratchFolder({ ...orderProject('coupon'), 'src/a.ts': lossy, 'src/b.ts': lossy });
  chmodSync(path.join(folder, 'src/a.ts'), 0o444);
  const review = await inTerminal(folder, ['--review']);
  expect(await review.press('e')).toContain('Set VISUAL or EDITOR');
  expect(await review.press('c')).toMatch(/src\/a.ts cannot be written: it is read-only[^]*2 of 3/);

  writeFiles(folder, { 'src/b.ts': `${lossy}{` });
  expect(await review.press('c')).toContain('src/b.ts does not parse');
  expect(await review.press('s')).toContain('3 of 3');

  writeFiles(folder, { 'src/convert.ts': `// Saved meanwhile.\n${lossy}` });
  expect(await review.press('c')).toMatch(/has changed, so nothing was written[^]*3 of 3[^]*convert.ts:3:/);
  await review.press('c');
  const carried = `// Saved meanwhile.\n${importTypes()}${converter('toOrderDto', 'coupon')}`;
  expect(read(folder)).toBe(carried);

  writeFiles(folder, { 'src/convert.ts': `${carried}// And again.\n` });
  expect(await review.press('u')).toContain('so that is not undone');
  expect(await review.press('q')).toContain('src/a.ts was left alone: it is read-only.');
  expect(review.status()).toBe(1);
  expect([read(folder, 'src/a.ts'), read(folder)]).toEqual([lossy, `${carried}// And again.\n`]);
});

test('what was accepted is offered again, and each answer takes its field out of the directive', async () => {
  const folder = scratchFolder(orderProject('coupon', 'note', 'pin'));
  writeFiles(folder, { 'src/convert.ts': importTypes() + converter('toOrderDto', 'note') });
  await command(folder, '--accept-all');
  const review = await inTerminal(folder, ['--review']);
  expect(review.first).toContain('- // lost-fields-ignore coupon, pin -- unreviewed');
  await review.press('f');
  await review.press('c');
  const code = converter('toOrderDto', 'note', 'coupon');
  expect(read(folder)).toBe(`${importTypes()}// lost-fields-ignore pin -- unreviewed\n${code}`);
  await review.press('d');
  await review.press(`${pasted('a secret\r\nof ours')}${ENTER}`);
  expect(await review.press('q')).toContain('Carried 1 field, marked 1 as deliberate, and left 0.');
  expect(read(folder)).toBe(`${importTypes()}// lost-fields-ignore pin -- a secret of ours\n${code}`);
  expect((await check(folder)).findings).toEqual([]);
});

test('under --staged it asks about new findings only, with their cause', async () => {
  const { folder, stage, git } = repository(orderProject('coupon'));
  stage({ 'src/types.ts': orderTypes('coupon', 'note') });
  const review = await inTerminal(folder, ['--review', '--staged']);
  expect(review.first).toMatch(/`note` is lost[^]*Caused by adding/);
  expect(review.first).not.toContain('`coupon` is lost');
  await review.press('c');
  expect(await review.press('q')).toContain('git add -- src/convert.ts');
  expect(read(folder)).toBe(importTypes() + converter('toOrderDto', 'note'));
  expect(git('status', '--short')).toBe(' M src/convert.ts\nM  src/types.ts\n');
});

test('long names, wide characters and control codes stay inside 80 columns', async () => {
  const long = `お届け先${'VeryLong'.repeat(12)}`;
  const fields = Array.from({ length: 30 }, (_, index) => `field${String(index)}`);
  const folder = scratchFolder({
    'tsconfig.json': tsconfig(),
    [`src/${'folder/'.repeat(12)}convert.ts`]:
      orderTypes(long, ...fields) + converter(`to${long}`, ...fields).replace(' };', ' /* \u001b[2J */ };'),
  });
  const review = await inTerminal(folder, ['--review']);
  await review.press('d');
  await review.press(`${'a long reason '.repeat(10)}${ENTER}`);
  await review.press('q');
  const lines = review.transcript().split('\n');
  expect(lines.filter((line) => widthOf(line) > 80)).toEqual([]);
  expect(review.first).toContain('and 24 more fields');
  expect(review.first.replace(/\n +\+ /g, '')).toContain(`${long}: order.${long} /* \\u001b[2J */`);
});

test('the field map of a wide target shows what is carried, and why a field is quiet', async () => {
  const options = Array.from({ length: 20 }, (_, index) => `option${String(index)}?: number;`).join(' ');
  const folder = scratchFolder({
    'tsconfig.json': tsconfig(),
    'src/send.ts': `interface Letter { to: string; body: string; stamp: string; seal: string }
declare function post(mail: { stamp?: string; ${options} to: string; body: string; seal?: string }): void;
declare function charge(stamp: string): void;
export function send(letter: Letter) {
  charge(letter.stamp);
  post({ to: letter.to, body: letter.body });
}`,
  });
  const { first } = await inTerminal(folder, ['--review']);
  expect(first).toMatch(/stamp +lost \(not reported: the value goes to `charge`\)\n/);
  expect(first).toMatch(/to +← letter\.to\n +body +← letter\.body\n +seal +lost\n/);
  expect(first).not.toMatch(/^ +option\d+ |more fields/m);
});

test('without a terminal, it exits 2 and points to --accept-all', async () => {
  expect(await command(scratchFolder(orderProject('coupon')), '--review')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('`--accept-all`') as string,
  });
});

test('a list that lacks a new field gets its entry or a directive, beside the conversions', async () => {
  const copy = BERTH_KEYS.replace('KEYS', 'COLUMNS');
  const { folder, write } = repository({ ...orderProject(), ...berthProject(), 'src/more.ts': copy });
  write({ 'src/berth.ts': berthType('shorePower'), 'src/types.ts': orderTypes('coupon') });
  const review = await inTerminal(folder, ['--review', '--changed']);
  expect(review.first).toMatch(/1 of 3[^]*`coupon` is lost/);
  expect(await review.press('c')).toMatchSnapshot();
  expect(await review.press('c')).toContain('3 of 3');
  expect(await review.press('u')).toContain('2 of 3');
  expect(read(folder, 'src/keys.ts')).toBe(BERTH_KEYS);
  await review.press('c');
  await review.press('d');
  await review.press(`not stored${ENTER}`);
  expect(await review.press('q')).toContain('Carried 2 fields, marked 1 as deliberate, and left 0.');
  expect(read(folder, 'src/keys.ts')).toBe(BERTH_KEYS.replace("']", "', 'shorePower']"));
  expect(read(folder, 'src/more.ts')).toContain('// lost-fields-ignore shorePower -- not stored\nexport const');
  expect((await check(folder, '--changed')).findings).toEqual([]);
});
