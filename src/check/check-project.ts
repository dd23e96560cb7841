import path from 'node:path';
import { focusOn } from '../conversions/analyse.js';
import type ts from '../core/typescript.cjs';
import { UsageError } from '../core/usage-error.js';
import { Comparison } from '../changes/compare/comparison.js';
import { newMessagesOf } from '../changes/compare/new-messages.js';
import { Past } from '../changes/compare/past.js';
import { messageOf } from '../core/errors.js';
import { canonical, isJavaScript, isSourcePath, isToolConfig, shown } from '../core/paths.js';
import { explainFile } from './explain-file.js';
import type { FileConfig } from '../projects/config/file-config.js';
import { lintFile } from '../lint/lint-file.js';
import { resultOf } from '../lint/result.js';
import { suppress } from '../lint/suppressions.js';
import { hasRules, type Subject, surveyFile } from '../lint/survey.js';
import type { Focus } from '../changes/narrow/focus.js';
import { focusOf } from '../changes/narrow/narrow.js';
import type { Project } from '../projects/project.js';
import type { CheckedFile, Run } from './run.js';

const TS_CHECK = /^\s*\/\/\/?\s*@ts-check\b/m;

/** The config to check a project's file by. JavaScript that is left out for want of types is counted. */
export async function configFor(file: string, { parsed }: Project, run: Run): Promise<FileConfig | undefined> {
  const { configs, snapshot, blindSpots } = run;
  const isTypeChecked =
    !isJavaScript(file) || parsed.options.checkJs === true || TS_CHECK.test(snapshot.readFile(file) ?? '');
  const config = await configs.forFile(file, isTypeChecked);
  if (!config && !isTypeChecked && !isToolConfig(file) && (await configs.forFile(file, true)))
    blindSpots.leftOut.add('javascript', file);
  return config;
}

/** A finding of a merge is new to every parent, so the focus of any one of them will do. */
function narrow(program: ts.Program, pasts: readonly Past[]): Focus | undefined {
  const [first] = pasts.toSorted((a, b) => a.base.changed.size - b.base.changed.size);
  const focus = first && focusOf(first);
  if (!focus) return undefined;
  focusOn(program, focus.holds);
  first.focusOn(focus.holds);
  return focus;
}

async function subjectsOf(
  program: ts.Program,
  project: Project,
  focus: Focus | undefined,
  run: Run,
): Promise<Subject[]> {
  const subjects = new Map<string, Subject>();
  for (const file of program.getSourceFiles()) {
    const name = path.resolve(file.fileName);
    const isOwn =
      isSourcePath(name) && run.ownership.claim(project, name, program.isSourceFileFromExternalLibrary(file));
    if (!isOwn || !run.targets.select(name)) continue;
    if (file.isDeclarationFile || subjects.has(canonical(name)) || focus?.touches(file) === false) continue;
    const config = await configFor(name, project, run);
    if (config && hasRules({ program, file, config })) subjects.set(canonical(name), { program, file, config });
  }
  return [...subjects.values()];
}

async function checkFile(
  subject: Subject,
  project: Project,
  comparisons: readonly Comparison[],
  run: Run,
): Promise<CheckedFile> {
  const { file, config } = subject;
  const { options, suppressions } = run;
  const survey = surveyFile(subject);
  run.blindSpots.add(survey);
  const messages =
    comparisons.length > 0
      ? await newMessagesOf(survey, comparisons, suppressions, options.cwd)
      : suppress(await lintFile(survey), suppressions.allowanceFor(path.resolve(file.fileName), config));
  await run.observer?.see(survey, messages.messages, project, run);
  return {
    result: resultOf(file, messages),
    explanations: options.explain
      ? explainFile(survey, messages, options.lines.get(canonical(path.resolve(file.fileName))))
      : [],
    quietCount: survey.quietCount,
  };
}

/** Checks the files that are this project's to check. Its Program does not outlive the call. */
export async function checkProject(project: Project, run: Run): Promise<CheckedFile[]> {
  const { snapshot, programs, progress, options } = run;
  const checked: CheckedFile[] = [];
  let current = project.configPath;
  try {
    const program = programs.create(project.parsed, snapshot);
    // Binding gives the nodes their parents.
    program.getTypeChecker();
    const pasts = run.bases.map((base) => new Past({ project, program, snapshot, programs }, base));
    const subjects = await subjectsOf(program, project, narrow(program, pasts), run);
    const comparisons = pasts.map((past) => new Comparison(past));
    for (const subject of subjects) {
      current = subject.file.fileName;
      progress.show(`file ${String(checked.length + 1)} of ${String(subjects.length)}`);
      checked.push(await checkFile(subject, project, comparisons, run));
    }
    return checked;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const remedy =
      'To check the rest, leave it out with `ignores` in your ESLint config, or `exclude` in its tsconfig.';
    throw new UsageError(`could not check ${shown(options.cwd, current)}: ${messageOf(error)}\n${remedy}`);
  }
}
