import fs from 'node:fs';
import path from 'node:path';
import { InputError } from './processes.js';

/** A package of the workspace is linked to the copy's version of it, and any other to where it is installed. */
function targetOf(installed, clone, copy) {
  const real = fs.realpathSync(installed);
  const steps = path.relative(clone, real).split(path.sep);
  const isOwn = real.startsWith(clone + path.sep) && !steps.includes('node_modules');
  return isOwn ? path.join(copy, ...steps) : real;
}

function linkEach(folder, clone, copy) {
  fs.mkdirSync(path.join(copy, folder), { recursive: true });
  for (const name of fs.readdirSync(path.join(clone, folder))) {
    const entry = path.join(folder, name);
    // Caches start with a dot. Without a link to them, nothing is written into the clone.
    if (name.startsWith('.') || !fs.existsSync(path.join(clone, entry))) continue;
    if (name.startsWith('@')) linkEach(entry, clone, copy);
    else fs.symlinkSync(targetOf(path.join(clone, entry), clone, copy), path.join(copy, entry), 'junction');
  }
}

/** Lets the copy use the packages that are installed in the clone, beside each package.json among its files. */
export function linkPackages(clone, copy, files) {
  const folders = files
    .filter((file) => path.basename(file) === 'package.json')
    .map((file) => path.join(path.dirname(file), 'node_modules'))
    .filter((folder) => fs.existsSync(path.join(clone, folder)));
  if (folders.length === 0) throw new InputError(`--types needs the clone's packages. Install them in ${clone}.`);
  for (const folder of folders) linkEach(folder, fs.realpathSync(clone), copy);
  fs.mkdirSync(path.join(copy, '.git', 'info'), { recursive: true });
  fs.writeFileSync(path.join(copy, '.git', 'info', 'exclude'), 'node_modules\n');
}
