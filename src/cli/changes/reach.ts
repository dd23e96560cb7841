import path from 'node:path';
import { cached } from '../../cached.js';
import ts from '../../typescript.cjs';
import { canonical, isInside, isSourcePath } from '../files/paths.js';
import type { Snapshot } from '../files/snapshot.js';
import type { Base } from '../git/change.js';
import { isLockFile } from '../git/relevance.js';
import { importsOf } from '../projects/compiler-internals.js';
import type { Programs } from '../projects/programs.js';
import type { Project } from '../projects/project.js';

const AUGMENTATION = /\bdeclare\s+(?:global\b|module\s*['"])/;

function isManifest(file: string): boolean {
  return isLockFile(file) || path.basename(file) === 'package.json';
}

/** A changed file that may alter how any import of the project resolves, or what any type means. */
export function changedConfigOf(project: Project, { changed }: Base): string | undefined {
  const own = [project.configPath, ...project.extended, ...project.references].map(canonical);
  return own.find((file) => changed.has(file)) ?? [...changed].find(isManifest);
}

function reachesEverything(project: Project, base: Base, now: Snapshot): boolean {
  const renamed = new Set(base.oldPaths.values());
  const isRemoved = (file: string): boolean =>
    isSourcePath(file) && !renamed.has(file) && !now.fileExists(file) && isInside(canonical(project.folder), file);
  return changedConfigOf(project, base) !== undefined || [...base.changed].some(isRemoved);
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
  now: Snapshot,
  programs: Programs,
): boolean {
  const folder = canonical(project.folder);
  const configs = [project.configPath, ...project.extended, ...project.references].map(canonical);
  const bearsOnIt = (file: string): boolean =>
    isSourcePath(file)
      ? isInside(folder, file) && !isListedElsewhere(file)
      : configs.includes(file) || (isManifest(file) && isInside(path.dirname(file), folder));
  return [...changed].some(bearsOnIt) || programs.outline(project.parsed, now).some((file) => changed.has(file));
}

function closure(starts: Iterable<ts.SourceFile>, next: (file: ts.SourceFile) => ts.SourceFile[]): Set<ts.SourceFile> {
  const reached = new Set(starts);
  for (const file of reached) for (const other of next(file)) reached.add(other);
  return reached;
}

function isGlobal(file: ts.SourceFile): boolean {
  const isScript = !ts.isExternalModule(file) && isSourcePath(file.fileName) && file.statements.length > 0;
  return isScript || AUGMENTATION.test(file.text);
}

/** Whether the old text of a file had a hold on other files that the import graph no longer shows. */
function hasLetGo(file: ts.SourceFile, oldText: string | undefined): boolean {
  if (oldText === undefined) return false;
  const { importedFiles } = ts.preProcessFile(oldText, true, true);
  return AUGMENTATION.test(oldText) || importedFiles.some(({ fileName }) => !file.text.includes(fileName));
}

/** The files whose findings may differ from the base's. */
export function reachedFiles(program: ts.Program, project: Project, base: Base, now: Snapshot): Set<ts.SourceFile> {
  const files = program.getSourceFiles();
  if (reachesEverything(project, base, now)) return new Set(files);
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const file of files)
    for (const imported of importsOf(program, file)) cached(importers, imported, () => []).push(file);
  const changed = files.filter(({ fileName }) => base.changed.has(canonical(fileName)));
  const dependents = closure(changed, (file) => importers.get(file) ?? []);
  const oldTextOf = ({ fileName }: ts.SourceFile): string | undefined =>
    base.snapshot.readFile(base.oldPaths.get(canonical(fileName)) ?? fileName);
  if ([...dependents].some(isGlobal) || changed.some((file) => hasLetGo(file, oldTextOf(file)))) return new Set(files);
  // A helper is judged together with its callers, so a change also reaches what its dependents import.
  return closure(dependents, (file) => importsOf(program, file));
}
