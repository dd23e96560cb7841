import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../e2e/support/run.js';
import { runEslint } from '../support/eslint.js';
import { summarise } from '../support/lint.js';
import { REPOSITORY, scratchFolder, writeFiles } from '../support/project.js';
import { BIN, check, command, relative } from './support/command.js';
import { expectSameAsEslint } from './support/equality.js';
import {
  converter,
  eslintConfig,
  link,
  LOSSY,
  orderProject,
  orderTypes,
  tsconfig,
  workspace,
} from './support/sources.js';

const TYPES = orderTypes('coupon');

/** What both ESLint and the command report, as `src/file.ts: error lost field`. */
async function agreed(folder: string, namespace?: string) {
  const { reported } = await expectSameAsEslint(folder, namespace);
  return reported.flatMap(({ filePath, messages }) =>
    messages.map(
      (each) => `${relative(folder, filePath)}: ${each.severity === 2 ? 'error' : 'warn'} ${summarise([each]).join()}`,
    ),
  );
}

function projectWith(config: string, files: Record<string, string> = {}) {
  return scratchFolder({ 'tsconfig.json': tsconfig({}), 'src/a.ts': LOSSY, 'eslint.config.mjs': config, ...files });
}

describe('the command agrees with ESLint', () => {
  test('on ignores, file patterns, severities, options and settings', async () => {
    const config = eslintConfig(
      "{ ignores: ['src/vendor'] }",
      "{ ...standalone, files: ['src/**/*.ts'] }",
      "{ files: ['src/mild.ts'], rules: { 'lost-fields/no-lost-fields': 'warn', 'no-undef': 'error' } }",
      "{ files: ['src/off.ts'], rules: { 'lost-fields/no-lost-fields': 'off' } }",
      "{ files: ['src/empty.ts'], rules: { 'lost-fields/no-lost-fields': [2, { placeholders: true }] } }",
      "{ files: ['src/excused.ts'], settings: { 'lost-fields': { ignoreFields: ['coupon'] } } }",
      "{ files: ['src/tagged.ts'], settings: { 'lost-fields': { ignoreTags: ['internal'] } } }",
    );
    const folder = projectWith(config, {
      ...Object.fromEntries(
        ['src/vendor/a', 'src/mild', 'src/off', 'src/excused', 'tools/a'].map((name) => [`${name}.ts`, LOSSY]),
      ),
      'src/vendor/broken/tsconfig.json': '{',
      'src/empty.ts': LOSSY.replace('order.total', "order.total, coupon: ''"),
      'src/tagged.ts': LOSSY.replace('  coupon:', '  /** @internal */\n  coupon:'),
    });
    expect(await agreed(folder)).toEqual([
      'src/a.ts: error lost coupon',
      'src/empty.ts: error lost coupon',
      'src/mild.ts: warn lost coupon',
    ]);
    expect((await command(folder, 'tools')).stderr).toContain('checked no files: the ESLint config ignores');
  });

  test('on comments that disable and configure rules', async () => {
    const config = eslintConfig(
      'standalone',
      "{ files: ['src/locked.ts'], linterOptions: { noInlineConfig: true } }",
      "{ files: ['src/on.ts'], rules: { 'lost-fields/no-lost-fields': 'off' } }",
    );
    const folder = projectWith(config, {
      'src/a.ts': `${TYPES}// eslint-disable-next-line lost-fields/no-lost-fields, other/rule -- why\n${converter()}`,
      'src/quoted.ts': `export const text = '/* eslint-disable */';\n${LOSSY}`,
      'src/trailing.ts': LOSSY.replace('OrderDto {\n  return', 'OrderDto { // eslint-disable-line\r\n  return'),
      'src/again.ts': `#!/usr/bin/env node\n/* eslint-disable */\n/*\n eslint-enable */\n${LOSSY}`,
      'src/all.ts': `/* eslint-disable */\n${LOSSY}`,
      'src/locked.ts': `/* eslint-disable */\n${LOSSY}`,
      'src/on.ts': `/* eslint lost-fields/no-lost-fields: warn, no-undef: error */\n${LOSSY}`,
    });
    expect(await agreed(folder)).toEqual([
      'src/again.ts: error lost coupon',
      'src/locked.ts: error lost coupon',
      'src/on.ts: warn lost coupon',
      'src/quoted.ts: error lost coupon',
    ]);
    expect((await check(folder)).findings).toHaveLength(4);
  });

  test('on bulk suppressions, also once they are exceeded', async () => {
    const folder = projectWith(eslintConfig('standalone'), { 'src/b.ts': LOSSY });
    await runEslint(folder, '--suppress-all');
    writeFiles(folder, { 'src/b.ts': orderTypes('coupon', 'note') + converter() });
    expect(await agreed(folder)).toEqual(['src/b.ts: error lost coupon', 'src/b.ts: error lost note']);
  });

  test('on a plugin under another name, and the tsconfig that parserOptions.project names', async () => {
    const config = eslintConfig(`{
      files: ['**/*.ts'],
      plugins: { fields: plugin },
      languageOptions: { parser: standalone.languageOptions.parser, parserOptions: { project: './tsconfig.lint.json' } },
      rules: { 'fields/no-lost-fields': 'error' },
    }`);
    const folder = projectWith(config, {
      'tsconfig.json': tsconfig(),
      'tsconfig.lint.json': tsconfig({}),
      'test/b.ts': LOSSY,
    });
    expect(await agreed(folder, 'fields')).toEqual(['src/a.ts: error lost coupon', 'test/b.ts: error lost coupon']);
  });

  test('on the tsconfigs that globs in parserOptions.project name for some files of a workspace', async () => {
    const config = eslintConfig(
      '{ ...standalone, languageOptions: { ...standalone.languageOptions, parserOptions: {} } }',
      "{ files: ['*/src/**'], languageOptions: { parserOptions: { project: '*/tsconfig.json' } } }",
      "{ files: ['**/*.spec.ts'], languageOptions: { parserOptions: { project: ['*/tsconfig.spec.json'] } } }",
    );
    const folder = scratchFolder({
      'eslint.config.mjs': config,
      'api/tsconfig.json': tsconfig(),
      'api/tsconfig.spec.json': tsconfig({ include: ['checks'] }),
      'api/src/a.ts': LOSSY,
      'api/checks/b.spec.ts': `// lost-fields-ignor\n${LOSSY}`,
    });
    expect((await agreed(folder)).join()).toMatch(/b\.spec\.ts: warn .*api.src.a\.ts: error lost coupon/);
  });

  test('on an unbuilt workspace in which a package has a config of its own', async () => {
    const folder = scratchFolder({
      ...workspace('coupon'),
      'packages/shared/src/a.ts': LOSSY,
      'eslint.config.mjs': eslintConfig('standalone'),
      'packages/api/eslint.config.mjs': eslintConfig(
        'standalone',
        "{ files: ['**/*.ts'], rules: { 'lost-fields/no-lost-fields': 'warn' } }",
      ),
    });
    link(folder, 'node_modules/@shop/shared', 'packages/shared');
    expect(await agreed(folder)).toEqual([
      'packages/api/src/convert.ts: warn lost coupon',
      'packages/shared/src/a.ts: error lost coupon',
    ]);
    expect((await check(path.join(folder, 'packages/api'), '.')).status).toBe(0);
  });
});

