import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { Snapshot } from '../../../src/projects/files/snapshot.js';
import { Programs } from '../../../src/projects/programs.js';
import { run } from '../../e2e/support/run.js';
import { scratchFolder } from '../../support/project.js';
import { BIN } from '../support/command.js';
import { LOSSY, tsconfig } from '../support/sources.js';

const HEAP = { NODE_OPTIONS: '--max-old-space-size=128' };

/** Each number is a node of the tree, and this many take about 70 MB. */
const BULK = `declare const bulk: [${'1,'.repeat(200_000)}];`;

function projects(bulks: Record<string, number>) {
  const files = Object.entries(bulks).flatMap(([name, count]) => [
    [`${name}/tsconfig.json`, tsconfig()],
    [`${name}/src/convert.ts`, LOSSY],
    ...Array.from({ length: count }, (_, index) => [`${name}/src/bulk${String(index)}.d.ts`, `${BULK}\nexport {};`]),
  ]);
  return scratchFolder(Object.fromEntries(files) as Record<string, string>);
}

test('a project that does not fit in the heap is named, with the remedy and without a dump', async () => {
  const cwd = projects({ small: 0, big: 6 });
  const { status, stdout, stderr } = await run(process.execPath, [BIN], { cwd, env: HEAP });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(
    /^lost-fields: ran out of memory while checking big.tsconfig\.json: .*\n.*NODE_OPTIONS=--max-old-space-size=4096.*\n$/,
  );
});

test('projects that fit one at a time fit together', async () => {
  const cwd = projects({ a: 1, b: 1, c: 1, d: 1 });
  const { status, stdout, stderr } = await run(process.execPath, [BIN], { cwd, env: HEAP });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toContain('Checked 4 files in 4 projects.');
});

test('a declaration file is kept for the next project only once two have needed it', async () => {
  const file = path.join(scratchFolder({ 'shared.d.ts': 'export {};' }), 'shared.d.ts');
  const programs = new Programs(() => undefined);
  const load = async () => {
    await programs.startProject();
    const options = { noLib: true, types: [], target: ts.ScriptTarget.ES2022 };
    return programs.create({ fileNames: [file], options }, new Snapshot()).getSourceFile(file);
  };
  const [first, second, third] = [await load(), await load(), await load()];
  expect([first === second, second === third]).toEqual([false, true]);
});
