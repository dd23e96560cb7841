// Compiles into an emptied dist/, so that the output of a removed source file is never packed.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';
import path from 'node:path';
import { buildBundles } from './bundles.js';
import { buildVendor } from './vendor.js';

const root = path.dirname(import.meta.dirname);
const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');

for (const folder of ['src', 'rules']) rmSync(path.join(root, 'dist', folder), { recursive: true, force: true });
await buildVendor();
// Standard output stays empty, because `npm pack --json` shares it.
const { status } = spawnSync(process.execPath, [tsc, '--noEmitOnError'], { cwd: root, stdio: ['ignore', 2, 2] });
if (status === 0) await buildBundles();
process.exitCode = status ?? 1;
