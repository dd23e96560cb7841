import { expect, test } from 'vitest';
import { check, command } from './support/command.js';
import { checklistsIn, COLUMNS, CONVERTER, LANGUAGES, marina, toldToAgent } from './support/marina.js';

const FILES = { ...COLUMNS, ...CONVERTER, ...LANGUAGES };
const EDIT = /Suggested:|\+ (?:'|\w+:)|help: carry|Add it to/;

test('an ordinary field has edits', async () => {
  const { folder } = marina(FILES, 'shorePower');
  for (const format of ['pretty', 'compact', 'markdown'])
    expect((await command(folder, '--changed', '-f', format)).stdout).toMatch(EDIT);
  expect(await toldToAgent(folder)).toMatch(EDIT);
});

test.each([
  ['passwordHash', 'secret', 'whether it may be seen there'],
  ['isAdmin', 'permission', 'who could set it there'],
])('`%s` has no edit in any format, and the checklist says why', async (field, sensitivity, decision) => {
  const { folder } = marina(FILES, field);
  const why = `No edit is offered: it looks like a ${sensitivity}. At each place, decide ${decision}.`;
  for (const format of ['pretty', 'compact', 'markdown', 'github', 'sarif']) {
    const { stdout, stderr } = await command(folder, '--changed', '-f', format);
    expect(stdout).toContain('src/copy.ts');
    expect(stdout.replace(/"(?:text|markdown)": "[^\n]*```.*/g, '')).not.toMatch(EDIT);
    expect((stdout + stderr).replace(/\n +/g, ' ')).toContain(why);
  }
  const { results } = await check(folder, '--changed');
  const offered = results.flatMap(({ messages }) => messages.flatMap(({ suggestions = [] }) => suggestions));
  expect(new Set(offered.map(({ messageId }) => messageId))).toEqual(new Set(['markDeliberate']));

  const [checklist] = await checklistsIn(folder, '--changed');
  expect(checklist).toMatchObject({ sensitivity });
  expect([checklist?.places, checklist?.maybe].join()).not.toContain('+');

  const told = await toldToAgent(folder);
  expect(told).toContain(`Looks like a ${sensitivity}: \`${field}\`. At each place, decide ${decision}.`);
  expect(told).not.toMatch(/Suggested|\badd\b|may need `/i);
});
