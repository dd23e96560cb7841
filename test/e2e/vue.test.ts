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
const SCRIPT = LOSSY_CONVERTER.replace('export ', '');

const COMPONENTS = {
  'src/Both.vue': `<script lang="ts">\nexport const a = 1;\n</script>\n\n<script setup lang="ts">\n${SCRIPT}</script>\n`,
  'src/Plain.vue': `${TEMPLATE}<script lang="ts">\n${SCRIPT}</script>\n`,
  'src/Setup.vue': `${TEMPLATE}<script setup lang="ts">\n${SCRIPT}</script>\n`,
};

test('in a Vue component, the finding and its suggestion are placed in the script', async () => {
  const consumer = await createConsumer({
    dependencies: {
      'vue-eslint-parser': '10.5.1',
      '@typescript-eslint/parser': installedVersion('@typescript-eslint/parser'),
    },
    files: { 'eslint.config.js': CONFIG, 'tsconfig.json': TSCONFIG, ...COMPONENTS },
  });
  const { stdout, stderr } = await consumer.bin('eslint', ['--format', 'json', ...Object.keys(COMPONENTS)]);
  expect(stderr).toBe('');
  const results = JSON.parse(stdout) as ESLint.LintResult[];
  expect(results).toHaveLength(3);
  for (const { messages, source = '' } of results) {
    expect(messages).toMatchObject([{ ruleId: 'lost-fields/no-lost-fields', line: 9, column: 10, endColumn: 21 }]);
    const { range = [0, 0], text = '' } = messages[0]?.suggestions?.[0]?.fix ?? {};
    expect(source.slice(0, range[0]) + text + source.slice(range[1])).toBe(
      source.replace('flight.seats', 'flight.seats, gate: flight.gate'),
    );
  }
});
