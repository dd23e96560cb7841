import type { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { createConsumer, installedVersion, TSCONFIG } from './support/consumer.js';
import { LOSSY_CONVERTER } from './support/eslint.js';

const CONFIG = `import parser from '@typescript-eslint/parser';
import lostFields from 'eslint-plugin-lost-fields';
import vueParser from 'vue-eslint-parser';

export default [{
  ...lostFields.configs.recommended,
  files: ['**/*.vue'],
  languageOptions: { parser: vueParser, parserOptions: { parser, projectService: true, extraFileExtensions: ['.vue'] } },
}];
`;

const TEMPLATE = '<template>\n  <p>Départs</p>\n</template>\n\n';
const PRIVATE_CONVERTER = LOSSY_CONVERTER.replace('export ', '');

test('a finding in a Vue component is placed in its script', async () => {
  const consumer = await createConsumer({
    dependencies: {
      'vue-eslint-parser': '10.5.1',
      '@typescript-eslint/parser': installedVersion('@typescript-eslint/parser'),
    },
    files: {
      'eslint.config.js': CONFIG,
      'tsconfig.json': TSCONFIG,
      'src/Plain.vue': `${TEMPLATE}<script lang="ts">\n${PRIVATE_CONVERTER}</script>\n`,
      'src/Setup.vue': `${TEMPLATE}<script setup lang="ts">\n${PRIVATE_CONVERTER}</script>\n`,
    },
  });
  const { stdout, stderr } = await consumer.bin('eslint', ['--format', 'json', 'src']);
  expect(stderr).toBe('');
  const atTheName = { ruleId: 'lost-fields/no-lost-fields', line: 9, column: 10, endLine: 9, endColumn: 21 };
  expect((JSON.parse(stdout) as ESLint.LintResult[]).map(({ messages }) => messages)).toMatchObject([
    [atTheName],
    [atTheName],
  ]);
});
