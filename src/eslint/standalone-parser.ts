import { existsSync } from 'node:fs';
import path from 'node:path';
import type { ParserOptions } from '@typescript-eslint/parser';
import type { Linter } from 'eslint';
import { PACKAGE_VERSION } from '../core/package-info.js';
import { leavesTypesToUs } from '../core/presets.js';
import type ts from '../core/typescript.cjs';
import { findInstalled, foldersForLinting } from '../projects/compiler/installed.js';
import { createParser, type Parser } from '../projects/compiler/parser.js';
import { canDrive, compilerForLinting } from '../projects/compiler/select.js';
import { OutsidePrograms } from './outside-programs.js';

interface Loaded {
  readonly parser: Parser;
  readonly api: typeof ts;
  readonly outside: OutsidePrograms;
  /** False where the project's tsconfig is written for a compiler that the parser cannot use. The rules say so. */
  readonly givesTypes: boolean;
}

let loaded: Loaded | undefined;

/** On first use, because reading a config, as the command does, should not load a compiler. */
function load(file?: string): Loaded {
  if (loaded) return loaded;
  const installed = findInstalled('typescript', foldersForLinting(file));
  const compiler = compilerForLinting(file);
  const api = compiler.require('typescript') as typeof ts;
  return (loaded = {
    api,
    parser: createParser(compiler),
    outside: new OutsidePrograms(api),
    givesTypes: !installed || canDrive(installed.version),
  });
}

/** The project service looks for a tsconfig no higher than this, and by default that is where ESLint was started. */
function outermostProjectAround(folder: string): string | undefined {
  const parent = path.dirname(folder);
  const outer = parent === folder ? undefined : outermostProjectAround(parent);
  return outer ?? (existsSync(path.join(folder, 'tsconfig.json')) ? folder : undefined);
}

export function parseForESLint(text: string, options: ParserOptions = {}): ReturnType<Parser['parseForESLint']> {
  const { parser, outside, givesTypes } = load(options.filePath);
  const given = leavesTypesToUs(options) ? { ...options, projectService: true } : options;
  const untyped = { ...given, project: false, projectService: false, programs: null };
  if (!givesTypes) return parser.parseForESLint(text, untyped);
  const { filePath, projectService } = given;
  if (!projectService || filePath === undefined) return parser.parseForESLint(text, given);

  // Paths among the options of the service start where ESLint runs.
  const home = projectService === true ? outermostProjectAround(path.dirname(path.resolve(filePath))) : undefined;
  const tsconfigRootDir = given.tsconfigRootDir ?? home ?? process.cwd();
  try {
    return parser.parseForESLint(text, { ...given, tsconfigRootDir });
  } catch (error) {
    const isOutside = /\.[cm]?[jt]sx? was not found by the project service\./.test((error as Error).message);
    const program = isOutside ? outside.programFor(filePath, text) : undefined;
    if (!program) throw error;
    return parser.parseForESLint(text, { ...untyped, tsconfigRootDir, programs: [program] });
  }
}

/** Parses a text without code, in a program of its own. */
export function parseBlank(text: string, options: ParserOptions = {}): ReturnType<Parser['parseForESLint']> {
  const { parser, api } = load(options.filePath);
  const filePath = `${path.resolve(options.filePath ?? '')}.ts`;
  const compilerOptions = { strict: true, noLib: true, types: [] };
  const host = api.createCompilerHost(compilerOptions);
  host.getSourceFile = (name, version) => api.createSourceFile(name, text, version, true);
  const programs = [api.createProgram([filePath], compilerOptions, host)];
  return parser.parseForESLint(text, { filePath, programs, tsconfigRootDir: path.dirname(filePath), loggerFn: false });
}

/** typescript-eslint's parser, which also gives types to the files that no tsconfig includes. */
export const STANDALONE_PARSER = {
  // The parsers of frameworks know typescript-eslint's by this name, or by the members below.
  meta: { name: 'typescript-eslint/parser', version: `lost-fields-${PACKAGE_VERSION}` },
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- they ask for it
  version: PACKAGE_VERSION,
  parseForESLint,
  parse: (text: string, options?: ParserOptions) => parseForESLint(text, options).ast,
  createProgram: (...args: Parameters<Parser['createProgram']>) => load().parser.createProgram(...args),
  clearCaches(): void {
    loaded?.parser.clearCaches();
    loaded = undefined;
  },
} as Linter.Parser;
