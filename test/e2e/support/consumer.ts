import { mkdtempSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { REPOSITORY, writeFiles } from '../../support/project.js';
import { run, type RunResult, runOrThrow } from './run.js';
import { packedTarball } from './tarball.js';

type Files = Record<string, string | Uint8Array>;

export interface ConsumerOptions {
  /** Beside the plugin. `eslint` and `typescript` default to this repository's versions; undefined leaves one out. */
  dependencies?: Record<string, string | undefined>;
  files?: Files;
  /** More keys for package.json, such as `scripts` or `workspaces`. */
  manifest?: Record<string, unknown>;
  /** Where the plugin comes from. Default: the packed tarball. */
  plugin?: string;
  /** The command that installs. */
  install?: readonly [string, ...string[]];
  env?: Record<string, string>;
}

export interface Consumer {
  folder: string;
  write(files: Files): void;
  /** Runs a command that one of the installed packages provides. */
  bin(name: string, args?: readonly string[], env?: Record<string, string>): Promise<RunResult>;
}

export const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'] as const;

export const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [], noEmit: true },
  include: ['src'],
});

export const STANDALONE_CONFIG = `import { defineConfig } from 'eslint/config';
import lostFields from 'eslint-plugin-lost-fields';

export default defineConfig({ plugins: { 'lost-fields': lostFields }, extends: ['lost-fields/standalone'] });
`;

export function installedVersion(name: string, folder = REPOSITORY) {
  const manifest = readFileSync(path.join(folder, 'node_modules', name, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** A project outside the checkout with the plugin installed. It lasts until the run ends, so `beforeAll` may make it. */
export async function createConsumer(options: ConsumerOptions = {}): Promise<Consumer> {
  const folder = mkdtempSync(path.join(inject('runFolder'), 'consumer-'));
  const devDependencies = {
    eslint: installedVersion('eslint'),
    typescript: installedVersion('typescript'),
    'eslint-plugin-lost-fields': options.plugin ?? `file:${await packedTarball()}`,
    ...options.dependencies,
  };
  const manifest = { name: 'consumer', private: true, type: 'module', devDependencies, ...options.manifest };
  writeFiles(folder, { 'package.json': JSON.stringify(manifest, null, 2), ...options.files });
  const [installer, ...args] = options.install ?? NPM_INSTALL;
  await runOrThrow(installer, args, { cwd: folder, env: options.env });
  return {
    folder,
    write(files) {
      writeFiles(folder, files);
    },
    bin: (name, binArgs = [], env) =>
      run(path.join(folder, 'node_modules', '.bin', name), binArgs, { cwd: folder, env }),
  };
}
