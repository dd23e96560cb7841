import path from 'node:path';
import { expect } from 'vitest';
import type { Case } from '../../cases/case.js';
import { REPOSITORY, scratchFolder } from '../../support/project.js';
import { expectSameAsEslint } from './equality.js';
import { eslintConfig, link, tsconfig } from './sources.js';

const COMPILER_OPTIONS = {
  lib: ['es2022'],
  moduleDetection: 'force',
  jsx: 'preserve',
  allowJs: true,
  checkJs: true,
  experimentalDecorators: true,
};

/** Every case in a folder of its own, under its own settings and rules. */
export function projectOf(cases: readonly Case[], preset: string) {
  const sources = cases.flatMap(({ sources }, index) =>
    Object.entries(typeof sources === 'string' ? { 'file.ts': sources } : sources).map(
      ([name, text]) => [`src/${String(index)}/${name}`, text] as const,
    ),
  );
  // ESLint matches every file against every entry, so a case that sets nothing gets none.
  const overrides = cases.flatMap(({ options: { rules, settings } = {} }, index) => {
    const files = [`src/${String(index)}/**/*.{ts,tsx,js}`];
    return rules || settings ? JSON.stringify({ files, rules, settings: { 'lost-fields': settings } }) : [];
  });
  const base = `{ ...standalone, files: ['src/**/*.{ts,tsx,js}'], rules: plugin.configs.${preset}.rules }`;
  const folder = scratchFolder({
    ...Object.fromEntries(sources),
    'tsconfig.json': tsconfig({ include: ['src'] }, COMPILER_OPTIONS),
    'eslint.config.mjs': eslintConfig(base, ...overrides),
  });
  link(folder, 'node_modules', path.join(REPOSITORY, 'node_modules'));
  return folder;
}

export async function expectCasesSameAsEslint(cases: readonly Case[], preset: string) {
  const { reported } = await expectSameAsEslint(projectOf(cases, preset));
  expect(reported.length).toBeGreaterThan(cases.filter(({ expected }) => expected.length > 0).length / 2);
}
