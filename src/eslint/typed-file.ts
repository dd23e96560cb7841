import type { TSESLint } from '@typescript-eslint/utils';
import { analyseFile, type Analysis } from '../analyse.js';
import { cached } from '../cached.js';
import { assertCompilerApi } from '../compiler-check.js';
import { type RuleOptions, widestScopeOf } from '../judge/rule-options.js';
import { NAMESPACE } from '../package-info.js';
import { resolveSettings } from '../settings/settings.js';
import type ts from '../typescript.cjs';
import { UsageError } from '../usage-error.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

interface TypedFile {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
  readonly analysis: Analysis;
}

// All rules are created before any runs, so the first to run knows how wide the shared analysis has to be.
const optionsByFile = new WeakMap<object, RuleOptions[]>();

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
export function openTypedFile(context: Context, options: RuleOptions = {}): (() => TypedFile) | undefined {
  assertCompilerApi();
  const settings = resolveSettings(context.settings[NAMESPACE]);
  const { sourceCode, filename, physicalFilename } = context;
  const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) {
    // A code block that a processor took from another file can never have type information.
    if (/\.[cm]?tsx?$/i.test(filename) && filename === physicalFilename) throw missingTypes(filename);
    return undefined;
  }
  const allOptions = cached(optionsByFile, sourceCode, () => []);
  allOptions.push(options);
  return () => {
    const file = esTreeNodeToTSNodeMap.get(sourceCode.ast);
    return { program, file, analysis: analyseFile(program, file, settings, widestScopeOf(allOptions)) };
  };
}
