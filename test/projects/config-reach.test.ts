import path from 'node:path';
import { expect, test } from 'vitest';
import { PluginReach } from '../../src/projects/config/reach.js';
import { link } from '../cli/support/sources.js';
import { scratchFolder } from '../support/project.js';

type Files = Record<string, string>;

function reachOf(config: string, files: Files = {}) {
  const folder = scratchFolder({ 'eslint.config.mjs': config, ...files });
  if ('shared/package.json' in files) link(folder, 'node_modules/shared', 'shared');
  return new PluginReach(path.join(folder, 'eslint.config.mjs'));
}

const installed = (name: string, code = '', dependency = 'other'): Files => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, dependencies: { [dependency]: '*' } }),
  [`node_modules/${name}/index.js`]: code,
});

test.each<[string, string, (plugin: string) => Files]>([
  ['a file of its own', "import base from './base.js';", (plugin) => ({ 'base.js': `import '${plugin}';` })],
  ['a package that depends on it', "import style from 'style';", (plugin) => installed('style', '', plugin)],
  [
    'a package behind another',
    "const style = require('style');",
    (plugin) => ({ ...installed('style', '', 'lint-base'), ...installed('lint-base', '', plugin) }),
  ],
  [
    'a shared config that does not declare it',
    "import base from '@acme/eslint-config';",
    (plugin) => installed('@acme/eslint-config', `require('${plugin}');`),
  ],
  [
    'a workspace package',
    "import base from 'shared';",
    (plugin) => ({ 'shared/package.json': '{}', 'shared/index.js': `require('${plugin}');` }),
  ],
  [
    'a short name in the eslintrc form',
    "export default new FlatCompat().extends('acme');",
    (plugin) => installed('eslint-config-acme', '', plugin),
  ],
])('a config reaches the plugin through %s', (_, config, filesWith) => {
  const reaches = (plugin: string) => reachOf(config, { ...installed(plugin), ...filesWith(plugin) }).mayUsePlugin;
  expect(reaches('eslint-plugin-lost-fields')).toBe(true);
  expect(reaches('eslint-plugin-other')).toBe(false);
});

test.each([
  'export default await import(process.env.CONFIG);',
  'export default require(`./${name}.js`);',
  "export default JSON.parse(readFileSync('rules.json'));",
  "import base from '#base';",
  "import base from './base.js';",
])('what the text does not tell is left to ESLint: %s', (config) => {
  expect(reachOf(config).mayUsePlugin).toBe(true);
});

test('a package that is not installed is named, unless only a comment has it', () => {
  expect(reachOf("import 'node:path'; import '@acme/absent/flat';").missing).toBe('@acme/absent');
  expect(reachOf("/** @type {import('absent').Config} */\n// import 'absent';\n").missing).toBeUndefined();
});
