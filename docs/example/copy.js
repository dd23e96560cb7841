import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const BIN = path.join(import.meta.dirname, '../../dist/src/cli/bin.js');

/** Gives `use` a temporary copy of the example, so that the clone never changes. */
export async function withCopy(use) {
  const folder = mkdtempSync(path.join(tmpdir(), 'lost-fields-'));
  try {
    for (const name of ['src', 'tsconfig.json'])
      cpSync(path.join(import.meta.dirname, name), path.join(folder, name), { recursive: true });
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
