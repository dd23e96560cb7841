import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { REPOSITORY } from '../support/project.js';
import { type Consumer, createConsumer } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_CONVERTER, LOSSY_PROJECT, runEslint } from './support/eslint.js';
import { run } from './support/run.js';
import { packedTarball } from './support/tarball.js';

let consumer: Consumer;

beforeAll(async () => {
  consumer = await createConsumer({ files: LOSSY_PROJECT });
});

test('with only eslint and typescript beside it, the standalone preset reports a lost field', async () => {
  expect(await runEslint(consumer)).toEqual(GATE_IS_LOST);
});

test.for([
  ['publint', '--strict'],
  ['attw', '--profile', 'esm-only'],
] as const)('%s passes', async ([tool, ...args]) => {
  const bin = path.join(REPOSITORY, 'node_modules', '.bin', tool);
  const { status, stdout, stderr } = await run(bin, [await packedTarball(), ...args], { cwd: consumer.folder });
  expect(status, stdout + stderr).toBe(0);
});

test('the package holds only the build of present sources, the bundled tools, the manual and the licence', () => {
  const installed = path.join(consumer.folder, 'node_modules', 'eslint-plugin-lost-fields');
  const strays = readdirSync(installed, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(installed, path.join(entry.parentPath, entry.name)))
    .filter(
      (file) =>
        !/^(?:node_modules\/|dist\/vendor\/|package\.json$|LICENSE$|README\.md$|docs\/.*\.(?:md|svg)$)/.test(file),
    )
    .filter((file) => {
      const source = file.replace(/^dist\/(.*?)\.(?:d\.)?(c?)[jt]s$/, '$1.$2ts');
      return source === file || !existsSync(path.join(REPOSITORY, source));
    });
  expect(strays).toEqual([]);
  const notices = readFileSync(path.join(installed, 'dist', 'vendor', 'NOTICES.txt'), 'utf8');
  expect(notices).toMatch(/^typescript \d.* \(Apache-2\.0\)$[^]*^eslint \d.* \(MIT\)$/m);
  // These stand only in comments of the bundled code, which minifying drops.
  for (const holder of ['Microsoft Corporation', 'the Deno authors', 'the Browserify authors'])
    expect(notices).toMatch(new RegExp(`Copyright.* ${holder}`));
});

test('a config written in TypeScript compiles, and a misspelt setting does not', async () => {
  consumer.write({
    'typed/tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, module: 'nodenext', noEmit: true } }),
    'typed/config.ts': `import { defineConfig } from 'eslint/config';
      import lostFields, { type LostFieldsSettings } from 'eslint-plugin-lost-fields';

      const settings: LostFieldsSettings = { ignoreFields: ['audit.*'] };
      // @ts-expect-error
      export const misspelt: LostFieldsSettings = { ignoreField: [] };
      export default defineConfig(lostFields.configs.strict, {
        plugins: { 'lost-fields': lostFields },
        settings: { 'lost-fields': settings },
      });`,
  });
  expect(await consumer.bin('tsc', ['--project', 'typed'])).toMatchObject({ status: 0, stdout: '' });
});

test('eslint --concurrency gives the same findings', async () => {
  const files = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `many/src/${name}.ts`);
  consumer.write({
    'many/tsconfig.json': LOSSY_PROJECT['tsconfig.json'],
    ...Object.fromEntries(files.map((file) => [file, LOSSY_CONVERTER])),
  });
  expect(await runEslint(consumer, ['--concurrency', '2', 'many'])).toEqual({
    status: 1,
    findings: Object.fromEntries(files.map((file) => [file, ['lost gate']])),
  });
});

test('bulk suppressions hide a known loss, and notice a new one in the same converter', async () => {
  const args = ['--suppressions-location', 'known.json', 'legacy'];
  consumer.write({ 'legacy/tsconfig.json': LOSSY_PROJECT['tsconfig.json'], 'legacy/src/flight.ts': LOSSY_CONVERTER });
  await runEslint(consumer, ['--suppress-all', ...args]);
  expect(JSON.parse(readFileSync(path.join(consumer.folder, 'known.json'), 'utf8'))).toEqual({
    'legacy/src/flight.ts': { 'lost-fields/no-lost-fields': { count: 1 } },
  });
  expect(await runEslint(consumer, args)).toEqual({ status: 0, findings: {} });

  consumer.write({
    'legacy/src/flight.ts': LOSSY_CONVERTER.replaceAll('{ code: string;', '{ pier?: string; code: string;'),
  });
  expect(await runEslint(consumer, args)).toEqual({
    status: 1,
    findings: { 'legacy/src/flight.ts': ['lost gate', 'lost pier'] },
  });
});
