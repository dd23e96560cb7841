import type ts from 'typescript';
import { analyseFile, type Analysis } from '../../src/analyse.js';
import { directiveProblems } from '../../src/directives/problems.js';
import { reviewFile } from '../../src/edits/review.js';
import { type Report, reportsOf } from '../../src/report/reports.js';
import { resolveSettings } from '../../src/settings/settings.js';
import type { Scope } from '../../src/trace/trace-file.js';
import { createProgram, type LintOptions, type Sources } from '../support/lint.js';

const KINDS = ['lost', 'unused', 'unset', 'crossed', 'leaked'] as const;

function outputOf(analysis: Analysis, reports: readonly Report[]) {
  return [...reports, ...directiveProblems(analysis)].map((one) => JSON.stringify(one)).sort();
}

/** Reviews one version of a project's first file after another, beside an analysis that starts afresh. */
export function openEditor(scope: Scope, options?: LintOptions) {
  const settings = resolveSettings(options?.settings);
  const requests = KINDS.map((kind) => ({ kind, scope, placeholders: true }));
  let earlier: ts.Program | undefined;
  return (sources: Sources) => {
    const program = (earlier = createProgram(sources, options?.compilerOptions, earlier));
    const file = program.getSourceFile(program.getRootFileNames()[0] ?? '');
    if (!file) throw new Error('The project has no file.');
    const { analysis, reports } = reviewFile({ program, file, settings, requests });
    // An analysis is cached by its settings, so this one gets its own.
    const whole = analyseFile(program, file, { ...settings }, scope);
    return {
      reviewed: outputOf(analysis, reports),
      afresh: outputOf(whole, reportsOf(program, file, whole, requests)),
      /** The functions whose conversions were traced for the review. */
      traced: analysis.verdicts.map(({ conversion }) => conversion.objects[0]?.functionName),
    };
  };
}
