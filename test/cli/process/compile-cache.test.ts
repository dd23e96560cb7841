import { chmodSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CodeStore } from '../../../src/projects/code-cache/code-store.js';
import { run, userEnvironment } from '../../e2e/support/run.js';
import { scratchFolder } from '../../support/project.js';
import { BIN } from '../support/command.js';
import { fingerprint, repository } from '../support/repository.js';

const CODE = Buffer.from('compiled');

function opened() {
  const parent = scratchFolder();
  const store = CodeStore.open(parent);
  return { parent, store, folder: path.join(parent, readdirSync(parent).join()) };
}

describe('the store of compiled code', () => {
  test('gives code back for the same source only, and never damaged code', () => {
    const { store, folder } = opened();
    const [key = '', other = ''] = ['a = 1', 'a = 2'].map((source) => store?.keyOf(Buffer.from(source)));
    store?.write(key, CODE);
    expect([store?.read(key), store?.read(other)]).toEqual([CODE, undefined]);
    writeFileSync(path.join(folder, key), readFileSync(path.join(folder, key)).fill(0, 0, 1));
    expect(store?.read(key)).toBeUndefined();
  });

  test('gives no code to another build of Node', () => {
    const { store } = opened();
    const key = store?.keyOf(CODE);
    onTestFinished(() => void vi.unstubAllGlobals());
    vi.stubGlobal('process', { ...process, version: `${process.version}-other` });
    expect(store?.keyOf(CODE)).not.toBe(key);
  });

  test('keeps a bounded number of entries', () => {
    const { store, folder } = opened();
    for (let key = 0; key < 40; key++) store?.write(String(key), CODE);
    expect(readdirSync(folder)).toHaveLength(16);
  });

  test.skipIf(process.platform === 'win32')('is not used where others can write, nor through a link', () => {
    const { parent, folder } = opened();
    chmodSync(folder, 0o777);
    expect(CodeStore.open(parent)).toBeUndefined();
    rmSync(folder, { recursive: true });
    symlinkSync(scratchFolder(), folder);
    expect(CodeStore.open(parent)).toBeUndefined();
  });

  test('is never made in the repository', () => {
    const { folder } = repository();
    expect(CodeStore.open(path.join(folder, 'tmp'), folder)).toBeUndefined();
    expect(readdirSync(folder)).toEqual(['.git']);
  });
});

test('the command answers alike with a cold cache, a warm one and none', async () => {
  const model = (more: string) =>
    `export interface Berth { pontoon: string; depth: number; ownerName: string; ${more} }`;
  const { folder, stage } = repository({
    'berth.ts': model(''),
    'view.ts': `import type { Berth } from './berth';
      export const view = (b: Berth) => ({ pontoon: b.pontoon, depth: b.depth, ownerName: b.ownerName }); // 泊位`,
  });
  stage({ 'berth.ts': model('泊位: boolean') });
  const [cache, before] = [scratchFolder(), fingerprint(folder)];
  const answers: string[] = [];
  for (const TMPDIR of [cache, cache, path.join(BIN, 'no-folder')]) {
    const env = { ...userEnvironment(), TMPDIR };
    const { stdout, stderr } = await run(process.execPath, [BIN, '--staged', '--no-types'], { cwd: folder, env });
    answers.push(stdout + stderr);
  }
  expect(answers[0]).toContain('泊位');
  expect(new Set(answers).size).toBe(1);
  expect(fingerprint(folder)).toEqual(before);
});
