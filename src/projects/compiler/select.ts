import { createRequire } from 'node:module';
import ts from '../../core/typescript.cjs';
import { UsageError } from '../../core/usage-error.js';
import { missingInternalOf } from '../compiler-internals.js';
import { findInstalled, foldersForLinting, type Installed, isAtLeast } from './installed.js';

type Api = typeof ts;

export interface Compiler extends Installed {
  /** It came with this package, because the project has none that the engine can drive. */
  readonly isBundled: boolean;
  /** Why the project's own was passed over, although its version has the API: it is untested, or lacks something. */
  readonly doubt?: string;
}

/** The newest version that the engine is tested with. */
const NEWEST_TESTED = [6, 0] as const;

export const USE_THE_COMMAND = 'Run `npx lost-fields` instead: the command makes the same checks by itself.';

const require = createRequire(import.meta.url);
let active: Api | undefined;

/** TypeScript 7 installs under the same name, but without the API that the engine and typescript-eslint use. */
export function canDrive(version: string): boolean {
  return isAtLeast(version, 5) && !isAtLeast(version, 7);
}

function bundledCompiler(): Compiler {
  const api = require('#vendor/typescript/typescript.cjs') as Api;
  const load = (id: string): unknown => (/^typescript(?:\/|$)/.test(id) ? api : require(id));
  return { version: api.version, require: load as NodeJS.Require, isBundled: true };
}

function untestedIn(version: string): string | undefined {
  const [major, minor] = NEWEST_TESTED;
  return isAtLeast(version, major, minor + 1)
    ? `TypeScript ${version} is newer than ${NEWEST_TESTED.join('.')}, the last that lost-fields is tested with`
    : undefined;
}

function lackIn(api: Api): string | undefined {
  const missing = missingInternalOf(api);
  return missing && `TypeScript ${api.version} has no \`${missing}\`, which lost-fields uses`;
}

/**
 * The project's compiler if the engine can drive it, else the bundled one. In ESLint a newer one is kept, because other
 * parsers in the same process use it.
 */
export function compilerFor(folders: readonly string[], keepsUntested = false): Compiler {
  const installed = findInstalled('typescript', folders);
  if (!installed || !canDrive(installed.version)) return bundledCompiler();
  const doubt =
    (keepsUntested ? undefined : untestedIn(installed.version)) ?? lackIn(installed.require('typescript') as Api);
  return doubt === undefined ? { ...installed, isBundled: false } : { ...bundledCompiler(), doubt };
}

function kindCountOf({ SyntaxKind }: Api): number {
  return SyntaxKind.Count;
}

function activate(api: Api): void {
  if (api === active) return;
  // The engine indexes its handlers by syntax kind, once.
  if (active && kindCountOf(active) !== kindCountOf(api)) {
    throw new UsageError(
      `lost-fields can use one TypeScript in a run, but files were parsed with both ${active.version} and ${api.version}. ` +
        `Run ESLint in each package by itself.\nOr ${USE_THE_COMMAND.replace('Run', 'run')}`,
    );
  }
  active = api;
  const untested = untestedIn(api.version);
  if (untested !== undefined) process.emitWarning(`${untested}, so its rules may miss findings.\n${USE_THE_COMMAND}`);
  if (api !== ts) Object.setPrototypeOf(ts, api);
}

export function useCompiler(compiler: Compiler): void {
  activate(compiler.require('typescript') as Api);
}

export function cannotDrive(version: string): UsageError {
  const lines = isAtLeast(version, 7)
    ? [
        `lost-fields needs the compiler API to run in ESLint, and the installed TypeScript ${version} does not have it.`,
        USE_THE_COMMAND,
        'For ESLint, install TypeScript 6 under its name and keep 7 beside it, with these devDependencies:',
        '',
        `  "@typescript/native": "npm:typescript@^${version}",`,
        '  "typescript": "npm:@typescript/typescript6@^6.0.2"',
      ]
    : [`lost-fields needs TypeScript 5 or later to run in ESLint, and ${version} is too old.`, USE_THE_COMMAND];
  return new UsageError(lines.join('\n'));
}

function hasParsed(api: Api, file: ts.SourceFile): boolean {
  const { objectAllocator } = api as { objectAllocator?: { getSourceFileConstructor(): new () => unknown } };
  return objectAllocator !== undefined && file instanceof objectAllocator.getSourceFileConstructor();
}

/** Our own `typescript.cjs` has no member of its own, and reading one would make it load a compiler. */
function loadedCompilers(): Api[] {
  return Object.entries(require.cache)
    .filter(([name]) => /[\\/](?:typescript|tsserverlibrary)\.c?js$/.test(name))
    .map(([, module]) => module?.exports as object | undefined)
    .filter((api): api is Api => Object.hasOwn(api ?? {}, 'SyntaxKind'));
}

/** Chooses the very copy of the compiler that made a file: another may number its kinds and flags differently. */
export function useCompilerOf(file: ts.SourceFile, folders: readonly string[]): void {
  if (active && hasParsed(active, file)) return;
  const loaded = loadedCompilers();
  const fits = (api: Api | undefined): boolean => api?.SyntaxKind.SourceFile === file.kind;
  // The native backend's nodes only imitate those of a compiler, and some test runners hide the module cache.
  const api =
    loaded.find((each) => hasParsed(each, file)) ??
    [active, ...loaded].find(fits) ??
    (compilerFor(folders, true).require('typescript') as Api);
  if (!fits(api))
    throw new UsageError(`lost-fields cannot find the TypeScript that parsed ${file.fileName}.\n${USE_THE_COMMAND}`);
  if (!canDrive(api.version)) throw cannotDrive(api.version);
  const lack = api === active ? undefined : lackIn(api);
  if (lack !== undefined) throw new UsageError(`${lack}.\n${USE_THE_COMMAND}`);
  activate(api);
}

let forLinting: Compiler | undefined;

/** The compiler that ESLint's process parses with where the parser is ours. The first file decides for all. */
export function compilerForLinting(file: string | undefined): Compiler {
  return (forLinting ??= compilerFor(foldersForLinting(file), true));
}

/** For a file that some other parser has read: takes the compiler that the typed rules use, or will. */
export function useAnyCompiler(file: string): void {
  if (active) return;
  const loaded = loadedCompilers().find((api) => canDrive(api.version) && lackIn(api) === undefined);
  activate(loaded ?? (compilerForLinting(file).require('typescript') as Api));
}
