import { cpSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ALL_CASES } from '../cases/tables.js';
import { LIBRARY_CASES } from '../libraries/cases.js';
import { REPOSITORY, scratchFolder } from '../support/project.js';
import { expectSameAsEslint } from './support/equality.js';
import { eslintConfig, link, orderProject, tsconfig } from './support/sources.js';

const CASES = [...ALL_CASES, ...LIBRARY_CASES];

const COMPILER_OPTIONS = {
  lib: ['es2022'],
  moduleDetection: 'force',
  jsx: 'preserve',
  allowJs: true,
  checkJs: true,
  experimentalDecorators: true,
};

/** Every case in a folder of its own, under its own settings and rules. */
function projectOfAllCases(preset: string) {
  const sources = CASES.flatMap(({ sources }, index) =>
    Object.entries(typeof sources === 'string' ? { 'file.ts': sources } : sources).map(
      ([name, text]) => [`src/${String(index)}/${name}`, text] as const,
    ),
  );
  const overrides = CASES.flatMap(({ options: { rules = {}, settings } = {} }, index) =>
    JSON.stringify({ files: [`src/${String(index)}/**/*.{ts,tsx,js}`], rules, settings: { 'lost-fields': settings } }),
  );
  const base = `{ ...standalone, files: ['src/**/*.{ts,tsx,js}'], rules: plugin.configs.${preset}.rules }`;
  const folder = scratchFolder({
    ...Object.fromEntries(sources),
    'tsconfig.json': tsconfig({ include: ['src'] }, COMPILER_OPTIONS),
    'eslint.config.mjs': eslintConfig(base, ...overrides),
  });
  link(folder, 'node_modules', path.join(REPOSITORY, 'node_modules'));
  return folder;
}

test.each(['recommended', 'strict'])('every case gives the messages of ESLint under %s', async (preset) => {
  const { reported } = await expectSameAsEslint(projectOfAllCases(preset));
  expect(reported.length).toBeGreaterThan(CASES.filter(({ expected }) => expected.length > 0).length / 2);
});

test('the example gives the messages of ESLint', async () => {
  const folder = scratchFolder({ 'eslint.config.mjs': eslintConfig('standalone') });
  const filter = (file: string) => !path.basename(file).startsWith('eslint.config.');
  cpSync(path.join(REPOSITORY, 'docs', 'example'), folder, { recursive: true, filter });
  expect((await expectSameAsEslint(folder)).reported).not.toEqual([]);
});

test("the JSON is ESLint's own, key for key", async () => {
  const folder = scratchFolder({
    ...orderProject('coupon'),
    'eslint.config.mjs': eslintConfig("{ ignores: ['*.mjs'] }", 'standalone'),
  });
  const { eslint, command } = await expectSameAsEslint(folder);
  expect(JSON.parse(command.stdout)).toEqual(JSON.parse(eslint.stdout));
  expect([command.status, eslint.status]).toEqual([1, 1]);
});
