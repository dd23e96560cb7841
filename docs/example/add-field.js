import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { BIN, withCopy } from './copy.js';

/** The new line, and the line that it follows. */
const EDIT = { file: 'src/model.ts', after: '  coupon: string | null;', line: '  giftNote?: string;' };

/** None of the user's git settings, and nothing that points git at another repository, as a hook's variables do. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
};

function commitAll(cwd) {
  const identity = ['-c', 'user.name=Example', '-c', 'user.email=example@example.com'];
  for (const args of [['init'], ['add', '--all'], ['commit', '--message', 'The shop']])
    execFileSync('git', [...identity, ...args], { cwd, env: ENVIRONMENT, stdio: 'pipe' });
}

/** Commits a copy of the example, adds a field, and runs the command. Gives what the terminal would show. */
export function addFieldStory(hasColour) {
  const paint = (code, text) => (hasColour ? `\u001b[${code}m${text}\u001b[0m` : text);
  return withCopy((cwd) => {
    commitAll(cwd);
    const target = path.join(cwd, EDIT.file);
    writeFileSync(target, readFileSync(target, 'utf8').replace(EDIT.after, `${EDIT.after}\n${EDIT.line}`));
    const env = { ...ENVIRONMENT, FORCE_COLOR: hasColour ? '1' : '0', NO_COLOR: undefined };
    const run = spawnSync(process.execPath, [BIN, '--changed'], { cwd, env, encoding: 'utf8' });
    if (run.status !== 0 && run.status !== 1) throw new Error(run.stderr.trim());
    return [
      paint(2, '# An order gets a new field, and TypeScript has no complaint.'),
      `${EDIT.file}  ${paint(32, `+ ${EDIT.line.trim()}`)}`,
      '',
      paint(1, '$ npx lost-fields --changed'),
      run.stdout.trimEnd(),
    ].join('\n');
  });
}
