import { cached, once } from '../../core/cached.js';
import { canonical } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import { importsOf } from '../../projects/compiler-internals.js';
import { mayDeclareGlobals } from '../../projects/deferred-files.js';
import type { Selection } from './selection.js';

type Importers = ReadonlyMap<ts.SourceFile, readonly ts.SourceFile[]>;

function importersIn(program: ts.Program): Importers {
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const file of program.getSourceFiles())
    for (const imported of importsOf(program, file)) cached(importers, imported, () => []).push(file);
  return importers;
}

/** The files that can see what `homes` declare: those that import them, however indirectly, or all. */
function seeing(homes: readonly ts.SourceFile[], importers: Importers): Set<ts.SourceFile> | 'all' {
  const reached = new Set(homes);
  for (const file of reached) {
    // A global declaration passes on what it imports to every file.
    if ((file.isDeclarationFile || homes.includes(file)) && mayDeclareGlobals(file.fileName, file.text)) return 'all';
    for (const importer of importers.get(file) ?? []) reached.add(importer);
  }
  return reached;
}

/** Tells which files of a program are selected. */
export function chosenIn(program: ts.Program, { files, users }: Selection): (file: ts.SourceFile) => boolean {
  const importers = once(() => importersIn(program));
  const byHome = new Map<string, ReturnType<typeof seeing>>();
  const filesAt = (home: string): ts.SourceFile[] =>
    program.getSourceFiles().filter(({ fileName }) => canonical(fileName) === home);
  return (file) =>
    files.has(canonical(file.fileName)) ||
    [...(users.get(canonical(file.fileName)) ?? [])].some((home) => {
      const seers = cached(byHome, home, () => seeing(filesAt(home), importers()));
      return seers === 'all' || seers.has(file);
    });
}
