import type { TSESLint } from '@typescript-eslint/utils';
import { analyseFile, type Analysis } from '../analyse.js';
import { assertCompilerApi } from '../compiler-check.js';
import { NAMESPACE } from '../package-info.js';
import { resolveSettings } from '../settings/settings.js';
import type { Scope } from '../trace/trace-file.js';
import type ts from '../typescript.cjs';
import { UsageError } from '../usage-error.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export interface TypedFile {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly analysis: Analysis;
}

// Rules are created before any of them runs, so the first to run knows the widest scope that any needs.
const wantsAll = new WeakSet<object>();

function missingTypes(filename: string): UsageError {
  return new UsageError(
    [
      `lost-fields needs type information, but ${filename} was parsed without it. Add this to your ESLint config:`,
      '',
      '  languageOptions: { parserOptions: { projectService: true } },',
      '',
      "beside the parser of typescript-eslint, or use extends: ['lost-fields/standalone'], which sets up both.",
      'In an eslintrc file: "parser": "@typescript-eslint/parser", "parserOptions": { "projectService": true }.',
    ].join('\n'),
  );
}

/** Prepares a rule's access to the shared analysis. Gives undefined for a JavaScript file without type information. */
export function openTypedFile(context: Context, scope: Scope): (() => TypedFile) | undefined {
  assertCompilerApi();
  const settings = resolveSettings(context.settings[NAMESPACE]);
  const { sourceCode, filename, physicalFilename } = context;
  const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) {
    // A code block that a processor took from another file can never have type information.
    if (/\.[cm]?tsx?$/i.test(filename) && filename === physicalFilename) throw missingTypes(filename);
    return undefined;
  }
  if (scope === 'all') wantsAll.add(sourceCode);
  return () => {
    const file = esTreeNodeToTSNodeMap.get(sourceCode.ast);
    return {
      program,
      file,
      analysis: analyseFile(program, file, settings, wantsAll.has(sourceCode) ? 'all' : 'converters'),
    };
  };
}
