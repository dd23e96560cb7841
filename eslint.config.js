import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import lostFields from './dist/src/index.js';

export default defineConfig(
  // The example and the fixtures are wrong on purpose.
  globalIgnores(['dist', '.bench', 'docs/example', '**/fixtures']),
  js.configs.recommended,
  {
    files: ['test/bench/**/*.js'],
    languageOptions: { globals: { console: 'readonly', performance: 'readonly', process: 'readonly' } },
  },
  {
    files: ['**/*.{ts,cts}'],
    plugins: { 'lost-fields': lostFields },
    extends: [tseslint.configs.strictTypeChecked, 'lost-fields/recommended'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/no-require-imports': ['error', { allowAsImport: true }] },
  },
  {
    files: ['{src,rules}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['rules/*.ts'],
    ignores: ['rules/index.ts'],
    extends: [eslintPlugin.configs.recommended],
    // The reports are made by a shared listener, which these two rules do not see.
    rules: { 'eslint-plugin/no-unused-message-ids': 'off', 'eslint-plugin/require-meta-has-suggestions': 'off' },
  },
);
