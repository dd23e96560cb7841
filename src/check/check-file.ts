import path from 'node:path';
import type { Comparison } from '../changes/compare/comparison.js';
import { newMessagesOf } from '../changes/compare/new-messages.js';
import { canonical } from '../core/paths.js';
import { analyseConfiguredFile, analyseWidely, type ConfiguredFile, isClean } from '../lint/file-analysis.js';
import { lintFile } from '../lint/lint-file.js';
import { resultOf } from '../lint/result.js';
import { suppress } from '../lint/suppressions.js';
import type { Project } from '../projects/project.js';
import { conversionPlacesIn } from './conversion-places.js';
import { explainFile } from './explain-file.js';
import type { CheckedFile, Run } from './run.js';

/** What is reported in one file of a project: everything or, with `comparisons`, what no base had. */
export async function checkFile(
  subject: ConfiguredFile,
  project: Project,
  comparisons: readonly Comparison[],
  run: Run,
): Promise<CheckedFile> {
  const { file, config } = subject;
  const filePath = path.resolve(file.fileName);
  const { options, suppressions } = run;
  const narrow = analyseConfiguredFile(subject);
  run.blindSpots.add(narrow);
  const analysed = options.explain || (run.observer && !isClean(narrow)) ? analyseWidely(subject) : narrow;
  const messages =
    comparisons.length > 0
      ? await newMessagesOf(analysed, comparisons, suppressions, options.cwd)
      : suppress(await lintFile(analysed), suppressions.allowanceFor(filePath, config));
  await run.observer?.see(analysed, messages.messages, project, run);
  return {
    result: resultOf(filePath, file.text, messages),
    explanations: options.explain ? explainFile(analysed, messages, options.lines.get(canonical(filePath))) : [],
    quietCount: analysed.quietCount,
    conversionPlaces: comparisons.length > 0 ? conversionPlacesIn(analysed, messages.messages) : [],
  };
}
