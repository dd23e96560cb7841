import { chmodSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { GIT_ENVIRONMENT, repository, repositoryAt } from '../cli/support/repository.js';
import { CLEAN, converter, importTypes, link, LOSSY, orderProject, orderTypes } from '../cli/support/sources.js';
import { scratchFolder } from '../support/project.js';
import { type Consumer, createConsumer } from './support/consumer.js';
import { recipeIn } from './support/recipes.js';
import { run, runOrThrow } from './support/run.js';

const NEW_FIELD = { 'src/types.ts': orderTypes('coupon') };
const FIXED = { 'src/convert.ts': importTypes() + converter('toOrderDto', 'coupon') };

// Hook managers stand aside where these are set, as they are on many CI machines.
const env = { ...GIT_ENVIRONMENT, HUSKY: '1', LEFTHOOK: '1', NO_COLOR: '1', npm_config_update_notifier: 'false' };

const recipe = (heading: string) => recipeIn('hooks.md', heading);

let consumer: Consumer;

beforeAll(async () => {
  consumer = await createConsumer({ dependencies: { husky: '9.1.7', lefthook: '2.2.4', 'lint-staged': '16.2.7' } });
});

function withPackages(folder: string) {
  link(folder, 'node_modules', path.join(consumer.folder, 'node_modules'));
}

/** A repository that has an old finding, and the packages of the consumer. */
function project() {
  const created = repository({
    ...orderProject(),
    'src/old.ts': LOSSY,
    'package.json': '{}',
    '.gitignore': 'node_modules',
  });
  withPackages(created.folder);
  return created;
}

function withPlainHook(script = recipe('A plain git hook'), name = 'pre-commit') {
  const created = project();
  created.write({ [`.git/hooks/${name}`]: script });
  chmodSync(path.join(created.folder, '.git/hooks', name), 0o755);
  return created;
}

async function git(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = await run('git', args, { cwd, env });
  return { isDone: status === 0, output: stdout + stderr };
}

function commit(cwd: string, ...args: string[]) {
  return git(cwd, 'commit', '--message', 'Change', ...args);
}

const BLOCKED = { isDone: false, output: expect.stringMatching(/`coupon` is lost[^]*Caused by/) as string };

const SET_UPS = {
  'a plain git hook': () => Promise.resolve(withPlainHook()),
  async husky() {
    const created = project();
    await runOrThrow('npx', ['--no', 'husky'], { cwd: created.folder, env });
    created.commit({ '.husky/pre-commit': recipe('A plain git hook') });
    return created;
  },
  'lint-staged'() {
    const created = withPlainHook('#!/bin/sh\nnpx --no -- lint-staged --verbose\n');
    created.write({ 'lint-staged.config.mjs': recipe('lint-staged') });
    created.stage();
    created.git('commit', '--no-verify', '--message', 'Add the hook');
    return Promise.resolve(created);
  },
  async lefthook() {
    const created = project();
    created.commit({ 'lefthook.yml': recipe('lefthook') });
    await runOrThrow('npx', ['--no', 'lefthook', 'install'], { cwd: created.folder, env });
    return created;
  },
};

test.each(Object.entries(SET_UPS))(
  '%s stops the commit that adds a field, until its converter is staged too',
  async (_name, setUp) => {
    const { folder, stage, write, git: ask } = await setUp();
    const head = ask('rev-parse', 'HEAD');
    stage(NEW_FIELD);
    write(FIXED);
    const blocked = await commit(folder);
    expect(blocked).toEqual(BLOCKED);
    expect(blocked.output).not.toContain('--> src/old.ts');
    expect(ask('rev-parse', 'HEAD')).toBe(head);
    expect(ask('status', '--porcelain')).toBe(' M src/convert.ts\nM  src/types.ts\n');
    expect(ask('stash', 'list')).toBe('');

    stage();
    expect(await commit(folder)).toMatchObject({ isDone: true });
    expect(ask('rev-parse', 'HEAD~')).toBe(head);
  },
);

describe('a hook judges what is being committed', () => {
  test('with `git commit -a` and `git commit PATH`, which use an index of their own', async () => {
    const { folder, write } = withPlainHook();
    write(NEW_FIELD);
    expect(await commit(folder, '--all')).toEqual(BLOCKED);
    write(FIXED);
    expect(await commit(path.join(folder, 'src'), 'types.ts')).toEqual(BLOCKED);
    expect(await commit(folder, '--all')).toMatchObject({ isDone: true });
  });

  test('when it changes to a subfolder, in the main and in a linked worktree', async () => {
    const main = withPlainHook(recipe('A plain git hook').replace('npx', 'cd src && npx'));
    const linked = repositoryAt(path.join(scratchFolder(), 'linked'));
    main.git('worktree', 'add', linked.folder);
    withPackages(linked.folder);
    for (const { folder, stage } of [linked, main]) {
      stage(NEW_FIELD);
      expect(await commit(folder)).toEqual(BLOCKED);
      stage(FIXED);
      expect(await commit(folder)).toMatchObject({ isDone: true });
    }
  });

  test('in a merge, where the findings of either branch are old', async () => {
    const { folder, git: ask, commit: save } = withPlainHook(undefined, 'pre-merge-commit');
    ask('switch', '--create', 'harmless');
    save({ 'src/theirs.ts': LOSSY });
    ask('switch', '--create', 'clashing', 'main');
    save({ 'src/second.ts': importTypes() + converter('second') });
    ask('switch', 'main');
    save({ ...NEW_FIELD, ...FIXED, 'src/ours.ts': CLEAN });
    expect(await git(folder, 'merge', '--no-edit', 'harmless')).toMatchObject({ isDone: true });
    expect(await git(folder, 'merge', '--no-edit', 'clashing')).toEqual(BLOCKED);
  });
});
