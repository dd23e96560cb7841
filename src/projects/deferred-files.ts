// A program's cost is mostly that of parsing and binding files which one conversion never looks at. A deferred file
// shows the program its imports alone, and is parsed when the checker or the engine first asks for more.
import { isJavaScript } from '../core/paths.js';
import ts from '../core/typescript.cjs';
import { type FileImports, readImports } from '../syntax/imports/read-imports.js';
import { bindFile } from './compiler-internals.js';

type How = ts.ScriptTarget | ts.CreateSourceFileOptions;

/** The checker gathers these from all files when it starts. */
const DECLARES_GLOBALS =
  /\bdeclare\s+(?:global\b|module\s*['"])|\bexport\s+as\s+namespace\b|resolution-mode|\bglobalThis\.\w+\s*=/;
const COMMONJS = /\brequire\(|\bexports[.\s]/;
/** What is asked of a file by any code that goes on to its tree or its exports. */
const GATES = ['statements', 'endOfFileToken', 'parseDiagnostics', 'symbol'] as const;

const unread = new WeakSet<ts.SourceFile>();
/** The files that a program may still be reading the imports of. Their gates are closed once it is made. */
const deferred = new WeakMap<ts.SourceFile, () => void>();
/** A starting checker asks each file once for its symbol, to look for globals that a deferred file does not have. */
const notYetAsked = new Set<ts.SourceFile>();

/** The opening comments, which hold references and pragmas, and each import in a form that resolves as it does. */
function importsOnly(name: string, text: string, { imports }: FileImports): string {
  const lines = new Set([text.slice(0, ts.getLeadingCommentRanges(text, 0)?.at(-1)?.end ?? 0)]);
  for (const { kind, specifier } of imports) {
    const quoted = JSON.stringify(specifier);
    if (kind === 'import-require' || (kind === 'require' && isJavaScript(name)))
      lines.add(`import _ = require(${quoted});`);
    if (kind === 'import' || kind === 'export' || kind === 'dynamic') lines.add(`import ${quoted};`);
    if (kind === 'dynamic') lines.add(`import(${quoted});`);
  }
  return [...lines, 'export {};'].join('\n');
}

function closeGates(file: ts.SourceFile, text: string, how: How, options: ts.CompilerOptions): void {
  const open = (): void => {
    unread.delete(file);
    for (const gate of GATES) Object.defineProperty(file, gate, { value: undefined, writable: true });
    // What the program has noted on the file is empty on a new one, and stays.
    const parsed = Object.entries(ts.createSourceFile(file.fileName, text, how)).filter(([, value]) => value);
    Object.assign(file, { externalModuleIndicator: undefined, locals: undefined }, Object.fromEntries(parsed));
    bindFile(file, options);
  };
  // Searches read the text. With `locals`, the checker takes the file for bound.
  Object.assign(file, { text, end: text.length, locals: new Map() });
  for (const gate of GATES) {
    const get = (): unknown => {
      if (gate === 'symbol' && notYetAsked.delete(file)) return undefined;
      open();
      return Reflect.get(file, gate);
    };
    Object.defineProperty(file, gate, { get, configurable: true });
  }
}

/** Whether other files may see what a file declares without importing it. */
export function mayDeclareGlobals(name: string, text: string, { isModule }: FileImports): boolean {
  if (name.endsWith('.json')) return false;
  return !(isModule || (isJavaScript(name) && COMMONJS.test(text))) || DECLARES_GLOBALS.test(text);
}

export function isUnread(file: ts.SourceFile): boolean {
  return unread.has(file);
}

/** A file that is parsed on first use, or at once if it may declare globals. */
export function deferredFile(name: string, text: string, how: How, options: ts.CompilerOptions): ts.SourceFile {
  const imports = readImports(name, text);
  if (mayDeclareGlobals(name, text, imports)) return ts.createSourceFile(name, text, how);
  const file = ts.createSourceFile(name, name.endsWith('.json') ? '{}' : importsOnly(name, text, imports), how);
  unread.add(file);
  deferred.set(file, () => {
    closeGates(file, text, how, options);
  });
  return file;
}

/**
 * Binds a program, which gives the nodes their parents. Its deferred files stay unread. Use the result in its place:
 * the program itself is left to the checker, and lists only the files that have been read.
 */
export function bound(program: ts.Program): ts.Program {
  const files = program.getSourceFiles();
  for (const file of files) {
    deferred.get(file)?.();
    deferred.delete(file);
    notYetAsked.add(file);
  }
  try {
    program.getTypeChecker();
  } finally {
    notYetAsked.clear();
  }
  if (!files.some(isUnread)) return program;
  const whole = { ...program };
  // To word the error of an overload that it then drops, the checker would search every file for a type's aliases.
  program.getSourceFiles = () => files.filter((file) => !isUnread(file));
  return whole;
}
