import { cached, once } from '../../core/cached.js';
import { canonical } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import { importsOf } from '../../projects/compiler-internals.js';
import { mayDeclareGlobals } from '../../projects/deferred-files.js';
import type { Base } from '../git/change.js';
import type { Selection } from './selection.js';

/** The changed files of a program, and all that import one of them, however indirectly. */
function importersOfChanges(program: ts.Program, bases: readonly Base[]): ReadonlySet<ts.SourceFile> {
  const all = program.getSourceFiles();
  const reached = new Set(all.filter(({ fileName }) => bases.some(({ changed }) => changed.has(canonical(fileName)))));
  if ([...reached].some(({ fileName, text }) => mayDeclareGlobals(fileName, text))) return new Set(all);
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const file of all)
    for (const imported of importsOf(program, file)) cached(importers, imported, () => []).push(file);
  for (const file of reached) {
    // A global declaration passes on what it imports to every file.
    if (file.isDeclarationFile && mayDeclareGlobals(file.fileName, file.text)) return new Set(all);
    for (const importer of importers.get(file) ?? []) reached.add(importer);
  }
  return reached;
}

/** Tells which files of a program are selected. */
export function chosenIn(
  program: ts.Program,
  { files, users }: Selection,
  bases: readonly Base[],
): (file: ts.SourceFile) => boolean {
  const importers = once(() => importersOfChanges(program, bases));
  return (file) =>
    files.has(canonical(file.fileName)) || (users.has(canonical(file.fileName)) && importers().has(file));
}
