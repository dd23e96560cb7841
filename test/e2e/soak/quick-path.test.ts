import { expect, test } from 'vitest';
import { ALL_CASES } from '../../cases/tables.js';
import { projectOf } from '../../cli/support/case-equality.js';
import { check } from '../../cli/support/command.js';
import { repositoryAt } from '../../cli/support/repository.js';
import { LIBRARY_CASES } from '../../libraries/cases.js';

test('every case that is added in a commit gets from the quick path what a whole run gives it', async () => {
  const { folder, git, write, stage } = repositoryAt(projectOf([...ALL_CASES, ...LIBRARY_CASES], 'recommended'));
  git('init');
  write({ '.gitignore': 'node_modules' });
  git('add', '.gitignore', 'tsconfig.json');
  git('commit', '--message', 'Start');
  stage();
  const quick = await check(folder, '--staged');
  expect(quick.stderr).not.toContain('exact path');
  expect(quick.findings).toEqual((await check(folder)).findings);
});
