import type { Repository } from './repository.js';

/** One record of git's raw diff. */
export interface Difference {
  readonly status: string;
  /** The path on the old side, where there was a file. */
  readonly before: string | undefined;
  readonly blobBefore: string | undefined;
  /** The path on the new side, where there is a file. */
  readonly after: string | undefined;
  readonly path: string;
  readonly isSubmodule?: boolean;
}

const SUBMODULE_MODE = '160000';

/** Links and submodules have no text of their own. */
function isFileMode(mode: string): boolean {
  return mode.startsWith('100');
}

/** Runs a plumbing diff, which no user setting alters and which leaves the index alone. */
export function differencesOf(repository: Repository, command: string, args: readonly string[]): Difference[] {
  const fields = repository.fields([command, '--raw', '-z', '--no-abbrev', ...args]).values();
  const nextPath = (): string => repository.pathOf(fields.next().value ?? '');
  const differences: Difference[] = [];
  for (const header of fields) {
    const [oldMode = '', newMode = '', blob, , status = ''] = header.slice(1).split(' ');
    const from = nextPath();
    const to = status.startsWith('R') ? nextPath() : from;
    differences.push({
      status,
      before: isFileMode(oldMode) ? from : undefined,
      blobBefore: isFileMode(oldMode) ? blob : undefined,
      after: isFileMode(newMode) ? to : undefined,
      path: to,
      isSubmodule: newMode === SUBMODULE_MODE,
    });
  }
  return differences;
}
