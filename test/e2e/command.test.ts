import { expect, test } from 'vitest';
import { reportedIn } from '../cli/support/equality.js';
import { repositoryAt } from '../cli/support/repository.js';
import { LOSSY, orderProject, orderTypes, eslintConfig } from '../cli/support/sources.js';
import { summarise } from '../support/lint.js';
import { type Consumer, createConsumer } from './support/consumer.js';

const FILES = { ...orderProject('coupon'), 'src/vendor/a.ts': LOSSY, '.gitignore': 'node_modules\n' };

/** The installed command gives the installed ESLint's messages, and tells a new finding from an old one. */
async function expectParity(consumer: Consumer) {
  const reported = reportedIn(await consumer.bin('lost-fields', ['--format', 'json']));
  const { stdout, stderr } = await consumer.bin('eslint', ['--format', 'json', 'src/**/*.ts']);
  // The command's JSON is that of ESLint 10, which has dropped this key.
  expect(reported).toEqual(reportedIn({ stdout: stdout.replaceAll('"nodeType":null,', ''), stderr }));
  expect(reported).toMatchObject([
    { filePath: expect.stringMatching(/convert\.ts$/) as string, messages: [{ severity: 1 }] },
  ]);

  const { git, commit, stage } = repositoryAt(consumer.folder);
  git('init');
  commit();
  stage({ 'src/types.ts': orderTypes('coupon', 'note') });
  const staged = reportedIn(await consumer.bin('lost-fields', ['--staged', '--format', 'json']));
  expect(staged.flatMap(({ messages }) => summarise(messages))).toEqual(['lost note']);
}

test('ESLint 8.57 with an eslintrc file', async () => {
  const eslintrc = {
    root: true,
    ignorePatterns: ['src/vendor'],
    parser: '@typescript-eslint/parser',
    parserOptions: { project: './tsconfig.json' },
    extends: ['plugin:lost-fields/recommended-legacy'],
    rules: { 'lost-fields/no-lost-fields': 'warn' },
  };
  const files = { ...FILES, '.eslintrc.json': JSON.stringify(eslintrc) };
  const dependencies = { eslint: '8.57.1', typescript: '5.4.5', '@typescript-eslint/parser': '8.74.0' };
  await expectParity(await createConsumer({ dependencies, files }));
});

test('ESLint 9, with TypeScript 7 beside the alias', async () => {
  const config = eslintConfig(
    "{ ignores: ['src/vendor'] }",
    'standalone',
    "{ rules: { 'lost-fields/no-lost-fields': 'warn' } }",
  ).replace(/'file:.*'/, "'eslint-plugin-lost-fields'");
  const dependencies = {
    eslint: '^9.39.0',
    '@typescript/native': 'npm:typescript@7.1.2',
    typescript: 'npm:@typescript/typescript6@^6.0.2',
  };
  await expectParity(await createConsumer({ dependencies, files: { ...FILES, 'eslint.config.js': config } }));
});
