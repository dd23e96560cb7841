import path from 'node:path';
import { canonical, isInside, isLockFile, isSourcePath } from '../../core/paths.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import type { Programs } from '../../projects/programs.js';
import type { Project } from '../../projects/project.js';
import { isPrismaPath } from '../../syntax/languages/prisma.js';
import type { Base } from '../git/change.js';

/** What the compiler reads of a package.json. */
const RESOLVING_KEYS = ['name', 'type', 'main', 'types', 'typings', 'typesVersions', 'exports', 'imports'];

function isManifest(file: string): boolean {
  return isLockFile(file) || path.basename(file) === 'package.json';
}

function resolvingPartOf(manifest = '{}'): string {
  try {
    const fields = JSON.parse(manifest) as Record<string, unknown>;
    return JSON.stringify(RESOLVING_KEYS.map((key) => fields[key]));
  } catch {
    return manifest;
  }
}

export function altersImports(manifest: string, before: Snapshot, now: Snapshot): boolean {
  return resolvingPartOf(before.readFile(manifest)) !== resolvingPartOf(now.readFile(manifest));
}

/** A changed tsconfig or package.json that may alter how any import of the project resolves, or what any type means. */
export function changedConfigOf(project: Project, { changed, snapshot }: Base, now: Snapshot): string | undefined {
  const own = [project.configPath, ...project.extended, ...project.references].map(canonical);
  const isAltering = (file: string): boolean =>
    path.basename(file) === 'package.json' && altersImports(file, snapshot, now);
  return own.find((file) => changed.has(file)) ?? [...changed].find(isAltering);
}

function reachesEverything(project: Project, base: Base, now: Snapshot): boolean {
  const renamed = new Set(base.oldPaths.values());
  const isRemoved = (file: string): boolean =>
    isSourcePath(file) && !renamed.has(file) && !now.fileExists(file) && isInside(canonical(project.folder), file);
  return (
    changedConfigOf(project, base, now) !== undefined ||
    [...base.changed].some((file) => isLockFile(file) || isPrismaPath(file) || isRemoved(file))
  );
}

/** Decided without the project's packages and libraries, which are most of the cost of loading it. */
export function reachesProject(project: Project, base: Base, now: Snapshot, programs: Programs): boolean {
  return (
    reachesEverything(project, base, now) ||
    project.parsed.fileNames.some((file) => base.changed.has(canonical(file))) ||
    programs.outline(project.parsed, now).some((file) => base.changed.has(file))
  );
}

/** What a broken project imports is known only in part, so any changed source in its folder may be its own. */
export function reachesBrokenProject(
  project: Project,
  isListedElsewhere: (file: string) => boolean,
  { changed }: Base,
  importsChanged: () => boolean,
): boolean {
  const folder = canonical(project.folder);
  const configs = [project.configPath, ...project.extended, ...project.references].map(canonical);
  const bearsOnIt = (file: string): boolean =>
    isSourcePath(file)
      ? isInside(folder, file) && !isListedElsewhere(file)
      : configs.includes(file) || (isManifest(file) && isInside(path.dirname(file), folder));
  return [...changed].some(bearsOnIt) || importsChanged();
}
