import type { TSESLint } from '@typescript-eslint/utils';
import { assertCompilerApi } from '../compiler-check.js';
import { type Review, reviewFile } from '../edits/review.js';
import { NAMESPACE } from '../package-info.js';
import type { Request } from '../report/reports.js';
import { resolveSettings } from '../settings/settings.js';
import type ts from '../typescript.cjs';
import { UsageError } from '../usage-error.js';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** A file's review, with only the reports that one rule has asked for. */
export interface TypedFile extends Review {
  readonly file: ts.SourceFile;
}

/** One run of the rules on one file. They are all created before any runs, so the first to run knows every request. */
interface Pass {
  readonly requests: Request[];
  review?: Review;
}

const passes = new WeakMap<object, Pass>();

function passFor(sourceCode: object): Pass {
  const last = passes.get(sourceCode);
  const pass = last && !last.review ? last : { requests: [] };
  passes.set(sourceCode, pass);
  return pass;
}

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

/** Prepares a rule's access to the shared review. Gives undefined for a JavaScript file without type information. */
export function openTypedFile(context: Context, request?: Request): (() => TypedFile) | undefined {
  assertCompilerApi();
  const settings = resolveSettings(context.settings[NAMESPACE]);
  const { sourceCode, filename, physicalFilename } = context;
  const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap) {
    // A code block that a processor took from another file can never have type information.
    if (/\.[cm]?tsx?$/i.test(filename) && filename === physicalFilename) throw missingTypes(filename);
    return undefined;
  }
  const pass = passFor(sourceCode);
  const own = request && pass.requests.push(request) - 1;
  return () => {
    const file = esTreeNodeToTSNodeMap.get(sourceCode.ast);
    const { analysis, reports } = (pass.review ??= reviewFile({ program, file, settings, requests: pass.requests }));
    return { file, analysis, reports: reports.filter((report) => report.request === own) };
  };
}