test('a config that does not use the plugin has no say', async () => {
  const folder = projectWith("export default [{ ignores: ['src'] }];");
  expect((await check(folder)).findings).toEqual(['src/a.ts: lost coupon']);
});

test('JavaScript that the compiler checks is checked, with or without a config for TypeScript files only', async () => {
  const source = `/** @param {import('./types').Order} order
 * @returns {import('./types').OrderDto} */
export function toOrderDto(order) { return { id: order.id, total: order.total }; }`;
  const folder = scratchFolder({
    'tsconfig.json': tsconfig({}, { allowJs: true }),
    'src/types.ts': TYPES,
    'src/marked.js': `// @ts-check\n${source}`,
    'src/plain.js': source,
  });
  expect((await check(folder)).findings).toEqual(['src/marked.js: lost coupon']);
  writeFiles(folder, { 'eslint.config.mjs': eslintConfig('standalone') });
  expect((await check(folder)).findings).toEqual(['src/marked.js: lost coupon']);
  writeFiles(folder, { 'tsconfig.json': tsconfig({}, { checkJs: true }) });
  expect((await check(folder)).findings).toEqual(['src/marked.js: lost coupon', 'src/plain.js: lost coupon']);
});

test('a config cannot patch the linter, print into the report or keep the command running', async () => {
  const meddling = `import { Linter } from 'eslint';
Linter.prototype.verify = () => [];
console.log('Loading the config');
process.stdout.write('...');
setInterval(() => {}, 1000);
`;
  const cwd = projectWith(meddling + eslintConfig('standalone'));
  link(cwd, 'node_modules', path.join(REPOSITORY, 'node_modules'));
  const { status, stdout, stderr } = await run(process.execPath, [BIN, '--format', 'json'], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([{ errorCount: 1 }]);
  expect(stderr).toBe('Loading the config\n...');
});

test("--preset replaces the config's rules, and keeps its ignores and settings", async () => {
  const config = eslintConfig(
    "{ ignores: ['src/a.ts'] }",
    'standalone',
    "{ rules: { 'lost-fields/no-lost-fields': 'off' }, settings: { 'lost-fields': { ignoreFields: ['note'] } } }",
  );
  const folder = projectWith(config, { 'src/b.ts': orderTypes('coupon', 'note') + converter() });
  expect((await check(folder)).findings).toEqual([]);
  expect((await check(folder, '--preset', 'errors')).findings).toEqual(['src/b.ts: lost coupon']);
});

test('a broken config that does not mention the plugin is named, and the preset is used', async () => {
  const { findings, stderr } = await check(projectWith("import 'not-installed';"));
  expect(findings).toEqual(['src/a.ts: lost coupon']);
  expect(stderr).toMatch(/^ESLint cannot load eslint\.config\.mjs, so it was not used: .*not-installed/);
});

test.each<[string, Record<string, string>, RegExp]>([
  ['a config that throws', { 'eslint.config.mjs': eslintConfig("plugin.configs['lost-fields'].a") }, /Fix the config/],
  ['a config that ends its process', { 'eslint.config.mjs': 'process.exit(0); // lost-fields' }, /with exit code 0/],
  [
    'a misspelt setting',
    { 'eslint.config.mjs': eslintConfig('standalone', "{ settings: { 'lost-fields': { ignoreField: [] } } }") },
    /Did you mean `ignoreFields`/,
  ],
  [
    'a bad rule option',
    { 'eslint.config.mjs': eslintConfig('standalone', "{ rules: { 'lost-fields/no-lost-fields': [2, { a: 1 }] } }") },
    /Fix the config:\n.*no-lost-fields/,
  ],
  [
    'a config that ignores everything',
    { 'eslint.config.mjs': eslintConfig("{ ignores: ['src'] }", 'standalone') },
    /checked no files/,
  ],
  [
    'broken suppressions',
    { 'eslint.config.mjs': eslintConfig('standalone'), 'eslint-suppressions.json': '{' },
    /eslint-suppressions\.json is not valid JSON/,
  ],
])('%s exits 2', async (_name, files, complaint) => {
  const { status, stderr } = await command(scratchFolder({ ...orderProject(), ...files }));
  expect(status).toBe(2);
  expect(stderr).toMatch(complaint);
  expect(stderr).not.toMatch(/\n\s+at /);
});
