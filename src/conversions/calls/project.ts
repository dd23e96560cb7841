import { cached } from '../../core/cached.js';
import { isTestPath } from '../../core/paths.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { Codebase } from '../../syntax/codebase.js';
import { looseName } from '../../syntax/names.js';
import { memoised, type Tracer } from './tracer.js';

// This depends on a file's text alone, so an edit to another file keeps it.
const namesByFile = new WeakMap<ts.SourceFile, ReadonlyMap<string, ts.Node[]>>();

const codebaseOf = memoised((_tracer: Tracer, program: ts.Program): Codebase | undefined => {
  const own = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
  // In a script `end-start` is two names, where the loose spelling would join them.
  const readFile = (path: string): string | undefined => program.getSourceFile(path)?.text.replaceAll('-', ' ');
  return new Codebase({ files: own.map(({ fileName }) => fileName), readFile });
}, undefined);

/** The project's own files that may hold a name. */
export const filesMentioning = memoised((tracer: Tracer, name: string): readonly ts.SourceFile[] => {
  const [word = ''] = /[\p{ID_Continue}$]+/u.exec(name) ?? [];
  const exact = new RegExp(String.raw`(?<![\w$])${word.replaceAll('$', '\\$')}(?![\w$])`);
  const paths = codebaseOf(tracer, tracer.program)?.pathsMentioning(looseName(word)) ?? [];
  return [...paths].flatMap((path) => tracer.program.getSourceFile(path) ?? []).filter(({ text }) => exact.test(text));
}, []);

function namesIn(file: ts.SourceFile): Map<string, ts.Node[]> {
  const byText = new Map<string, ts.Node[]>();
  for (const node of descendantsOf(file)) {
    const isName = ts.isIdentifier(node) || ts.isPrivateIdentifier(node) || ts.isStringLiteralLike(node);
    if (isName) cached(byText, node.text, () => []).push(node);
  }
  return byText;
}

/** Each identifier and string of the project that spells a name. */
export function* spellingsOf(tracer: Tracer, name: string): Generator<ts.Node> {
  for (const file of filesMentioning(tracer, name))
    yield* cached(namesByFile, file, () => namesIn(file)).get(name) ?? [];
}

export function isInTestFile(node: ts.Node): boolean {
  return isTestPath(node.getSourceFile().fileName);
}
