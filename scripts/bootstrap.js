// Makes a fresh clone ready to run: installs if packages are missing, and builds if dist/ is missing or stale.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import process from 'node:process';

const root = path.dirname(import.meta.dirname);

function run(command) {
  // On Windows, npm is a batch file that only a shell can start.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.every((name) => existsSync(path.join(root, 'node_modules', name)));
}

function changedAt(file) {
  return statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isBuilt() {
  // Folders count too: removing a file changes only its folder.
  const sources = ['src', 'rules'].flatMap((folder) => [
    folder,
    ...readdirSync(path.join(root, folder), { recursive: true }).map((name) => path.join(folder, name)),
  ]);
  const builtAt = changedAt('dist/src/index.js');
  return ['tsconfig.json', ...sources].every((source) => changedAt(source) <= builtAt);
}

if (!isInstalled()) run('npm ci --include=dev --ignore-scripts');
if (!isBuilt()) run('npm run --silent build');
