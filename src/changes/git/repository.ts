import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { canonical } from '../../core/paths.js';
import { UsageError } from '../../core/usage-error.js';

interface Place {
  readonly root: string;
  readonly gitFolder: string;
}

function spawnGit(
  args: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  input = '',
): { output?: Buffer; complaint: string } {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd,
    // Even a command that only reads may otherwise refresh the index.
    env: { ...env, GIT_OPTIONAL_LOCKS: '0' },
    input: input || undefined,
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (error && 'code' in error && error.code === 'ENOENT')
    throw new UsageError(
      '`--staged`, `--changed` and `--since` need git, which is not on the PATH. Install it, or leave them out.',
    );
  if (error && status === null) throw error;
  return { output: status === 0 ? stdout : undefined, complaint: stderr.toString().trim() };
}

function locate(cwd: string, env: NodeJS.ProcessEnv): Place | string {
  const { output, complaint } = spawnGit(['rev-parse', '--show-toplevel', '--absolute-git-dir'], cwd, env);
  const [root, gitFolder] = output?.toString().split(/\r?\n/) ?? [];
  return root && gitFolder ? { root: canonical(root), gitFolder: canonical(gitFolder) } : complaint;
}

/** A hook gets `GIT_DIR`, which makes git take any folder that the hook changes to for the top of the working tree. */
function placeOf(cwd: string): Place {
  const { GIT_DIR, GIT_WORK_TREE, ...unpinned } = process.env;
  const found = locate(cwd, unpinned);
  const isPinned = GIT_DIR !== undefined || GIT_WORK_TREE !== undefined;
  const isSame = typeof found !== 'string' && canonical(path.resolve(found.root, GIT_DIR ?? '')) === found.gitFolder;
  const place = !isPinned || isSame ? found : locate(cwd, process.env);
  if (typeof place !== 'string') return place;
  throw new UsageError(
    `\`--staged\`, \`--changed\` and \`--since\` need a git repository. Run the command inside one, or leave them out.\ngit: ${place}`,
  );
}

/** Read-only access to the repository around a folder. */
export class Repository {
  readonly root: string;
  readonly gitFolder: string;
  private readonly env: NodeJS.ProcessEnv;

  constructor(readonly cwd: string) {
    ({ root: this.root, gitFolder: this.gitFolder } = placeOf(cwd));
    // `GIT_INDEX_FILE` passes through: under `git commit -a` it names the index that is being committed.
    this.env = { ...process.env, GIT_DIR: this.gitFolder, GIT_WORK_TREE: this.root };
  }

  run(args: readonly string[], input?: string): Buffer {
    const { output, complaint } = spawnGit(args, this.root, this.env, input);
    if (!output) throw new UsageError(`\`git ${String(args[0])}\` failed: ${complaint}`);
    return output;
  }

  /** The answer of a command that fails when there is none. */
  ask(args: readonly string[]): string | undefined {
    return spawnGit(args, this.root, this.env).output?.toString().trim();
  }

  /** The fields of a command's `-z` output. */
  fields(args: readonly string[], input?: string): string[] {
    return this.run(args, input).toString().split('\0').slice(0, -1);
  }

  pathOf(name: string): string {
    // Git's names need no normalising, which costs much over all files of a repository.
    return path.sep === '/' && this.root !== '/' ? `${this.root}/${name}` : path.join(this.root, name);
  }
}
