import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** A copy of a project under git, beside the original, with a field added to one type and staged. */
export function stagedCopyOf(folder, { file, after }) {
  const copy = `${folder}-staged`;
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], {
      cwd: copy,
      stdio: 'pipe',
    });
  fs.rmSync(copy, { recursive: true, force: true });
  fs.cpSync(folder, copy, { recursive: true });
  fs.writeFileSync(path.join(copy, '.gitignore'), 'node_modules\n');
  git('init');
  git('add', '.');
  git('commit', '--no-verify', '--no-gpg-sign', '-m', 'Start');
  const text = fs.readFileSync(path.join(copy, file), 'utf8');
  if (!after.test(text)) throw new Error(`${file} does not match ${after}.`);
  fs.writeFileSync(path.join(copy, file), text.replace(after, '$& addedField?: string;'));
  git('add', '.');
  return copy;
}
