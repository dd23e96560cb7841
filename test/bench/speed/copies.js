import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A folder with copies of some projects of the corpus, which find its packages. */
export function workspaceOf(folders) {
  // Outside the repository, whose ESLint config and packages would otherwise apply.
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lost-fields-bench-')));
  process.on('exit', () => fs.rmSync(home, { recursive: true }));
  fs.symlinkSync(path.join(folders[0], '../../node_modules'), path.join(home, 'node_modules'), 'junction');
  for (const folder of folders) fs.cpSync(folder, path.join(home, path.basename(folder)), { recursive: true });
  return home;
}

/** A copy of a project under git, with `text` staged behind the match of `after`. */
export function stagedCopyOf(folder, { file, after, text }) {
  const copy = path.join(workspaceOf([folder]), path.basename(folder));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], {
      cwd: copy,
      stdio: 'pipe',
    });
  fs.writeFileSync(path.join(copy, '.gitignore'), 'node_modules\n');
  git('init');
  git('add', '.');
  git('commit', '--no-verify', '--no-gpg-sign', '-m', 'Start');
  const before = fs.readFileSync(path.join(copy, file), 'utf8');
  if (!after.test(before)) throw new Error(`${file} does not match ${after}.`);
  fs.writeFileSync(path.join(copy, file), before.replace(after, `$& ${text}`));
  git('add', '.');
  return copy;
}
