import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { command } from './support/command.js';
import { repository } from './support/repository.js';
import { orderProject } from './support/sources.js';

function cloneOfBranch(...flags: string[]) {
  const { folder, git, commit } = repository(orderProject());
  git('checkout', '-b', 'fix');
  commit(orderProject('coupon'));
  const clone = scratchFolder();
  git('clone', ...flags, '--branch', 'fix', pathToFileURL(folder).href, clone);
  return clone;
}

test.for([['--depth=1'], ['--single-branch']])('a ref that a clone with %s lacks is to be fetched', async (flags) => {
  const clone = cloneOfBranch(...flags);
  for (const ref of ['origin/main', 'origin/fox', 'HEAD~5']) {
    const { status, stderr } = await command(clone, '--since', ref);
    expect(status).toBe(2);
    expect(stderr).toContain('only part of the history, so fetch it first');
    expect(stderr).not.toContain('Did you mean');
  }
});

test('in a full clone, only a branch with a like name is suggested', async () => {
  const clone = cloneOfBranch();
  expect((await command(clone, '--since', 'origin/mian')).stderr).toContain('Did you mean `origin/main`?');
  expect((await command(clone, '--since', 'main')).stderr).toContain('Did you mean `origin/main`?');
  expect((await command(clone, '--since', 'origin/next')).stderr).toContain('Check its name, or fetch it.');
});
