import ts from '../../../core/typescript.cjs';
import type { Past } from '../../compare/past.js';
import { changedConfigOf } from '../../compare/reach.js';
import { canonical, isInside, isSourcePath } from '../../../core/paths.js';
import { importsOf } from '../../../projects/compiler-internals.js';
import { ReachesTooFar } from '../budget.js';
import type { References } from '../spread/references.js';
import { isOpaque } from './sections.js';

/** A file as the project had it at the base, and as it has it now. A renamed file is a removed and an added one. */
export interface Versions {
  readonly before: ts.SourceFile | undefined;
  readonly after: ts.SourceFile | undefined;
}

const AUGMENTATION = /\bdeclare\s+(?:global\b|module\s*['"])/;
const BARE_IMPORT = /^(?:import\s*['"]|\/\/\/\s*<reference).*/gm;

/** Its declarations reach code that does not import it. */
function isGlobal(file: ts.SourceFile | undefined): boolean {
  if (!file || !isSourcePath(file.fileName)) return false;
  const isModule = ts.isExternalModule(file) || (isOpaque(file) && /\b(?:exports|require)\b/.test(file.text));
  return (!isModule && file.statements.length > 0) || AUGMENTATION.test(file.text);
}

function changedVersionsOf({ base, present }: Past, references: References): Versions[] {
  const files = new Map(references.files.map((file) => [canonical(file.fileName), file]));
  return [...base.changed].flatMap((name) => {
    const after = files.get(name);
    if (!after && (!isSourcePath(name) || present.snapshot.fileExists(name))) return [];
    const text = base.snapshot.readFile(name);
    const before = text === undefined ? undefined : ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
    // A script that another project has lost is nothing to this one.
    return !after && isGlobal(before) && !isInside(canonical(present.project.folder), name) ? [] : { before, after };
  });
}

/** Whether the imports of the changed files may have brought unchanged ones into the program, or taken them out. */
function mayAlterFileSet(past: Past, references: References, versions: readonly Versions[]): boolean {
  const { program } = past.present;
  const listed = new Set(program.getRootFileNames());
  const isHeldAnyway = (file: ts.SourceFile): boolean =>
    listed.has(file.fileName) ||
    past.isChanged(file) ||
    references.importersOf(file).some((each) => !past.isChanged(each));
  const importsIn = (file: ts.SourceFile | undefined): string[] =>
    ts.preProcessFile(file?.text ?? '', true, true).importedFiles.map(({ fileName }) => fileName);
  return versions.some(({ before, after }) => {
    if (before?.text.match(BARE_IMPORT)?.join() !== after?.text.match(BARE_IMPORT)?.join()) return true;
    if (!after || importsOf(program, after).every(isHeldAnyway)) return false;
    const known = new Set(importsIn(before));
    return importsIn(after).some((name) => !known.has(name));
  });
}

/** The files that differ for a project. It throws when that may change the meaning of any other. */
export function versionsOf(past: Past, references: References): Versions[] {
  const { project, program, snapshot } = past.present;
  if (changedConfigOf(project, past.base, snapshot) !== undefined) throw new ReachesTooFar();
  const versions = changedVersionsOf(past, references);
  if (versions.some(({ before, after }) => isGlobal(before) || isGlobal(after))) throw new ReachesTooFar();
  if (!mayAlterFileSet(past, references, versions)) return versions;
  const onlyIn = (one: ts.Program, other: ts.Program): ts.SourceFile[] =>
    one.getSourceFiles().filter((file) => !past.isChanged(file) && !other.getSourceFile(file.fileName));
  const [came, went] = [onlyIn(program, past.program), onlyIn(past.program, program)];
  if ([...came, ...went].some(isGlobal)) throw new ReachesTooFar();
  const own = new Set(references.files);
  return [...versions, ...came.filter((file) => own.has(file)).map((after) => ({ before: undefined, after }))];
}
