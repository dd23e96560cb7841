import path from 'node:path';
import { cached } from '../core/cached.js';
import type ts from '../core/typescript.cjs';

/** Each new root costs a new program, so after this many, all the files that may follow are added at once. */
const SINGLE_ROOTS = 3;

interface Service {
  programFor(file: string, text: string): ts.Program | undefined;
}

function readConfig(
  api: typeof ts,
  configPath: string | undefined,
): Pick<ts.ParsedCommandLine, 'options' | 'fileNames'> {
  const host = { ...api.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = configPath === undefined ? undefined : api.getParsedCommandLineOfConfigFile(configPath, {}, host);
  // A config that only holds references says nothing about how to resolve an import.
  const isSolution = !parsed || (parsed.fileNames.length === 0 && !!parsed.projectReferences);
  const standard = { module: api.ModuleKind.ESNext, moduleResolution: api.ModuleResolutionKind.Bundler, strict: true };
  const options = isSolution ? { ...standard, target: api.ScriptTarget.ESNext, ...parsed?.options } : parsed.options;
  return { options: { ...options, allowJs: true }, fileNames: parsed?.fileNames ?? [] };
}

function createService(api: typeof ts, configPath: string | undefined, folder: string): Service {
  const { options, fileNames } = readConfig(api, configPath);
  const listed = new Set(fileNames);
  const globals = fileNames.filter((name) => name.endsWith('.d.ts'));
  const roots = new Set<string>();
  let open = { file: '', text: '' };
  // The text that ESLint has may not be saved. Where it is, the version stays, and with it the program.
  let unsaved: string | undefined;
  const service = api.createLanguageService({
    ...api.sys,
    useCaseSensitiveFileNames: () => api.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: api.getDefaultLibFilePath,
    getScriptFileNames: () => [...roots, ...globals],
    getScriptVersion: (name) =>
      (name === open.file ? unsaved : undefined) ?? String(api.sys.getModifiedTime?.(name)?.getTime()),
    getScriptSnapshot(name) {
      const text = name === open.file ? open.text : api.sys.readFile(name);
      return text === undefined ? undefined : api.ScriptSnapshot.fromString(text);
    },
  });
  return {
    programFor(file, text) {
      open = { file, text };
      unsaved = api.sys.readFile(file) === text ? undefined : `text ${text}`;
      if (!roots.has(file) && roots.size === SINGLE_ROOTS && configPath !== undefined) {
        for (const name of api.sys.readDirectory(folder, ['.ts', '.tsx', '.mts', '.cts'], [], ['**/*']))
          if (
            !listed.has(name) &&
            api.findConfigFile(path.dirname(name), (each) => api.sys.fileExists(each)) === configPath
          )
            roots.add(name);
      }
      roots.add(file);
      return service.getProgram();
    },
  };
}

/** Types for the files that no tsconfig includes, such as tests, by the options of the nearest one. */
export class OutsidePrograms {
  private readonly services = new Map<string, Service>();

  constructor(private readonly api: typeof ts) {}

  programFor(filePath: string, text: string): ts.Program | undefined {
    const { api } = this;
    const file = path.resolve(filePath).replaceAll(path.sep, '/');
    const configPath = api.findConfigFile(path.posix.dirname(file), (name) => api.sys.fileExists(name));
    const folder = configPath === undefined ? process.cwd() : path.dirname(configPath);
    return cached(this.services, configPath ?? '', () => createService(api, configPath, folder)).programFor(file, text);
  }
}
