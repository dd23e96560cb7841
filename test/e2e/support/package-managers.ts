import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { NPM_INSTALL } from './consumer.js';
import { runOrThrow } from './run.js';

/** Installs a package manager in a folder of its own, and gives the path of its command. */
export async function packageManager(spec: string, command: string) {
  const cwd = mkdtempSync(path.join(inject('runFolder'), 'tool-'));
  await runOrThrow(NPM_INSTALL[0], [...NPM_INSTALL.slice(1), '--prefix', cwd, spec], { cwd });
  return path.join(cwd, 'node_modules', '.bin', command);
}
