import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { run } from '../e2e/support/run.js';
import { scratchFolder } from '../support/project.js';
import { BIN, check, command } from './support/command.js';
import { repository } from './support/repository.js';
import { LOSSY, orderProject, orderTypes, tsconfig } from './support/sources.js';

/** Only its manifest: a compiler that cannot be driven is never loaded. */
function installed(version: string, name = 'typescript') {
  return { [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) };
}

describe('a compiler that the command cannot drive', () => {
  // A process has one compiler.
  const explain = (files: Record<string, string>) =>
    run(process.execPath, [BIN, '--explain'], { cwd: scratchFolder(files), env: { NO_COLOR: '1' } });

  test('is stood in for, and an option value that is newer than the stand-in is not refused', async () => {
    const { status, stdout } = await explain({
      ...orderProject('coupon'),
      ...installed('7.1.2'),
      'tsconfig.json': tsconfig(undefined, { target: 'es2099', futureOption: true }),
    });
    expect(status).toBe(1);
    expect(stdout).toMatch(/`coupon` is lost[^]*lost-fields brings because it cannot drive the project's 7\.1\.2\.\n$/);
  });

  test('keeps its old defaults and options', async () => {
    const { status, stdout } = await explain({
      ...installed('4.9.5'),
      'tsconfig.json': JSON.stringify({
        compilerOptions: { target: 'es3', lib: ['es5'], baseUrl: 'src', importsNotUsedAsValues: 'error' },
      }),
      // Before version 6, every `@types` package was loaded, and `exports` did not hide a file.
      'node_modules/@types/shop/index.d.ts': 'interface Order { id: string; total: number; coupon: string }',
      'node_modules/wire/package.json': '{ "exports": {} }',
      'node_modules/wire/dto.d.ts': 'export interface OrderDto { id: string; total: number; coupon?: string }',
      'src/a.ts': `import type { OrderDto } from 'wire/dto';\n${LOSSY.slice(LOSSY.indexOf('export function'))}`,
    });
    expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringContaining('`coupon` is lost') as string });
  });
});

describe('a compiler that seems to fit gives way to the bundled one, with a notice', () => {
  const real = JSON.stringify(createRequire(import.meta.url).resolve('typescript'));

  test.each([
    ['a newer one', '6.9.0', '', /TypeScript 6\.9\.0 is newer than 6\.0, .* Checked with the bundled TypeScript 6/],
    [
      'one without an internal',
      '6.0.0',
      'bindSourceFile: undefined',
      /has no `bindSourceFile`.* Checked with the bundled/,
    ],
  ])('%s', async (_name, version, differences, notice) => {
    const { folder, stage } = repository({
      ...orderProject(),
      ...installed(version),
      '.gitignore': 'node_modules',
      'node_modules/typescript/index.js': `module.exports = { ...require(${real}), ${differences} };`,
    });
    stage({ 'src/types.ts': orderTypes('coupon') });
    const { status, stdout } = await run(process.execPath, [BIN, '--staged'], { cwd: folder, env: { NO_COLOR: '1' } });
    expect(status).toBe(1);
    expect(stdout).toContain('`coupon` is lost');
    expect(stdout).toMatch(notice);
  });
});

test('a tsconfig for the TypeScript 7 that is installed beside 6 is not refused', async () => {
  const files = { ...orderProject('coupon'), 'tsconfig.json': tsconfig(undefined, { target: 'es2099' }) };
  const { findings } = await check(scratchFolder({ ...files, ...installed('7.1.2', '@typescript/native') }));
  expect(findings).toEqual(['src/convert.ts: lost coupon']);

  const { status, stderr } = await command(scratchFolder(files));
  expect(status).toBe(2);
  expect(stderr).toMatch(/'--target'[^]*It was read with the project's TypeScript \d/);
});
