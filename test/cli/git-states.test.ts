import { mkdirSync, rmSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '../e2e/support/run.js';
import { scratchFolder } from '../support/project.js';
import { BIN, check, command } from './support/command.js';
import { fingerprint, repository } from './support/repository.js';
import {
  CLEAN,
  converter,
  importTypes,
  link,
  LOSSY,
  orderProject,
  orderTypes,
  tsconfig,
  workspace,
} from './support/sources.js';

const NEW_FIELD = { 'src/types.ts': orderTypes('coupon') };
const FIXED = { 'src/convert.ts': importTypes() + converter('toOrderDto', 'coupon') };
const LOST = ['src/convert.ts: lost coupon'];

afterEach(() => vi.unstubAllEnvs());

describe('--staged judges the index', () => {
  test('on a first commit', async () => {
    const { folder, stage } = repository();
    stage(orderProject('coupon'));
    expect(await check(folder, '--staged')).toMatchObject({ status: 1, findings: LOST });
  });

  test('a fix that is not staged does not help, and the staged text is shown', async () => {
    const { folder, stage, write } = repository(orderProject());
    stage(NEW_FIELD);
    write(FIXED);
    const { findings, results } = await check(folder, '--staged');
    expect(findings).toEqual(LOST);
    expect(results[0]?.source).toBe(importTypes() + converter());
  });

  test('faults that are not staged do not block', async () => {
    const { folder, stage, write, git } = repository(orderProject());
    stage({ ...NEW_FIELD, ...FIXED });
    write({
      'src/types.ts': orderTypes('coupon', 'note'),
      'src/new.ts': LOSSY,
      'src/meant.ts': LOSSY,
      'tsconfig.json': '{',
    });
    git('add', '--intent-to-add', 'src/meant.ts');
    expect(await check(folder, '--staged')).toMatchObject({ files: ['src/convert.ts'], findings: [] });
  });

  test('staged files that are gone from the disk', async () => {
    const { folder, stage } = repository(orderProject());
    stage(NEW_FIELD);
    rmSync(path.join(folder, 'src'), { recursive: true });
    expect((await check(folder, '--staged')).findings).toEqual(LOST);
  });

  test.each(['--assume-unchanged', '--skip-worktree'])('a file marked %s', async (mark) => {
    const { folder, stage, write, git } = repository(orderProject());
    stage(NEW_FIELD);
    git('update-index', mark, 'src/convert.ts');
    write(FIXED);
    expect((await check(folder, '--staged')).findings).toEqual(LOST);
  });

  test('ignored files, such as generated types, come from the disk', async () => {
    const { folder, stage } = repository({ '.gitignore': 'src/types.ts', 'tsconfig.json': tsconfig() });
    stage(orderProject('coupon'));
    expect((await check(folder, '--staged')).findings).toEqual(LOST);
  });

  test('across an unbuilt workspace, from the package that changed, skipping the projects out of reach', async () => {
    const other = { 'packages/other/tsconfig.json': tsconfig(), 'packages/other/src/a.ts': LOSSY };
    const { folder, stage, write } = repository({ ...workspace(), ...other, 'packages/api/src/apart.ts': LOSSY });
    link(folder, 'node_modules/@shop/shared', 'packages/shared');
    stage({ 'packages/shared/src/index.ts': orderTypes('coupon') });
    write({ 'packages/shared/src/index.ts': orderTypes() });
    expect(await check(path.join(folder, 'packages/shared'), '--staged')).toMatchObject({
      files: ['../api/src/convert.ts'],
      findings: ['../api/src/convert.ts: lost coupon'],
      causes: ['Caused by adding `OrderDto.coupon` at src/index.ts:9'],
    });
    expect(await check(folder, '--staged', 'packages/other')).toMatchObject({ status: 0, files: [] });
  });
});

describe('a merge', () => {
  function merging(ours: Record<string, string>, theirs: Record<string, string>) {
    const merged = repository({ 'tsconfig.json': tsconfig(), 'src/types.ts': orderTypes() });
    merged.git('switch', '--create', 'topic');
    merged.commit(theirs);
    merged.git('switch', 'main');
    merged.commit(ours);
    return merged;
  }

  test('blocks on what only the two branches together cause', async () => {
    const { folder, git } = merging(
      { ...NEW_FIELD, 'src/ours.ts': LOSSY },
      { 'src/convert.ts': importTypes() + converter(), 'src/theirs.ts': LOSSY },
    );
    git('merge', '--no-commit', 'topic');
    expect(await check(folder, '--staged')).toMatchObject({
      findings: LOST,
      causes: ['Caused by adding `toOrderDto` at src/convert.ts:2'],
    });
    expect((await check(folder, '--since', 'topic')).findings).toEqual([...LOST, 'src/ours.ts: lost coupon']);
  });

  test('with conflicts left, says so, and then judges the resolution', async () => {
    const { folder, git, stage } = merging({ 'src/a.ts': `// ours\n${CLEAN}` }, { 'src/a.ts': `// theirs\n${CLEAN}` });
    expect(() => git('merge', 'topic')).toThrow();
    const { status, stderr } = await command(folder, '--staged');
    expect(status).toBe(2);
    expect(stderr).toMatch(/conflicts in src.a\.ts\. Resolve them/);
    stage({ 'src/a.ts': LOSSY });
    expect((await check(folder, '--staged')).findings).toEqual(['src/a.ts: lost coupon']);
  });
});

test('--since compares commits, edits and untracked files with the merge base, not with the tip', async () => {
  const { folder, git, commit, write } = repository({ ...orderProject(), 'src/old.ts': LOSSY });
  git('switch', '--create', 'topic');
  commit(NEW_FIELD);
  git('switch', 'main');
  commit({ 'src/old.ts': CLEAN, ...NEW_FIELD });
  git('switch', 'topic');
  write({ 'src/untracked.ts': LOSSY, 'src/old.ts': `\n${LOSSY}` });
  expect((await check(folder, '--since', 'main')).findings).toEqual([...LOST, 'src/untracked.ts: lost coupon']);
});

test('nothing is written: not the files, the index or the stash', async () => {
  const { folder, stage, write } = repository(orderProject());
  stage(NEW_FIELD);
  write({ 'src/types.ts': orderTypes('coupon', 'note'), 'src/new.ts': CLEAN });
  // A stale time is what tempts git to refresh the index.
  utimesSync(path.join(folder, 'src/convert.ts'), 1, 1);
  const before = fingerprint(folder);
  expect((await check(folder, '--staged')).findings).toHaveLength(1);
  expect((await check(folder, '--since', 'HEAD')).findings).toHaveLength(2);
  expect(fingerprint(folder)).toEqual(before);
});

test('a change to no source, config or lock file loads neither the compiler nor ESLint', async () => {
  const { folder, stage } = repository(orderProject('coupon'));
  const spy = path.join(
    scratchFolder({ 'spy.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));" }),
    'spy.cjs',
  );
  const loaded = async (...args: string[]) => {
    const { status, stdout, stderr } = await run(process.execPath, ['--require', spy, BIN, ...args], { cwd: folder });
    return { status, stdout, isHeavy: /node_modules.(?:typescript|eslint)\W/.test(stderr) };
  };
  stage({ 'README.md': 'Hello' });
  utimesSync(path.join(folder, 'src/convert.ts'), 1, 1);
  expect(await loaded('--staged', '-f', 'json')).toEqual({ status: 0, stdout: '[]\n', isHeavy: false });
  expect(await loaded('--staged', '-f', 'sarif')).toMatchObject({ status: 0, isHeavy: false });
  expect(await loaded('--since', 'main')).toMatchObject({ status: 0, isHeavy: false });
  stage({ 'src/a.ts': CLEAN });
  expect(await loaded('--staged')).toMatchObject({ status: 0, isHeavy: true });
});

test('a broken project stops only a change that can reach it', async () => {
  const { folder, stage } = repository({
    'api/tsconfig.json': tsconfig(),
    'api/src/a.ts': CLEAN,
    'api/src/shared.ts': 'export const shared = 1;',
    'mobile/tsconfig.json': '{ "extends": "expo/tsconfig.base" }',
    'mobile/a.ts': "import '../api/src/shared';",
  });
  stage({ 'api/src/a.ts': LOSSY });
  const { findings, stderr } = await check(path.join(folder, 'api'), '--staged');
  expect(findings).toEqual(['src/a.ts: lost coupon']);
  expect(stderr).toMatch(/^Skipped \.\..mobile.tsconfig\.json, which the change does not reach/);
  stage({ 'api/src/shared.ts': 'export const shared = 2;' });
  // Before an install, a new field is still worth a run.
  const beforeInstall = await check(folder, '--staged');
  expect(beforeInstall.findings).toEqual(['api/src/a.ts: lost coupon']);
  expect(beforeInstall.stderr).toMatch(/^Not checked: the conversions of mobile.tsconfig\.json, until/);
  mkdirSync(path.join(folder, 'node_modules'));
  expect((await command(folder, '--staged')).stderr).toMatch(/mobile.tsconfig\.json cannot be used/);
});

describe('bad input exits 2', () => {
  async function complaint(folder: string, ...args: string[]) {
    const { status, stderr } = await command(folder, ...args);
    expect(status).toBe(2);
    return stderr;
  }

  test('outside a repository', async () => {
    expect(await complaint(scratchFolder(orderProject()), '--staged')).toContain('need a git repository');
  });

  test('without git', async () => {
    const { folder } = repository(orderProject());
    vi.stubEnv('PATH', scratchFolder());
    expect(await complaint(folder, '--since', 'main')).toContain('need git, which is not on the PATH');
  });

  test('an unknown ref', async () => {
    const { folder } = repository(orderProject());
    expect(await complaint(folder, '--since', 'mains')).toContain('`mains`. Did you mean `main`?');
    expect(await complaint(folder, '--since', 'origin/release')).toContain('fetch-depth: 0');
    expect(await complaint(folder, '--since=--all')).toContain('knows no commit, branch or tag `--all`');
  });

  test('a ref with no history in common', async () => {
    const { folder, git, commit } = repository(orderProject());
    git('checkout', '--orphan', 'apart');
    commit(NEW_FIELD);
    expect(await complaint(folder, '--since', 'main')).toContain('no commit in common');
  });

  test('a staged tsconfig that is broken', async () => {
    const { folder, stage, write } = repository(orderProject());
    stage({ 'tsconfig.json': '{' });
    write({ 'tsconfig.json': tsconfig() });
    expect(await complaint(folder, '--staged')).toContain('tsconfig.json cannot be used');
  });

  test('a path that does not exist, even when nothing is staged', async () => {
    expect(await complaint(repository(orderProject()).folder, '--staged', 'scr')).toContain('scr does not exist');
  });
});
