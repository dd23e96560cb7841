import type { ESLint } from 'eslint';
import { beforeAll, expect, test } from 'vitest';
import { repositoryAt } from '../cli/support/repository.js';
import { afterSuggestion, columns, order } from '../rules/without-types.js';
import { type Consumer, createConsumer, installedVersion, TSCONFIG } from './support/consumer.js';
import { LOSSY_CONVERTER } from './support/eslint.js';

function configWith(typed: boolean) {
  return `import parser from '@typescript-eslint/parser';
import lostFields from 'eslint-plugin-lost-fields';
import svelteParser from 'svelte-eslint-parser';
import vueParser from 'vue-eslint-parser';

const parserOptions = { parser, projectService: ${String(typed)}, extraFileExtensions: ['.vue', '.svelte'] };
export default [
  lostFields.configs.recommended,
  { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions } },
  { files: ['**/*.svelte'], languageOptions: { parser: svelteParser, parserOptions } },
];
`;
}

const SYNTAX_CONFIG = `import parser from '@typescript-eslint/parser';
import * as astroParser from 'astro-eslint-parser';
import lostFields from 'eslint-plugin-lost-fields';
import svelteParser from 'svelte-eslint-parser';
import vueParser from 'vue-eslint-parser';

export default [
  lostFields.configs.syntax,
  ...Object.entries({ astro: astroParser, svelte: svelteParser, vue: vueParser }).map(([extension, outer]) => ({
    files: ['**/*.' + extension],
    languageOptions: { parser: outer, parserOptions: { parser } },
  })),
];
`;

const MARKUP = '<template>\n  <p>Départs</p>\n</template>\n\n';
const SCRIPT = LOSSY_CONVERTER.replace('export ', '');

/** In each, the converter's name is on line 9. */
const COMPONENTS = {
  'src/Both.vue': `<script lang="ts">\nexport const a = 1;\n</script>\n\n<script setup lang="ts">\n${SCRIPT}</script>\n`,
  'src/Plain.vue': `${MARKUP}<script lang="ts">\n${SCRIPT}</script>\n`,
  'src/Setup.vue': `${MARKUP}<script setup lang="ts">\n${SCRIPT}</script>\n`,
  'src/Both.svelte': `<script module lang="ts">\nexport const a = 1;\n</script>\n\n<script lang="ts">\n${SCRIPT}</script>\n`,
  'src/Markup.svelte': `{#each [1] as n}\n  <p>Départs {n}</p>\n{/each}\n\n<script lang="ts">\n${SCRIPT}</script>\n`,
  'src/Reactive.svelte': `<script lang="ts">\nimport { writable } from 'svelte/store';\nconst count = writable(1);\n$: twice = $count * 2;\n\n${SCRIPT}</script>\n{twice}\n`,
};

let consumer: Consumer;

beforeAll(async () => {
  consumer = await createConsumer({
    dependencies: {
      'astro-eslint-parser': '1.4.0',
      svelte: '5.61.1',
      'svelte-eslint-parser': '1.13.0',
      'vue-eslint-parser': '10.5.1',
      '@typescript-eslint/parser': installedVersion('@typescript-eslint/parser'),
    },
    files: {
      ...COMPONENTS,
      'src/Bare.svelte': '<p>No script</p>\n',
      'src/Script.vue': '<script>\nexport default {};\n</script>\n',
      'eslint.config.js': configWith(true),
      'untyped.config.js': configWith(false),
      'syntax.config.js': SYNTAX_CONFIG,
      '.gitignore': 'node_modules\n',
      'tsconfig.json': TSCONFIG,
    },
  });
});

async function reportedWith(...args: string[]) {
  const { stdout, stderr } = await consumer.bin('eslint', ['--format', 'json', ...args, 'src']);
  expect(stderr).toBe('');
  const reported = (JSON.parse(stdout) as ESLint.LintResult[]).filter(({ messages }) => messages.length > 0);
  expect(reported).toHaveLength(Object.keys(COMPONENTS).length);
  return reported;
}

test('in a Vue or Svelte component, the finding and its suggestion are placed in the script', async () => {
  for (const { messages, source = '' } of await reportedWith()) {
    expect(messages).toMatchObject([{ ruleId: 'lost-fields/no-lost-fields', line: 9, column: 10, endColumn: 21 }]);
    expect(afterSuggestion(source, messages[0])).toBe(
      source.replace('flight.seats', 'flight.seats, gate: flight.gate'),
    );
  }
});

test('a TypeScript component without type information gets one warning', async () => {
  const message = expect.stringContaining('it has no type information') as string;
  for (const { messages } of await reportedWith('--config', 'untyped.config.js'))
    expect(messages).toMatchObject([{ severity: 1, message }]);
});

const AROUND_SCRIPT = {
  astro: (script: string) => `---\n// Départs\n${script}---\n<p>Départs</p>\n`,
  svelte: (script: string) => `<p>Départs</p>\n<script lang="ts">\n${script}</script>\n`,
  vue: (script: string) => `<template><p>Départs</p></template>\n<script lang="ts">\n${script}</script>\n`,
};

test.for(Object.entries(AROUND_SCRIPT))(
  'in the script of a .%s file, a new field and its list are reported without types',
  async ([extension, around]) => {
    const name = `lists/Orders.${extension}`;
    const { git, commit, write } = repositoryAt(consumer.folder);
    const withField = order('  giftNote?: string;\n');
    git('init');
    git('rm', '-r', '--force', '--ignore-unmatch', 'lists');
    commit({ [name]: around(order() + columns()) });
    write({ [name]: around(withField + columns()) });
    const { stdout } = await consumer.bin('eslint', ['--format', 'json', '--config', 'syntax.config.js', name]);
    const [{ messages, source = '' }] = JSON.parse(stdout) as [ESLint.LintResult];
    expect(messages).toMatchObject([
      { messageId: 'forgottenElsewhere', line: 8, column: 3, endColumn: 11 },
      { messageId: 'forgotten', line: 10, column: 30 },
    ]);
    expect(afterSuggestion(source, messages[1])).toBe(around(withField + columns(", 'gift_note'")));
  },
);
