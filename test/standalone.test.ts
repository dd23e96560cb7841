import path from 'node:path';
import type { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { converter, eslintConfig, importTypes, orderProject } from './cli/support/sources.js';
import { run } from './e2e/support/run.js';
import { ESLINT_BIN } from './support/eslint.js';
import { summarise } from './support/lint.js';
import { scratchFolder } from './support/project.js';

async function findingsFrom(cwd: string) {
  const { stdout } = await run(process.execPath, [ESLINT_BIN, '--format', 'json'], { cwd });
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    summarise(messages).map((finding) => `${path.basename(filePath)}: ${finding}`),
  );
}

const PROJECT = { ...orderProject('coupon'), 'eslint.config.mjs': eslintConfig('standalone') };

test('the standalone preset works from a subfolder', async () => {
  expect(await findingsFrom(path.join(scratchFolder(PROJECT), 'src'))).toEqual(['convert.ts: lost coupon']);
});

test('it gives types to the files outside the tsconfig, however many there are', async () => {
  const scripts = ['a', 'b', 'c', 'd', 'e'];
  const folder = scratchFolder({
    ...PROJECT,
    ...Object.fromEntries(scripts.map((name) => [`scripts/${name}.ts`, importTypes('../src/types') + converter()])),
    'vite.config.ts': 'export default {};',
    'dist/convert.d.ts': 'export {};',
  });
  expect(await findingsFrom(folder)).toEqual([...scripts, 'convert'].map((name) => `${name}.ts: lost coupon`));
});
