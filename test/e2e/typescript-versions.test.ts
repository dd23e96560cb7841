import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { ALL_CASES } from '../cases/tables.js';
import { repositoryAt } from '../cli/support/repository.js';
import { converter, importTypes, orderTypes } from '../cli/support/sources.js';
import { LIBRARY_CASES } from '../libraries/cases.js';
import { differencesIn } from './support/case-project.js';
import { type Consumer, createConsumer, installedVersion } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_PROJECT, runEslint } from './support/eslint.js';
import { messagesWhileTyping, typedMessages } from './support/typing.js';

const OLDEST = '5.0.4';
const LIBRARIES = [
  'zod',
  'drizzle-orm',
  'kysely',
  'typeorm',
  'knex',
  'mongoose',
  '@mikro-orm/core',
  'sequelize',
  'sequelize-typescript',
  'class-transformer',
  '@bufbuild/protobuf',
  '@types/react',
];

test(`TypeScript ${OLDEST} gives the same findings`, async () => {
  const dependencies = { typescript: OLDEST, '@types/react': installedVersion('@types/react') };
  const consumer = await createConsumer({ dependencies, files: LOSSY_PROJECT });
  const { status, stdout } = await consumer.bin('lost-fields');
  expect(stdout).toContain('is lost');
  expect(status).toBe(1);

  const { write, git, commit, stage } = repositoryAt(consumer.folder);
  git('init');
  write({ '.gitignore': 'node_modules' });
  commit({ 'src/types.ts': orderTypes(), 'src/orders.ts': importTypes('./types.js') + converter() });
  stage({ 'src/types.ts': orderTypes('note') });
  // The quick path depends on how each compiler starts its checker.
  expect((await consumer.bin('lost-fields', ['--staged'])).stdout).toContain('`note` is lost');

  expect(await differencesIn(consumer, ALL_CASES)).toEqual([]);
  expect(await messagesWhileTyping(consumer)).toEqual(typedMessages());
});

describe('TypeScript 7 beside 6', () => {
  let consumer: Consumer;

  beforeAll(async () => {
    consumer = await createConsumer({
      dependencies: {
        '@typescript/native': 'npm:typescript@7.1.2',
        typescript: 'npm:@typescript/typescript6@6.0.2',
        ...Object.fromEntries(LIBRARIES.map((name) => [name, installedVersion(name)])),
      },
      files: LOSSY_PROJECT,
    });
  });

  test('the alias works', async () => {
    expect(await runEslint(consumer)).toEqual(GATE_IS_LOST);
  });

  test("typescript-eslint's native backend gives the same findings", async () => {
    const cases = [...ALL_CASES, ...LIBRARY_CASES];
    expect(await differencesIn(consumer, cases, { EXPERIMENTAL_backend: 'tsgo' })).toEqual([]);
    expect(await messagesWhileTyping(consumer, { EXPERIMENTAL_backend: 'tsgo' })).toEqual(typedMessages());
  });
});

test('the rules use the compiler that parsed the file, though another is installed beside the plugin', async () => {
  const parserUrl = pathToFileURL(createRequire(import.meta.url).resolve('typescript-eslint')).href;
  const config = `import lostFields from 'eslint-plugin-lost-fields';
import tseslint from '${parserUrl}';

export default tseslint.config(lostFields.configs.standalone, {
  files: ['**/*.ts'],
  languageOptions: { parser: tseslint.parser },
});
`;
  const files = { ...LOSSY_PROJECT, 'eslint.config.js': config };
  expect(await runEslint(await createConsumer({ dependencies: { typescript: OLDEST }, files }))).toEqual(GATE_IS_LOST);
});
