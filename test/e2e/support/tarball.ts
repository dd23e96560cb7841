import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';
import { REPOSITORY } from '../../support/project.js';
import { runOrThrow } from './run.js';

const NOT_IN_A_CLONE = new Set(['node_modules', 'dist', '.git', '.bench']);

/** Copies the checkout as a fresh clone would have it, with uncommitted changes. */
export function copyCheckout(destination: string) {
  cpSync(REPOSITORY, destination, { recursive: true, filter: (file) => !NOT_IN_A_CLONE.has(path.basename(file)) });
}

/** Packing rebuilds dist/, which other tests are running from, so it happens in a copy. */
async function pack(folder: string, tarball: string) {
  copyCheckout(folder);
  symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  const name = await runOrThrow('npm', ['pack', '--silent'], { cwd: folder });
  renameSync(path.join(folder, name.trim()), tarball);
}

/** The path of the packed plugin. The first worker to ask packs it, and the others wait. */
export async function packedTarball() {
  const folder = path.join(inject('runFolder'), 'pack');
  const tarball = path.join(inject('runFolder'), 'eslint-plugin-lost-fields.tgz');
  const failure = path.join(inject('runFolder'), 'pack-failure.txt');
  const isFirst = mkdirSync(folder, { recursive: true }) !== undefined;
  if (isFirst) {
    await pack(folder, tarball).catch((error: unknown) => {
      writeFileSync(failure, String(error));
    });
  }
  while (!existsSync(tarball)) {
    if (existsSync(failure)) throw new Error(readFileSync(failure, 'utf8'));
    await setTimeout(200);
  }
  return tarball;
}
