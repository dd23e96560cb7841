import { rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { check, command } from '../cli/support/command.js';
import { repository, repositoryAt } from '../cli/support/repository.js';
import { scratchFolder } from '../support/project.js';

const model = (more = '') =>
  `export interface Berth {\n  pontoon: string;\n  draught: number;\n  ownerName: string;\n  berthCode: string;\n  ${more}\n}\n`;
const view = (from = './berth', more = '') => `import type { Berth } from '${from}';
export const berthView = (b: Berth) => ({ pontoon: b.pontoon, draught: b.draught, ownerName: b.ownerName, berthCode: b.berthCode, ${more} });\n`;
const GROWN = model('shorePower: boolean;');
const FOLLOWED = view('./berth', 'shorePower: b.shorePower');

async function said(folder: string, ...flags: string[]) {
  const { status, stdout, stderr } = await command(folder, '--no-types', ...flags);
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

async function lacking(folder: string, flag: string) {
  const { findings } = await check(folder, '--no-types', flag);
  return findings.map((finding) => finding.slice(0, finding.lastIndexOf('.ts') + 3));
}

describe('a run names', () => {
  test('a submodule that has moved, or has edits of its own', async () => {
    const { folder, git, commit, stage } = repository({ 'view.ts': view('./shared/berth') });
    git('-c', 'protocol.file.allow=always', 'submodule', 'add', repository({ 'berth.ts': model() }).folder, 'shared');
    commit();
    expect(await said(folder, '--changed')).not.toContain('submodule');
    const shared = repositoryAt(path.join(folder, 'shared'));
    shared.write({ 'berth.ts': GROWN });
    expect(await said(folder, '--changed')).toContain('1 submodule (shared)');
    expect(await said(folder, '--staged')).not.toContain('submodule');
    shared.commit();
    stage();
    expect(await said(folder, '--staged')).toContain('1 submodule (shared)');
  });

  function filtered(filter: string) {
    const created = repository();
    created.git('config', 'filter.own.clean', filter);
    created.commit({ '.gitattributes': 'berth.ts filter=own', 'berth.ts': model(), 'view.ts': view() });
    created.stage({ 'berth.ts': GROWN });
    return created.folder;
  }

  test.each([
    ['encrypts', 'tr a-z b-za'],
    ['compresses', 'gzip -n'],
    ['leaves a pointer', "(echo 'version https://git-lfs.example/spec/v1'; cksum)"],
  ])('a file under a filter that %s', async (_, filter) => {
    const folder = filtered(filter);
    for (const flag of ['--staged', '--changed'])
      expect(await said(folder, flag)).toContain('1 file under a git filter (berth.ts)');
  });

  test('no file under a filter that only formats, which is checked', async () => {
    const folder = filtered("tr -s ' '");
    expect(await lacking(folder, '--staged')).toEqual(['view.ts']);
    expect(await said(folder, '--staged')).not.toContain('git filter');
  });

  test('the files outside a sparse checkout', async () => {
    const { folder, git, stage } = repository({ 'api/berth.ts': model(), 'web/view.ts': view('../api/berth') });
    git('sparse-checkout', 'set', 'api');
    stage({ 'api/berth.ts': GROWN });
    expect(await said(folder, '--staged')).toContain('1 file outside the sparse checkout (web');
  });

  test('an earlier text that a partial clone cannot get', async () => {
    const origin = repository({ 'berth.ts': model(), 'view.ts': view() });
    origin.commit({ 'berth.ts': GROWN });
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const clone = scratchFolder();
    origin.git('clone', '--filter=blob:none', pathToFileURL(origin.folder).href, clone);
    rmSync(path.join(origin.folder, '.git'), { recursive: true });
    const { status, stderr } = await command(clone, '--no-types', '--since', 'HEAD^');
    expect(status).toBe(2);
    expect(stderr).toMatch(/fetch/);
  });
});

describe('places are looked for', () => {
  test('in the staged half of a file, or in all of it', async () => {
    const { folder, stage, write } = repository({ 'berth.ts': model(), 'view.ts': view() });
    stage({ 'berth.ts': GROWN });
    write({ 'view.ts': FOLLOWED });
    expect([await lacking(folder, '--staged'), await lacking(folder, '--changed')]).toEqual([['view.ts'], []]);
  });

  test('in a file that only the index still has, and not in one that it does not have yet', async () => {
    const { folder, git, stage, write } = repository({ 'berth.ts': model(), 'view.ts': view() });
    stage({ 'berth.ts': GROWN });
    rmSync(path.join(folder, 'view.ts'));
    write({ 'intended.ts': view(), 'untracked.ts': view() });
    git('add', '--intent-to-add', 'intended.ts');
    expect(await lacking(folder, '--staged')).toEqual(['view.ts']);
    expect(await lacking(folder, '--changed')).toEqual(['intended.ts', 'untracked.ts']);
  });

  test('in files with odd names, in UTF-16, and of any size', async () => {
    const files = {
      '-é (1).ts': view(),
      'large.ts': `${`//${' '.repeat(200)}\n`.repeat(22_000)}${view()}`,
      'wide.ts': Buffer.from(`\ufeff${view()}`, 'utf16le'),
    };
    const { folder, stage } = repository({ 'berth.ts': model(), ...files });
    stage({ 'berth.ts': GROWN });
    expect(await lacking(folder, '--staged')).toEqual(Object.keys(files));
  });
});

test('an ESLint config whose packages are not installed does not stop a run without types', async () => {
  const config = "import plugin from 'eslint-plugin-lost-fields';";
  const { folder, stage } = repository({ 'berth.ts': model(), 'view.ts': view(), 'eslint.config.mjs': config });
  stage({ 'berth.ts': GROWN });
  const output = await said(folder, '--staged');
  expect(output).toContain('ESLint cannot load eslint.config.mjs, so it was not used');
  expect(output).toContain('view.ts');
});
