import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { userEnvironment } from '../../e2e/support/run.js';
import { scratchFolder, writeFiles } from '../../support/project.js';

type Files = Record<string, string | Uint8Array>;

/** Git with an identity, and none of the settings of whoever runs the tests. */
export const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export function repositoryAt(folder: string) {
  const env = { ...userEnvironment(), ...GIT_ENVIRONMENT };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  const write = (files: Files) => {
    writeFiles(folder, files);
  };
  const stage = (files: Files = {}) => {
    write(files);
    git('add', '--all');
  };
  const commit = (files: Files = {}) => {
    stage(files);
    git('-c', 'maintenance.auto=false', 'commit', '--no-verify', '--allow-empty', '--message', 'Change');
  };
  return { folder, git, write, stage, commit };
}

/** A repository on `main`, with the files as its first commit if any are given. */
export function repository(files?: Files) {
  const created = repositoryAt(scratchFolder());
  created.git('init', '--initial-branch', 'main');
  if (files) created.commit(files);
  return created;
}

/** The content and time of every file, git's own included. */
export function fingerprint(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => ({ name, stats: statSync(path.join(folder, name)) }))
    .filter(({ stats }) => stats.isFile())
    .map(({ name, stats }) => {
      const hash = createHash('sha256').update(readFileSync(path.join(folder, name)));
      return `${name} ${String(stats.mtimeMs)} ${hash.digest('hex')}`;
    });
}
