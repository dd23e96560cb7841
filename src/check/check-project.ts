import path from 'node:path';
import { Comparison } from '../changes/compare/comparison.js';
import { Past } from '../changes/compare/past.js';
import { newFieldsSince } from '../changes/new-fields.js';
import type { Selection } from '../changes/quick/selection.js';
import { type NewField, noteNewFields } from '../conversions/judge/new-fields.js';
import { messageOf } from '../core/errors.js';
import { canonical, isJavaScript, isSourcePath, isToolConfig, shown } from '../core/paths.js';
import type ts from '../core/typescript.cjs';
import { UsageError } from '../core/usage-error.js';
import { type ConfiguredFile, hasRules } from '../lint/file-analysis.js';
import { floodNotice, type SoughtField } from '../lists/new-fields.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import type { Project } from '../projects/project.js';
import { checkFile } from './check-file.js';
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

// lost-fields-ignore source, change, formerName, isRequested, like -- the checker finds the field again by its file and position
function asNewField({ name, declaration, declared }: SoughtField): NewField {
  const { kind, filePath } = declaration;
  return kind === 'model'
    ? { name, filePath, model: declaration.name }
    : { name, filePath, position: declared?.span.start };
}

/** A project's program as a snapshot has it, which knows the fields that the run's change adds. */
export function loadProgram(project: Project, snapshot: Snapshot, run: Run, old?: ts.Program): ts.Program {
  const program = run.programs.create(project.parsed, snapshot, old);
  // An edit that is tried out moves the fields.
  const added = snapshot === run.snapshot ? run.added : newFieldsSince(run.bases, snapshot.readFile);
  if (floodNotice(added) === undefined) noteNewFields(program, added.map(asNewField));
  return program;
}

async function subjectsOf(
  program: ts.Program,
  project: Project,
  selection: Selection | undefined,
  run: Run,
): Promise<ConfiguredFile[]> {
  const subjects = new Map<string, ConfiguredFile>();
  for (const file of program.getSourceFiles()) {
    const name = path.resolve(file.fileName);
    const isOwn =
      isSourcePath(name) && run.ownership.claim(project, name, program.isSourceFileFromExternalLibrary(file));
    if (!isOwn || !run.targets.select(name)) continue;
    if (file.isDeclarationFile || subjects.has(canonical(name)) || selection?.files.has(canonical(name)) === false)
      continue;
    const config = await configFor(name, project, run);
    if (config && hasRules({ program, file, config })) subjects.set(canonical(name), { program, file, config });
  }
  return [...subjects.values()];
}

/** Checks the files that are this project's to check. Its Program does not outlive the call. */
export async function checkProject(
  project: Project,
  selection: Selection | undefined,
  run: Run,
): Promise<CheckedFile[]> {
  const { snapshot, programs, progress, options } = run;
  const checked: CheckedFile[] = [];
  let current = project.configPath;
  try {
    const program = loadProgram(project, snapshot, run);
    const pasts = run.bases.map((base) => new Past({ project, program, snapshot, programs }, base));
    const subjects = await subjectsOf(program, project, selection, run);
    const comparisons = pasts.map((past) => new Comparison(past, selection?.growth));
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
