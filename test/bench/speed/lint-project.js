// usage: lint-project.js [LAYER], in a project's folder. Lints it with typed parsing, and the layer's rules on top.
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

const LAYERS = {
  floating: () => ({ rules: { '@typescript-eslint/no-floating-promises': 'error' } }),
  plugin: async () => (await import('../../../dist/src/index.js')).default.configs.recommended,
};

// One Program for the whole run, as the parser builds it under the `eslint` command.
process.env.TSESTREE_SINGLE_RUN = 'true';
const typed = {
  files: ['**/*.{ts,tsx}'],
  languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: process.cwd() } },
};
const layers = await Promise.all(process.argv.slice(2).map((layer) => LAYERS[layer]()));
const eslint = new ESLint({
  overrideConfigFile: true,
  allowInlineConfig: false,
  overrideConfig: [tseslint.configs.base, typed, ...layers],
});
const results = await eslint.lintFiles(['src']);
if (results.some(({ fatalErrorCount }) => fatalErrorCount > 0)) throw new Error('A file did not parse.');
