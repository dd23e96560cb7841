import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { NPM_INSTALL } from './consumer.js';
import { runOrThrow } from './run.js';

const PACKAGES = { pnpm: 'pnpm@10.34.10', yarn: '@yarnpkg/cli-dist@4.18.1' };

/** Installs a package manager in a folder of its own, and gives the path of its command. */
export async function packageManager(command: keyof typeof PACKAGES) {
  const cwd = mkdtempSync(path.join(inject('runFolder'), 'tool-'));
  await runOrThrow(NPM_INSTALL[0], [...NPM_INSTALL.slice(1), '--prefix', cwd, PACKAGES[command]], { cwd });
  return path.join(cwd, 'node_modules', '.bin', command);
}
