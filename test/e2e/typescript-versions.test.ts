import { beforeAll, describe, expect, test } from 'vitest';
import { ALL_CASES } from '../cases/tables.js';
import { LIBRARY_CASES } from '../libraries/cases.js';
import { differencesIn } from './support/case-project.js';
import { type Consumer, createConsumer, installedVersion, NPM_INSTALL } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_PROJECT, runEslint } from './support/eslint.js';
import { messagesWhileTyping, typedMessages } from './support/typing.js';

const OLDEST = '5.0.4';
const LIBRARIES = ['zod', 'drizzle-orm', 'typeorm', 'class-transformer', '@bufbuild/protobuf', '@types/react'];

test(`TypeScript ${OLDEST} gives the same findings`, async () => {
  const consumer = await createConsumer({ dependencies: { typescript: OLDEST }, files: LOSSY_PROJECT });
  const { status, stdout } = await consumer.bin('lost-fields');
  expect(stdout).toContain('is lost');
  expect(status).toBe(1);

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

test('TypeScript 7 alone is refused with the lines to add', async () => {
  const consumer = await createConsumer({
    dependencies: { typescript: '7.1.2' },
    files: LOSSY_PROJECT,
    // Without the flag, npm itself refuses the peer version.
    install: [...NPM_INSTALL, '--legacy-peer-deps'],
  });
  const { status, stderr } = await consumer.bin('eslint', ['src']);
  expect(status).toBe(2);
  expect(stderr).toContain('lost-fields needs the compiler API');
  expect(stderr).toContain('"typescript": "npm:@typescript/typescript6@');
});
