import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A copy of a project under git, with a field added to one type and staged. */
export function stagedCopyOf(folder, { file, after }) {
  // Outside the repository, whose ESLint config and packages would otherwise apply.
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lost-fields-bench-')));
  process.on('exit', () => fs.rmSync(home, { recursive: true }));
  fs.symlinkSync(path.join(folder, '../../node_modules'), path.join(home, 'node_modules'), 'junction');
  const copy = path.join(home, path.basename(folder));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], {
      cwd: copy,
      stdio: 'pipe',
    });
  fs.cpSync(folder, copy, { recursive: true });
  fs.writeFileSync(path.join(copy, '.gitignore'), 'node_modules\n');
  git('init');
  git('add', '.');
  git('commit', '--no-verify', '--no-gpg-sign', '-m', 'Start');
  const text = fs.readFileSync(path.join(copy, file), 'utf8');
  if (!after.test(text)) throw new Error(`${file} does not match ${after}.`);
  fs.writeFileSync(path.join(copy, file), text.replace(after, '$& category?: string;'));
  git('add', '.');
  return copy;
}
