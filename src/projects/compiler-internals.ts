// The compiler has these in every version that the engine can drive, but does not declare them.
import ts from '../core/typescript.cjs';
import { canonical } from '../core/paths.js';
import type { Entries, Snapshot } from './files/snapshot.js';

type Globs = readonly string[] | undefined;

interface CompilerInternals {
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void;
  matchFiles(
    folder: string,
    extensions: Globs,
    excludes: Globs,
    includes: Globs,
    useCaseSensitiveFileNames: boolean,
    currentDirectory: string,
    depth: number | undefined,
    entriesOf: (folder: string) => Entries,
    realpath: (file: string) => string,
  ): string[];
}

type Visit = (resolution: ts.ResolvedModuleWithFailedLookupLocations | undefined) => void;

/** Since TypeScript 5.3 the program keeps what imports resolve to. Before, each file did. */
interface ProgramInternals {
  forEachResolvedModule?(visit: Visit, file: ts.SourceFile): void;
}

interface FileInternals {
  readonly resolvedModules?: { forEach(visit: Visit): void };
}

/** Makes a program read a referenced project's sources, as editors do, rather than output that may not be built. */
export const READS_REFERENCED_SOURCES = { useSourceOfProjectReferenceRedirect: (): boolean => true };

/** `ts.sys.readDirectory` for a snapshot. */
export function matchFiles(
  snapshot: Snapshot,
  folder: string,
  extensions?: Globs,
  excludes?: Globs,
  includes?: Globs,
  depth?: number,
): string[] {
  const { useCaseSensitiveFileNames: isExact } = ts.sys;
  const internals = ts as unknown as CompilerInternals;
  return internals.matchFiles(
    folder,
    extensions,
    excludes,
    includes,
    isExact,
    folder,
    depth,
    snapshot.entriesOf,
    canonical,
  );
}

/** The files of a program that one of its files imports, in any way. */
export function importsOf(program: ts.Program, file: ts.SourceFile): ts.SourceFile[] {
  const imported: ts.SourceFile[] = [];
  const visit: Visit = (resolution) => {
    const name = resolution?.resolvedModule?.resolvedFileName;
    const target = name === undefined ? undefined : program.getSourceFile(name);
    if (target) imported.push(target);
  };
  (program as ProgramInternals).forEachResolvedModule?.(visit, file);
  (file as FileInternals).resolvedModules?.forEach(visit);
  return imported;
}

export function bindFile(file: ts.SourceFile, options: ts.CompilerOptions): void {
  (ts as unknown as CompilerInternals).bindSourceFile(file, options);
}
