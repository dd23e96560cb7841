import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { carrying, marking } from '../../../src/review/answers.js';
import { scratchFolder } from '../../support/project.js';
import { check, command } from '../support/command.js';
import { questionsIn } from '../support/questions.js';
import { repository } from '../support/repository.js';
import { BERTH_KEYS, berthProject, berthType, tsconfig } from '../support/sources.js';

const read = (folder: string, name: string) => readFileSync(path.join(folder, name), 'utf8');

test.each(['--changed', '--staged'])('--accept-all %s marks the lists that lack a new field', async (flag) => {
  const { folder, stage, git } = repository(berthProject());
  stage({ 'src/berth.ts': berthType('shorePower', 'water') });
  const { status, stdout } = await command(folder, '--accept-all', flag);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Marked 2 fields as unreviewed, with 1 new directive')]);
  expect(read(folder, 'src/keys.ts')).toBe(
    BERTH_KEYS.replace('export const', '// lost-fields-ignore shorePower, water -- unreviewed\nexport const'),
  );
  git('add', '.');
  expect((await check(folder, flag)).findings).toEqual([]);
  expect((await check(folder)).findings).toEqual([]);
});

const MARKED = `${berthType('water')}// lost-fields-all Berth
export const KEYS = ['pierName', 'depth', 'maxLength', 'harbourCode'];
`;

test('--accept-all marks what a list with lost-fields-all lacks', async () => {
  const folder = scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': MARKED });
  expect((await command(folder, '--accept-all')).status).toBe(0);
  expect(read(folder, 'src/a.ts')).toContain('// lost-fields-ignore water -- unreviewed\nexport const KEYS');
  expect((await check(folder)).findings).toEqual([]);
});

test('an answer about a list takes its field out of the unreviewed directive', async () => {
  const text = MARKED.replace('export const', '// lost-fields-ignore water -- unreviewed\nexport const');
  const questions = await questionsIn({ 'file.ts': text });
  expect(questions.map((question) => carrying(question)?.after)).toEqual([MARKED.replace("']", "', 'water']")]);
  expect(marking(questions, 'not stored')?.after).toBe(text.replace('unreviewed', 'not stored'));
});
