// The compiler does not declare these. One that lacks them is not used.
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

const INTERNALS: readonly (keyof CompilerInternals)[] = ['bindSourceFile', 'matchFiles'];

/** The name of something that the engine uses, and that a compiler does not have. */
export function missingInternalOf(api: typeof ts): string | undefined {
  const missing = INTERNALS.find((name) => typeof Reflect.get(api, name) !== 'function');
  return (
    missing ??
    ('parseDiagnostics' in api.createSourceFile('a.ts', '', api.ScriptTarget.Latest) ? undefined : 'parseDiagnostics')
  );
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

export function bindFile(file: ts.SourceFile, options: ts.CompilerOptions): void {
  (ts as unknown as CompilerInternals).bindSourceFile(file, options);
}
