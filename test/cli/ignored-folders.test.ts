import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/project.js';
import { check, relative } from './support/command.js';
import { expectSameAsEslint } from './support/equality.js';
import { CLEAN, eslintConfig, LOSSY, tsconfig } from './support/sources.js';

function withPackage(ignores: string, ownConfig = eslintConfig('standalone')) {
  return scratchFolder({
    'tsconfig.json': tsconfig(),
    'src/a.ts': CLEAN,
    'eslint.config.mjs': eslintConfig('standalone', `{ ignores: ['${ignores}'] }`),
    'old/shop/tsconfig.json': tsconfig(),
    'old/shop/src/b.ts': LOSSY,
    'old/shop/eslint.config.mjs': ownConfig,
  });
}

test.for<[string, string[]]>([
  ['old/', []],
  ['old/shop/**', []],
  // These leave the folder itself open, so ESLint finds the config inside it.
  ['old/shop/*', ['old/shop/src/b.ts']],
  ['**/b.ts', ['old/shop/src/b.ts']],
])('with %s ignored above a package that has its own config, both report %j', async ([ignores, files]) => {
  const folder = withPackage(ignores);
  const { reported } = await expectSameAsEslint(folder);
  expect(reported.map(({ filePath }) => relative(folder, filePath))).toEqual(files);
});

test('the config of an ignored package is not loaded', async () => {
  expect(await check(withPackage('old/', "throw new Error('lost-fields');"))).toMatchObject({ status: 0, stderr: '' });
});

test('an ignored package is checked when the command starts in it, or names it', async () => {
  const folder = withPackage('old/');
  expect(await check(path.join(folder, 'old/shop'))).toMatchObject({ status: 1 });
  expect(await check(folder, 'old/shop')).toMatchObject({ status: 1 });
});
