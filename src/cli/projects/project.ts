import path from 'node:path';
import ts from '../../typescript.cjs';
import { shown } from '../files/paths.js';
import type { Snapshot } from '../files/snapshot.js';
import { matchFiles } from './compiler-internals.js';

export interface Project {
  readonly configPath: string;
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
  /** The configs that it extends. */
  readonly extended: readonly string[];
  /** The configs that it references. */
  readonly references: readonly string[];
}

export interface BrokenProject {
  readonly configPath: string;
  readonly problems: readonly string[];
}

/** "The files list is empty" and "No inputs were found": a project without files is not broken. */
const NO_FILES = [18002, 18003];

function describe({ file, start, messageText }: ts.Diagnostic, cwd: string): string {
  const text = ts.flattenDiagnosticMessageText(messageText, ' ');
  if (!file || start === undefined) return text;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return `${shown(cwd, file.fileName)}:${String(line + 1)}:${String(character + 1)}: ${text}`;
}

export function readProject(configPath: string, snapshot: Snapshot, cwd: string): Project | BrokenProject {
  const text = snapshot.readFile(configPath);
  if (text === undefined) return { configPath, problems: ['The file does not exist.'] };
  const name = configPath.replaceAll(path.sep, '/');
  const source = ts.readJsonConfigFile(name, () => text);
  const host: ts.ParseConfigHost = {
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    fileExists: snapshot.fileExists,
    readFile: snapshot.readFile,
    readDirectory: (...query) => matchFiles(snapshot, ...query),
  };
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, host, path.posix.dirname(name), undefined, name);
  const references = (parsed.projectReferences ?? []).map((each) => path.resolve(ts.resolveProjectReferencePath(each)));
  const problems = [
    ...ts
      .getConfigFileParsingDiagnostics(parsed)
      .filter(({ category, code }) => category === ts.DiagnosticCategory.Error && !NO_FILES.includes(code))
      .map((diagnostic) => describe(diagnostic, cwd)),
    ...references
      .filter((reference) => !snapshot.fileExists(reference))
      .map((reference) => `It references ${shown(cwd, reference)}, which does not exist.`),
    ...parsed.fileNames
      .filter((file) => !file.endsWith('.d.ts') && !snapshot.fileExists(file))
      .map((file) => `It lists ${shown(cwd, file)}, which does not exist.`),
  ];
  if (problems.length > 0) return { configPath, problems };
  return {
    configPath,
    folder: path.dirname(configPath),
    parsed,
    extended: source.extendedSourceFiles ?? [],
    references,
  };
}
