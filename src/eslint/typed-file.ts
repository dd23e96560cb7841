import path from 'node:path';
import type { TSESLint } from '@typescript-eslint/utils';
import { analyseFile } from '../conversions/analyse.js';
import { cached } from '../core/cached.js';
import { findInstalled, OWN_FOLDER } from '../projects/compiler/installed.js';
import { canDrive, cannotDrive, USE_THE_COMMAND, useCompilerOf } from '../projects/compiler/select.js';
import { type RuleOptions, widestScopeOf } from '../conversions/judge/rule-options.js';
import { NAMESPACE } from '../core/package-info.js';
import { resolveSettings } from '../core/settings/settings.js';
import type { AnalysedFile } from '../report/findings.js';
import { UsageError } from '../core/usage-error.js';
import { sourceFileOf } from './positions.js';
import { addStandaloneTypes } from './standalone-types.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

// All rules are created before any runs, so the first to run knows how wide the shared analysis has to be.
const optionsByFile = new WeakMap<object, RuleOptions[]>();

function foldersOf({ filename }: Context): string[] {
  return [path.dirname(path.resolve(filename)), OWN_FOLDER];
}

export function isOxlint({ languageOptions }: Partial<Context>): boolean {
  return Reflect.get(languageOptions?.parser ?? {}, 'name') === 'oxlint';
}

function missingTypes(context: Context): UsageError {
  if (isOxlint(context))
    return new UsageError(`lost-fields needs type information, which oxlint gives to no plugin.\n${USE_THE_COMMAND}`);
  const installed = findInstalled('typescript', foldersOf(context));
  if (installed && !canDrive(installed.version)) return cannotDrive(installed.version);
  return new UsageError(
    [
      `lost-fields needs type information, but ${context.filename} was parsed without it. Add this to your ESLint config:`,
      '',
      '  languageOptions: { parserOptions: { projectService: true } },',
      '',
      "beside the parser of typescript-eslint, or use extends: ['lost-fields/standalone'], which sets up both.",
      'In an eslintrc file: "parser": "@typescript-eslint/parser", "parserOptions": { "projectService": true }.',
      'Or run `npx lost-fields`, which needs no config.',
    ].join('\n'),
  );
}

export function sourceCodeOf({ sourceCode }: Partial<Context>): Context['sourceCode'] {
  if (sourceCode) return sourceCode;
  throw new UsageError(`lost-fields needs ESLint 8.57 or later, and this one is too old.\n${USE_THE_COMMAND}`);
}

/** Prepares a rule's access to the shared analysis. Gives undefined for a file that has no type information. */
export function openTypedFile(context: Context, options: RuleOptions = {}): (() => AnalysedFile) | undefined {
  const sourceCode = sourceCodeOf(context);
  const settings = resolveSettings(context.settings[NAMESPACE]);
  const { filename, physicalFilename } = context;
  addStandaloneTypes(context);
  const program = sourceCode.parserServices?.program;
  if (!program) {
    // A code block that a processor took from another file can never have type information.
    if (/\.[cm]?tsx?$/i.test(filename) && filename === physicalFilename) throw missingTypes(context);
    return undefined;
  }
  const file = sourceFileOf(sourceCode);
  if (!file) return undefined;
  const allOptions = cached(optionsByFile, sourceCode, () => {
    useCompilerOf(file, foldersOf(context));
    return [];
  });
  allOptions.push(options);
  return () => ({ program, file, settings, analysis: analyseFile(program, file, settings, widestScopeOf(allOptions)) });
}
