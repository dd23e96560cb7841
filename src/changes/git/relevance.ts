import path from 'node:path';
import { isSourcePath } from '../../core/paths.js';
import { isPrismaPath } from '../../syntax/languages/prisma.js';

const LOCK_FILES = new Set([
  'package-lock.json',
  'npm-shrinkwrap.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'bun.lock',
  'bun.lockb',
]);

export function isLockFile(file: string): boolean {
  return LOCK_FILES.has(path.basename(file));
}

/** Whether a file can bear on a finding. Any JSON file may be a tsconfig's base, or be imported. */
export function isRelevant(file: string): boolean {
  return isSourcePath(file) || isPrismaPath(file) || /\.jsonc?$/.test(file) || isLockFile(file);
}
