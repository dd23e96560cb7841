import { reachesProject } from '../changes/compare/affected-projects.js';
import type { Selection } from '../changes/quick/selection.js';
import { canonical, isJavaScript, isSourcePath, isToolConfig } from '../core/paths.js';
import type { Project } from '../projects/project.js';
import { configFor } from './check-project.js';
import type { Run } from './run.js';

/** Whether a project has or imports one of some files. The exact path asks the compiler, and the quick one their text. */
export function importsAnyOf(
  { parsed }: Project,
  files: readonly string[],
  { selection, programs, snapshot }: Pick<Run, 'selection' | 'programs' | 'snapshot'>,
): boolean {
  if (files.length === 0) return false;
  const [some, others] = selection
    ? [parsed.fileNames, selection.withImporters(files.map(canonical))]
    : [files, new Set(programs.outline(parsed, snapshot))];
  return some.some((file) => others.has(canonical(file)));
}

/** Whether a project imports any of the files that no project has so far. */
function mayClaimAnyOf(unlisted: readonly string[], project: Project, run: Run): boolean {
  const { targets, ownership } = run;
  const { allowJs, checkJs } = project.parsed.options;
  const isSought = (file: string): boolean =>
    targets.paths.includes(file) || (!isToolConfig(file) && (!isJavaScript(file) || (allowJs ?? checkJs) === true));
  const sought = unlisted.filter((file) => isSourcePath(file) && !ownership.isOwned(file) && isSought(file));
  return importsAnyOf(project, sought, run);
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
  const isSelected = (file: string): boolean => selection?.files.has(canonical(file)) ?? true;
  const listed = ownership.listedFilesOf(project).filter((file) => targets.select(file) && isSelected(file));
  if (listed.length > 0) {
    // Before its ESLint config is read, which may be broken as well.
    if (!selection && !bases.every((base) => reachesProject(project, base, snapshot, programs))) return false;
    for (const file of listed) if (await configFor(file, project, run)) return true;
  }
  return mayClaimAnyOf(selection ? [...selection.files] : targets.paths.length > 0 ? unlisted : [], project, run);
}
