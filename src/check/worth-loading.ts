import { reachesProject } from '../changes/compare/affected-projects.js';
import { chosenIn } from '../changes/quick/chosen-files.js';
import { filesIn, type Selection } from '../changes/quick/selection.js';
import { canonical, isJavaScript, isSourcePath, isToolConfig } from '../core/paths.js';
import type { Project } from '../projects/project.js';
import { configFor } from './check-project.js';
import type { Run } from './run.js';

/** Whether a project imports any of the files that no project has so far. */
function importsAnyOf(unlisted: readonly string[], project: Project, run: Run): boolean {
  const { targets, ownership, programs, snapshot } = run;
  const { allowJs, checkJs } = project.parsed.options;
  const isSought = (file: string): boolean =>
    targets.paths.includes(file) || (!isToolConfig(file) && (!isJavaScript(file) || (allowJs ?? checkJs) === true));
  const sought = unlisted.filter((file) => isSourcePath(file) && !ownership.isOwned(file) && isSought(file));
  if (sought.length === 0) return false;
  const imported = new Set(programs.outline(project.parsed, snapshot));
  return sought.some((file) => imported.has(canonical(file)));
}

/** Whether one of a project's files is selected in any case, or imports the changed file that it seems to use. */
function isReachedBy(selection: Selection, own: readonly string[], project: Project, run: Run): boolean {
  if (
    own.some(
      (file) => selection.files.has(canonical(file)) || selection.users.get(canonical(file))?.has(canonical(file)),
    )
  )
    return true;
  const program = run.programs.withoutPackages(project.parsed, run.snapshot);
  const isChosen = chosenIn(program, selection);
  return own.flatMap((file) => program.getSourceFile(file) ?? []).some(isChosen);
}

/** Loading a project takes long, so it is skipped when none of its files could be reported. */
export async function isWorthLoading(
  project: Project,
  unlisted: readonly string[],
  selection: Selection | undefined,
  run: Run,
): Promise<boolean> {
  const { targets, ownership, bases, snapshot, programs } = run;
  if (project.parsed.fileNames.length === 0) return false;
  const isSelected = (file: string): boolean =>
    !selection || selection.files.has(canonical(file)) || selection.users.has(canonical(file));
  const listed = ownership.listedFilesOf(project).filter((file) => targets.select(file) && isSelected(file));
  const mayBeImported = selection ? filesIn(selection) : targets.paths.length > 0 ? unlisted : [];
  if (listed.length === 0) return importsAnyOf(mayBeImported, project, run);
  // Before its ESLint config is read, which may be broken as well.
  const isReached = selection
    ? isReachedBy(selection, listed, project, run)
    : bases.every((base) => reachesProject(project, base, snapshot, programs));
  if (!isReached) return selection !== undefined && importsAnyOf(mayBeImported, project, run);
  for (const file of listed) if (await configFor(file, project, run)) return true;
  return importsAnyOf(mayBeImported, project, run);
}
