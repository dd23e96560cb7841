import { cached } from '../../core/cached.js';
import { CONVENTIONS } from '../../core/conventions.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { memoised, type Tracer } from './tracer.js';

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

// These depend on a file's text alone, so an edit to another file keeps them.
const wordsByFile = new WeakMap<ts.SourceFile, ReadonlySet<string>>();
const namesByFile = new WeakMap<ts.SourceFile, ReadonlyMap<string, ts.Node[]>>();

function wordsIn(file: ts.SourceFile): ReadonlySet<string> {
  return cached(wordsByFile, file, () => new Set(file.text.match(WORD)));
}

const filesByWord = memoised((_tracer: Tracer, program: ts.Program): ReadonlyMap<string, ts.SourceFile[]> => {
  const index = new Map<string, ts.SourceFile[]>();
  for (const file of program.getSourceFiles()) {
    if (file.isDeclarationFile || program.isSourceFileFromExternalLibrary(file)) continue;
    for (const word of wordsIn(file)) {
      const files = index.get(word);
      if (files) files.push(file);
      else index.set(word, [file]);
    }
  }
  return index;
}, new Map());

/** The project's own files that may hold a name. */
export function filesMentioning(tracer: Tracer, name: string): readonly ts.SourceFile[] {
  return filesByWord(tracer, tracer.program).get(name.match(WORD)?.[0] ?? '') ?? [];
}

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
  return CONVENTIONS.testFile.test(node.getSourceFile().fileName);
}
