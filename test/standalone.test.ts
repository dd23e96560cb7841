import { cpSync } from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { converter, eslintConfig, importTypes, link, orderProject } from './cli/support/sources.js';
import { run } from './e2e/support/run.js';
import { ESLINT_BIN } from './support/eslint.js';
import { summarise } from './support/lint.js';
import { REPOSITORY, scratchFolder, writeFiles } from './support/project.js';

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

const PACKAGES = path.join(REPOSITORY, 'node_modules');

test.for([
  ['standalone', '...tseslint.configs.recommendedTypeChecked'],
  ['...tseslint.configs.recommendedTypeChecked', 'standalone'],
])("%s before %s gives types to our rules and to typescript-eslint's", async (entries) => {
  const folder = scratchFolder({
    ...PROJECT,
    'vite.config.ts': 'declare const later: () => Promise<void>;\nlater();\nexport {};',
    'eslint.config.mjs': `import tseslint from 'typescript-eslint';\n${eslintConfig(...entries, "{ ignores: ['*.mjs'] }")}`,
  });
  link(folder, 'node_modules', PACKAGES);
  expect(await findingsFrom(folder)).toEqual([
    'convert.ts: lost coupon',
    expect.stringMatching(/^vite\.config\.ts: Promises must be awaited/),
  ]);
});

test.for(['installed', 'linked'])('the rules run when the plugin is %s and sees no compiler', async (how) => {
  const folder = scratchFolder({
    'eslint.config.mjs': "import plugin from 'eslint-plugin-lost-fields'; export default [plugin.configs.standalone];",
  });
  const home = how === 'linked' ? scratchFolder() : folder;
  const plugin = path.join(home, how === 'linked' ? 'plugin' : 'node_modules/eslint-plugin-lost-fields');
  for (const name of ['dist', 'package.json'])
    cpSync(path.join(REPOSITORY, name), path.join(plugin, name), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) link(home, `node_modules/${name}`, path.join(PACKAGES, name));
  if (how === 'linked') link(folder, 'node_modules/eslint-plugin-lost-fields', plugin);
  writeFiles(path.join(folder, 'web'), orderProject('coupon'));
  link(folder, 'web/node_modules/typescript', path.join(PACKAGES, 'typescript'));
  expect(await findingsFrom(folder)).toEqual(['convert.ts: lost coupon']);
});
