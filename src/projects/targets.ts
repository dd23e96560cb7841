import path from 'node:path';
import { UsageError } from '../core/usage-error.js';
import { canonical, isComponent, isInside, shown } from '../core/paths.js';
import type { Snapshot } from './files/snapshot.js';
import type { Project } from './project.js';

function covers(target: string, file: string): boolean {
  return isInside(target, file) || isInside(canonical(target), canonical(file));
}

export function resolveTarget(given: string, cwd: string, snapshot: Snapshot): string {
  const target = path.resolve(cwd, given);
  if (/^[jt]sconfig.*\.json$/.test(path.basename(target)))
    throw new UsageError(`${given} is a config, not a source file. Use \`--project ${given}\`.`);
  if (snapshot.fileExists(target) || snapshot.directoryExists(target)) return target;
  const remedy = /[*?{]/.test(given) ? 'Name files or folders, not globs.' : 'Check its spelling.';
  throw new UsageError(`${given} does not exist. ${remedy}`);
}

/** The paths on the command line. None at all selects everything. */
export class Targets {
  readonly paths: readonly string[];
  private readonly unmatched: Set<string>;

  constructor(
    given: readonly string[],
    private readonly cwd: string,
    snapshot: Snapshot,
  ) {
    this.paths = given.map((name) => resolveTarget(name, cwd, snapshot));
    this.unmatched = new Set(this.paths);
  }

  covers(file: string): boolean {
    return this.paths.length === 0 || this.paths.some((target) => covers(target, file));
  }

  /** Whether a file of a project is selected. Remembers which paths have led to a file. */
  select(file: string): boolean {
    const covering = this.paths.filter((target) => covers(target, file));
    for (const target of covering) this.unmatched.delete(target);
    return this.paths.length === 0 || covering.length > 0;
  }

  /** A path that holds only components is no mistake, and the summary accounts for it. */
  assertAllMatched(projects: readonly Project[], unlisted: readonly string[]): void {
    for (const file of unlisted.filter(isComponent)) this.select(file);
    const [target] = this.unmatched;
    if (target === undefined) return;
    const nearest = projects.findLast(({ folder }) => covers(folder, target)) ?? projects[0];
    const config = nearest ? shown(this.cwd, nearest.configPath) : 'a tsconfig';
    throw new UsageError(
      `no project has a source file at ${shown(this.cwd, target)}. ` +
        `Add it to \`include\` in ${config}, or name its config with \`--project\`.`,
    );
  }
}
