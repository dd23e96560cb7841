import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { beforeAll, expect, test } from 'vitest';
import { faultsOf, MACHINERY } from '../libraries/planted.js';
import { summarise } from '../support/lint.js';
import { createConsumer, NPM_INSTALL, TSCONFIG } from './support/consumer.js';

const PRISMA = '7.9.1';

const fixture = (name: string) => readFileSync(path.join(import.meta.dirname, 'fixtures', 'prisma', name), 'utf8');
const STORE = fixture('store.ts');

const VARIANTS = [
  { file: 'clean.ts', text: STORE, expected: [] },
  ...faultsOf(STORE).map(({ line, finding, text }) => ({
    file: `without-line-${String(line)}.ts`,
    text,
    expected: [finding],
  })),
];

let results: ESLint.LintResult[];

beforeAll(async () => {
  const consumer = await createConsumer({
    dependencies: { prisma: PRISMA, '@prisma/client': PRISMA },
    install: [...NPM_INSTALL, '--ignore-scripts'],
    files: {
      'tsconfig.json': TSCONFIG,
      'schema.prisma': fixture('schema.prisma'),
      ...Object.fromEntries(VARIANTS.map(({ file, text }) => [`src/${file}`, text])),
    },
  });
  // Generating needs no schema engine, and naming any program as one stops its download.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  expect(await consumer.bin('prisma', ['generate'], offline)).toMatchObject({ status: 0 });
  expect(await consumer.bin('tsc', ['--skipLibCheck'])).toMatchObject({ status: 0, stdout: '' });
  results = JSON.parse((await consumer.bin('lost-fields', ['--format', 'json', 'src'])).stdout) as ESLint.LintResult[];
});

test.each(VARIANTS)('on a generated client, $file gives $expected', ({ file, expected }) => {
  const messages = results.find(({ filePath }) => path.basename(filePath) === file)?.messages;
  expect(messages && summarise(messages)).toEqual(expected);
  for (const { message } of messages ?? []) expect(message).not.toMatch(MACHINERY);
});
