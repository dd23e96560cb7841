import { spawnSync } from 'node:child_process';
import { isInside, repositoryRootOf } from '../../core/paths.js';

/** The files less those that git ignores. Outside a repository, or without git, it is all of them. */
export function withoutIgnored(files: readonly string[], cwd: string): string[] {
  const root = repositoryRootOf(cwd);
  const inside = files.filter((file) => isInside(root, file));
  if (inside.length === 0) return [...files];
  const options = { cwd: root, input: inside.join('\0'), encoding: 'utf8', maxBuffer: Infinity } as const;
  // Without the index, a path in a submodule is no error.
  const { stdout } = spawnSync('git', ['check-ignore', '--no-index', '--stdin', '-z'], options);
  const ignored = new Set((stdout as string | null)?.split('\0'));
  return files.filter((file) => !ignored.has(file));
}
