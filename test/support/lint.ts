import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import plugin from '../../src/index.js';
import { REPOSITORY } from './project.js';

/** The files exist only in memory, in a folder from which the repository's packages resolve. */
const FOLDER = path.join(REPOSITORY, 'test', 'in-memory').replaceAll('\\', '/');

const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2022.d.ts'],
  types: [],
  jsx: ts.JsxEmit.Preserve,
  allowJs: true,
  checkJs: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

const filesOnDisk = new Map<string, ts.SourceFile | undefined>();

/** By file names and options. The next such program takes over its list of libraries and its resolved imports. */
const latestPrograms = new Map<string, ts.Program>();

const KEPT_PROGRAMS = 8;

/** One file's text, or several files by name. The first is the one that is linted. */
export type Sources = string | Record<string, string>;

export interface LintOptions {
  preset?: 'recommended' | 'strict' | 'errors';
  rules?: Linter.RulesRecord;
  settings?: unknown;
  compilerOptions?: ts.CompilerOptions;
}

/** With `earlier`, it keeps that program's options and unchanged files, as an editor does. */
export function createProgram(sources: Sources, compilerOptions: ts.CompilerOptions = {}, earlier?: ts.Program) {
  const entries = Object.entries(typeof sources === 'string' ? { 'file.ts': sources } : sources);
  const texts = new Map(entries.map(([name, text]) => [`${FOLDER}/${name}`, text]));
  const options = earlier?.getCompilerOptions() ?? { ...COMPILER_OPTIONS, ...compilerOptions };
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) => name.startsWith(FOLDER) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      const text = texts.get(name);
      const known = earlier?.getSourceFile(name);
      if (text !== undefined) return known?.text === text ? known : ts.createSourceFile(name, text, version, true);
      if (!filesOnDisk.has(name)) filesOnDisk.set(name, disk.getSourceFile(name, version));
      return filesOnDisk.get(name);
    },
  };
  const rootNames = [...texts.keys()];
  const key = JSON.stringify([rootNames, options]);
  const program = ts.createProgram(rootNames, options, host, latestPrograms.get(key));
  if (latestPrograms.size > KEPT_PROGRAMS) latestPrograms.clear();
  latestPrograms.set(key, program);
  return program;
}

export function compileErrors(sources: Sources, compilerOptions?: ts.CompilerOptions) {
  return errorsIn(createProgram(sources, compilerOptions));
}

function errorsIn(program: ts.Program) {
  const files = program.getRootFileNames().map((name) => program.getSourceFile(name));
  return files
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

/** Lints with the real ESLint and parser, under `strict` unless told otherwise. */
export function lint(sources: Sources, options: LintOptions = {}) {
  return lintProgram(createProgram(sources, options.compilerOptions), options);
}

function lintProgram(program: ts.Program, { preset = 'strict', rules = {}, settings }: LintOptions = {}) {
  const [filename = ''] = program.getRootFileNames();
  const config: Linter.Config[] = [
    plugin.configs[preset],
    {
      files: ['**/*.{ts,tsx,js}'],
      languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: FOLDER } },
      settings: { 'lost-fields': settings },
      rules,
    },
  ];
  return new Linter({ cwd: FOLDER }).verify(program.getSourceFile(filename)?.text ?? '', config, filename);
}

/** What `lint` and `compileErrors` give, from one program. */
export function lintAndCompile(sources: Sources, options: LintOptions = {}) {
  const program = createProgram(sources, options.compilerOptions);
  // In this order, the rules meet a checker that has worked nothing out yet, as they do for users.
  const messages = lintProgram(program, options);
  return { messages, errors: errorsIn(program) };
}

/** `lost lines[].price` for each finding, and the whole text of any other message. */
export function summarise(messages: readonly Linter.LintMessage[]) {
  return messages
    .map(({ message }) => {
      const [, field, verb] =
        /^`(.*?)` (?:is (?=lost|unused|unset|crossed))?(lost|unused|unset|crossed|leaks):/s.exec(message) ?? [];
      return field === undefined ? message : `${verb === 'leaks' ? 'leaked' : String(verb)} ${field}`;
    })
    .sort();
}

/** The findings in code that must compile, sorted. */
export function findings(sources: Sources, options: LintOptions = {}) {
  const { messages, errors } = lintAndCompile(sources, options);
  if (errors.length > 0) throw new Error(`The code under test does not compile:\n${errors.join('\n')}`);
  return summarise(messages);
}
