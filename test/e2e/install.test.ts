import { readdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { repositoryAt } from '../cli/support/repository.js';
import { orderProject, orderTypes } from '../cli/support/sources.js';
import { scratchFolder } from '../support/project.js';
import { createConsumer, installedVersion, NPM_INSTALL, STANDALONE_CONFIG } from './support/consumer.js';
import { GATE_IS_LOST, LOSSY_PROJECT, runEslint } from './support/eslint.js';
import { packageManager } from './support/package-managers.js';
import { installArguments } from './support/recipes.js';
import { run, runOrThrow } from './support/run.js';
import { packedTarball } from './support/tarball.js';

/** Valid for every compiler from 4.9 to 7. */
const TSCONFIG = JSON.stringify({ compilerOptions: { strict: true, module: 'node16', noEmit: true } });
const ESLINTRC = JSON.stringify({ root: true, extends: ['plugin:lost-fields/recommended-legacy'] });

const installers: Record<string, readonly [string, ...string[]]> = { npm: NPM_INSTALL };

beforeAll(async () => {
  // Without hoisting, a package that the plugin uses but does not declare is not found.
  const pnpm = await packageManager('pnpm');
  installers.pnpm = [pnpm, 'install', '--prefer-offline', '--no-hoist', '--strict-peer-dependencies'];
});

const OWN = /The compiler was the project's TypeScript/;
const BUNDLED = /which lost-fields brings because it cannot drive the project's/;
const NONE = /which lost-fields brings because the project has none/;

test.for<[string, Record<string, string>, RegExp]>([
  ['npm', {}, NONE],
  ['npm', { typescript: '4.9.5', eslint: '7.32.0' }, BUNDLED],
  ['npm', { typescript: '5.2.2', eslint: '8.35.0' }, OWN],
  ['npm', { typescript: '7.1.2', eslint: installedVersion('eslint') }, BUNDLED],
  ['pnpm', {}, NONE],
  ['pnpm', { typescript: '4.9.5', eslint: '8.35.0' }, BUNDLED],
  ['pnpm', { typescript: '5.9.3', eslint: '9.0.0' }, OWN],
  ['pnpm', { typescript: '6.0.3' }, OWN],
  ['pnpm', { typescript: '7.1.2' }, BUNDLED],
])('%s adds the package to %j, changes nothing else, and the command works', async ([manager, tools, compiler]) => {
  const install = installers[manager] ?? NPM_INSTALL;
  const consumer = await createConsumer({
    dependencies: { eslint: undefined, typescript: undefined, 'eslint-plugin-lost-fields': undefined, ...tools },
    files: { ...orderProject('coupon'), 'tsconfig.json': TSCONFIG, '.gitignore': 'node_modules\n' },
    manifest: { type: 'commonjs' },
    install,
  });
  const { folder } = consumer;
  await runOrThrow(install[0], [...install.slice(1), '--save-dev', await packedTarball()], { cwd: folder });
  const present = readdirSync(path.join(folder, 'node_modules')).filter((name) => /^(?:eslint|typescript)$/.test(name));
  expect(Object.fromEntries(present.map((name) => [name, installedVersion(name, folder)]))).toEqual(tools);
  if (tools.typescript) expect(await consumer.bin('tsc')).toMatchObject({ status: 0 });

  const { status, stdout } = await consumer.bin('lost-fields', ['--explain']);
  expect(stdout).toContain('`coupon` is lost');
  expect(stdout).toMatch(compiler);
  expect(status).toBe(1);

  const { git, commit, stage } = repositoryAt(folder);
  git('init');
  commit();
  stage({ 'src/types.ts': orderTypes('coupon', 'note') });
  const staged = await consumer.bin('lost-fields', ['--staged', '--format', 'github']);
  expect(staged).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^::\w+ file=src\/types\.ts,.*`note` is missing.*\n::error .*`note` is lost.*\n$/,
    ) as string,
  });

  // Where ESLint cannot run the rules it points to the command, which still goes by the config.
  if (!tools.eslint || tools.eslint === '9.0.0') return;
  const isOld = /^[78]\./.test(tools.eslint);
  consumer.write({
    'src/a.ts': '',
    ...(isOld ? { '.eslintrc': ESLINTRC } : { 'eslint.config.mjs': STANDALONE_CONFIG }),
  });
  const refusal = await consumer.bin('eslint', ['src/a.ts']);
  expect(refusal.stderr).toMatch(isOld ? /needs ESLint 8\.57 or later/ : /npm:@typescript\/typescript6@/);
  expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining('Run `npx lost-fields`') as string });
  expect(await consumer.bin('lost-fields')).toMatchObject({ status: 1, stderr: '' });
});

test('the rules run under pnpm, with nothing hoisted', async () => {
  const consumer = await createConsumer({ files: LOSSY_PROJECT, install: installers.pnpm });
  expect(await runEslint(consumer)).toEqual(GATE_IS_LOST);
});

test("Yarn's Plug'n'Play runs the command, by an ESLint config", async () => {
  const yarn = await packageManager('yarn');
  const registry = new URL((await runOrThrow('npm', ['config', 'get', 'registry'], { cwd: scratchFolder() })).trim());
  const env = {
    YARN_NPM_REGISTRY_SERVER: registry.href,
    YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
    YARN_ENABLE_GLOBAL_CACHE: 'false',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
  };
  const { folder } = await createConsumer({
    dependencies: { typescript: '5.9.3', 'eslint-plugin-lost-fields': undefined },
    files: { ...LOSSY_PROJECT, 'yarn.lock': '' },
    install: [yarn, ...(await installArguments('yarn'))],
    env,
  });
  const { status, stdout, stderr } = await run(yarn, ['lost-fields'], { cwd: folder, env });
  expect(stdout + stderr).toMatch(/`gate` is lost[^]*Checked 1 file in 1 project\.\n$/);
  expect(status).toBe(1);
});
