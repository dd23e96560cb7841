import { findInstalled, isAtLeast, OWN_FOLDER } from './compiler/installed.js';
import ts from '../core/typescript.cjs';

/** Where a project has several, the first of these is the one that it builds with. */
const COMPILER_PACKAGES = ['@typescript/native', '@typescript/native-preview', 'typescript'];

/** "Unknown option" in its several forms, and "Argument for option must be". */
const UNKNOWN_OPTION_OR_VALUE = [5023, 5025, 5078, 5079, 6046, 17010, 17018];

/** TypeScript 6 changed these. */
function defaultsBefore6({ module = ts.ModuleKind.CommonJS }: ts.CompilerOptions): ts.CompilerOptions {
  // The member is deprecated, but such projects still resolve their imports that way.
  const node10 = Reflect.get(ts.ModuleResolutionKind, 'Node10');
  return {
    strict: false,
    types: ['*'],
    module,
    ...(module === ts.ModuleKind.CommonJS && { moduleResolution: node10 }),
  };
}

/** A value that is too new to be known is replaced by the newest that is. */
function withNewestValues(options: ts.CompilerOptions, complaints: readonly ts.Diagnostic[]): ts.CompilerOptions {
  const text = complaints.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')).join();
  return {
    ...options,
    ...(text.includes("'--target'") && { target: ts.ScriptTarget.ESNext }),
    ...(text.includes("'--module'") && { module: ts.ModuleKind.NodeNext }),
    ...(text.includes("'--lib'") && { lib: [...(options.lib ?? []).filter(Boolean), 'lib.esnext.d.ts'] }),
  };
}

/** Makes a tsconfig mean to the compiler in use what it means to the project's own `tsc`, where the two differ. */
export function adaptToOwnCompiler(parsed: ts.ParsedCommandLine, folder: string): void {
  const own = [folder, OWN_FOLDER]
    .flatMap((from) => COMPILER_PACKAGES.map((name) => findInstalled(name, [from])))
    .find(Boolean)?.version;
  if (own === undefined) return;
  const [major = 0, minor = 0] = ts.versionMajorMinor.split('.').map(Number);
  const { options } = parsed;
  // The options are changed in place, because they have members that a copy would lose.
  if (isAtLeast(own, major, minor + 1)) {
    const complaints = parsed.errors.filter(({ code }) => UNKNOWN_OPTION_OR_VALUE.includes(code));
    parsed.errors = parsed.errors.filter((error) => !complaints.includes(error));
    Object.assign(options, withNewestValues(options, complaints));
    if (major < 6 && isAtLeast(own, 6)) options.strict ??= true;
  } else if (major >= 6 && !isAtLeast(own, 6)) {
    for (const [name, value] of Object.entries(defaultsBefore6(options))) options[name] ??= value as never;
  }
}
