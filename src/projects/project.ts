import path from 'node:path';
import ts from '../core/typescript.cjs';
import { shown } from '../core/paths.js';
import type { Snapshot } from './files/snapshot.js';
import { matchFiles } from './compiler-internals.js';
import { adaptToOwnCompiler } from './other-compiler.js';

/** One tsconfig, as the compiler reads it. */
export interface Project {
  readonly configPath: string;
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
  /** The configs that it extends. */
  readonly extended: readonly string[];
  /** The configs that it references. */
  readonly references: readonly string[];
}

/** As much of a project as could be read. */
export interface BrokenProject extends Project {
  readonly problems: readonly string[];
  /** The configs that it extends or references, but that are not there. */
  readonly missing: readonly string[];
}

/** "The files list is empty" and "No inputs were found": a project without files is not broken. */
const NO_FILES = [18002, 18003];

/** "Cannot read file" and "File not found", which quote the name. */
const NO_SUCH_FILE = [5083, 6053];

function missingFileIn({ code, messageText }: ts.Diagnostic): string | undefined {
  return NO_SUCH_FILE.includes(code)
    ? /'(.*)'/.exec(ts.flattenDiagnosticMessageText(messageText, ' '))?.[1]
    : undefined;
}

function describe({ file, start, messageText }: ts.Diagnostic, cwd: string): string {
  const text = ts.flattenDiagnosticMessageText(messageText, ' ');
  if (!file || start === undefined) return text;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return `${shown(cwd, file.fileName)}:${String(line + 1)}:${String(character + 1)}: ${text}`;
}

export function readProject(configPath: string, snapshot: Snapshot, cwd: string): Project | BrokenProject {
  const text = snapshot.readFile(configPath);
  const folder = path.dirname(configPath);
  const name = configPath.replaceAll(path.sep, '/');
  const source = ts.readJsonConfigFile(name, () => text ?? '{ "files": [] }');
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    fileExists: snapshot.fileExists,
    readFile: snapshot.readFile,
    readDirectory: (...query) => matchFiles(snapshot, ...query),
  };
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, host, path.posix.dirname(name), undefined, name);
  adaptToOwnCompiler(parsed, folder);
  const references = (parsed.projectReferences ?? []).map((each) => path.resolve(ts.resolveProjectReferencePath(each)));
  const errors = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ category, code }) => category === ts.DiagnosticCategory.Error && !NO_FILES.includes(code));
  const absent = references.filter((reference) => !snapshot.fileExists(reference));
  const problems = [
    ...(text === undefined ? ['The file does not exist.'] : []),
    ...errors.map((diagnostic) => describe(diagnostic, cwd)),
    ...absent.map((reference) => `It references ${shown(cwd, reference)}, which does not exist.`),
    ...parsed.fileNames
      .filter((file) => !file.endsWith('.d.ts') && !snapshot.fileExists(file))
      .map((file) => `It lists ${shown(cwd, file)}, which does not exist.`),
  ];
  const project = { configPath, folder, parsed, extended: source.extendedSourceFiles ?? [], references };
  if (problems.length === 0) return project;
  const missing = [...errors.flatMap((error) => missingFileIn(error) ?? []), ...absent];
  return { ...project, problems, missing: missing.map((file) => path.relative(folder, path.resolve(folder, file))) };
}
