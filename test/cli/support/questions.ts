import ts from 'typescript';
import { presetConfig } from '../../../src/projects/config/file-config.js';
import { lintFile } from '../../../src/lint/lint-file.js';
import type { Preset } from '../../../src/core/options.js';
import { analyseWidely } from '../../../src/lint/file-analysis.js';
import { questionsOf } from '../../../src/review/questions.js';
import { mask } from '../../../src/review/unreviewed.js';
import { createProgram } from '../../support/lint.js';

/** What would be asked about the first file: by `--review`, or else by `--accept-all`. */
export async function questionsIn(files: Record<string, string>, preset: Preset = 'recommended', isReview = true) {
  const texts = Object.entries(files).map(([name, text]) => [name, isReview ? mask(text) : text] as const);
  const program = createProgram(Object.fromEntries(texts));
  const file = program.getSourceFile(program.getRootFileNames()[0] ?? '');
  if (!file) throw new Error('The program has no file.');
  const analysed = analyseWidely({ program, file, config: presetConfig(preset) });
  return questionsOf(analysed, (await lintFile(analysed)).messages);
}

/** The JavaScript of a file, without comments. */
export function emitted(text: string, fileName = 'file.tsx') {
  const compilerOptions = { removeComments: true, jsx: ts.JsxEmit.React };
  return ts.transpileModule(text, { fileName, compilerOptions }).outputText;
}
