import { cpSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ALL_CASES } from '../cases/tables.js';
import { run } from '../e2e/support/run.js';
import { ESLINT_BIN } from '../support/eslint.js';
import { REPOSITORY, scratchFolder } from '../support/project.js';
import { expectCasesSameAsEslint } from './support/case-equality.js';
import { BIN } from './support/command.js';
import { expectSameAsEslint, reportedIn } from './support/equality.js';
import { eslintConfig, orderProject } from './support/sources.js';

// An odd step takes both clean and faulty twins. All cases are compared in test/e2e/soak.
const SAMPLE = ALL_CASES.filter((_, index) => index % 7 === 0);

test.each(['recommended', 'strict'])('a sample of the cases gives the messages of ESLint under %s', async (preset) => {
  await expectCasesSameAsEslint(SAMPLE, preset);
});

test('the example gives the messages of ESLint', async () => {
  const folder = scratchFolder({ 'eslint.config.mjs': eslintConfig('standalone') });
  const filter = (file: string) => !path.basename(file).startsWith('eslint.config.');
  cpSync(path.join(REPOSITORY, 'docs', 'example'), folder, { recursive: true, filter });
  expect((await expectSameAsEslint(folder)).reported).not.toEqual([]);
});

test("the JSON is ESLint's own, key for key", async () => {
  const folder = scratchFolder({
    ...orderProject('coupon'),
    'eslint.config.mjs': eslintConfig("{ ignores: ['*.mjs'] }", 'standalone'),
  });
  const json = (program: string) => run(process.execPath, [program, '--format', 'json'], { cwd: folder });
  const [eslint, command] = await Promise.all([json(ESLINT_BIN), json(BIN)]);
  expect(reportedIn(command)).toEqual(reportedIn(eslint));
  expect(JSON.parse(command.stdout)).toEqual(JSON.parse(eslint.stdout));
  expect([command.status, eslint.status]).toEqual([1, 1]);
});
