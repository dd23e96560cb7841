import path from 'node:path';
import { UsageError } from '../core/usage-error.js';
import { reachesBrokenProject, reachesProject } from '../changes/compare/reach.js';
import { checkProject, configFor } from './check-project.js';
import { chooseCompiler, compilerDescription } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import { canonical, isJavaScript, isSourcePath, isToolConfig, repositoryRootOf, shown } from '../core/paths.js';
import { Snapshot } from '../projects/files/snapshot.js';
import type { Change } from '../changes/git/change.js';
import { Suppressions } from '../lint/suppressions.js';
import type { Options } from '../cli/options.js';
import type { Outcome } from './outcome.js';
import { Progress } from '../cli/progress.js';
import { findProjects } from '../projects/find-projects.js';
import { Ownership } from '../projects/ownership.js';
import { Programs } from '../projects/programs.js';
import type { Project } from '../projects/project.js';
import { Targets } from '../projects/targets.js';
import type { CheckedFile, Observer, Run } from './run.js';
import { announceProject, progressStream } from '../cli/supervisor/link.js';
import { BlindSpots } from './unchecked/blind-spots.js';
import { countUnlisted } from './unchecked/unlisted-files.js';
import { listed } from '../core/words.js';

/** Whether a project imports a file at the given paths that no project has so far. */
function importsAnyOf(unlisted: readonly string[], project: Project, run: Run): boolean {
  const { targets, ownership, programs, snapshot } = run;
  const { allowJs, checkJs } = project.parsed.options;
  const isSought = (file: string): boolean =>
    targets.paths.includes(file) || (!isToolConfig(file) && (!isJavaScript(file) || (allowJs ?? checkJs) === true));
  const sought = unlisted.filter((file) => isSourcePath(file) && !ownership.isOwned(file) && isSought(file));
  if (targets.paths.length === 0 || sought.length === 0) return false;
  const imported = new Set(programs.outline(project.parsed, snapshot));
  return sought.some((file) => imported.has(canonical(file)));
}

/** Loading a project is the dear part, so it is skipped when none of its files could be reported. */
async function isWorthLoading(project: Project, unlisted: readonly string[], run: Run): Promise<boolean> {
  const { targets, ownership, bases, snapshot, programs } = run;
  if (project.parsed.fileNames.length === 0) return false;
  const selected = ownership.listedFilesOf(project).filter((file) => targets.select(file));
  if (selected.length === 0) return importsAnyOf(unlisted, project, run);
  // Before its ESLint config is read, which may be broken as well.
  if (!bases.every((base) => reachesProject(project, base, snapshot, programs))) return false;
  for (const file of selected) if (await configFor(file, project, run)) return true;
  return importsAnyOf(unlisted, project, run);
}

function nothingChecked(projects: readonly Project[], { options, configs, blindSpots }: Run): UsageError {
  const names = listed(projects.map(({ configPath }) => shown(options.cwd, configPath)));
  const where = options.paths.length > 0 ? `at ${listed(options.paths)}` : `in ${names}`;
  const { notices } = blindSpots;
  if (notices.length > 0) return new UsageError([`checked no files ${where}.`, ...notices].join('\n'));
  return new UsageError(
    configs.hasLeftOutFiles
      ? `checked no files: the ESLint config ignores every source file ${where}, or turns on no lost-fields rule for it. Change its \`ignores\`, \`files\` or \`rules\`.`
      : `checked no files: there is no TypeScript source ${where}. Check \`include\` in the tsconfig, or set \`checkJs\` there to check JavaScript.`,
  );
}

async function checkWith(
  configs: Configs,
  progress: Progress,
  options: Options,
  change?: Change,
  observer?: Observer,
): Promise<Outcome> {
  const { cwd } = options;
  const snapshot = observer?.snapshot ?? change?.snapshot ?? new Snapshot();
  const bases = change?.bases ?? [];
  const targets = new Targets(options.paths, cwd, snapshot);
  const programs = new Programs(() => {
    progress.show('loading');
  });
  const isNarrowed = targets.paths.length > 0;
  const { projects, unlisted, notices } = await findProjects({
    cwd,
    snapshot,
    configs,
    // A change may break a conversion anywhere in the repository, wherever the commit is made from.
    starts: isNarrowed ? targets.paths : [...new Set([cwd, change?.root ?? cwd])],
    isNarrowed,
    named: options.projects,
    matters: (project, isListed) =>
      bases.every((base) => reachesBrokenProject(project, isListed, base, snapshot, programs)),
  });
  configs.knownFiles = projects.flatMap(({ parsed }) => parsed.fileNames.map((file) => path.resolve(file)));

  const run: Run = {
    options,
    snapshot,
    bases,
    targets,
    ownership: new Ownership(projects, repositoryRootOf(cwd)),
    configs,
    suppressions: new Suppressions(snapshot, cwd),
    programs,
    progress,
    blindSpots: new BlindSpots(cwd),
    observer,
  };
  const byProject: CheckedFile[][] = [];
  // The innermost project has the first claim to a file that none lists.
  for (const [index, project] of projects.toSorted((a, b) => b.folder.length - a.folder.length).entries()) {
    const place = projects.length > 1 ? ` (project ${String(index + 1)} of ${String(projects.length)})` : '';
    progress.title = `Checking ${shown(cwd, project.configPath)}${place}`;
    announceProject(shown(cwd, project.configPath));
    await programs.startProject();
    if (await isWorthLoading(project, unlisted, run)) byProject.push(await checkProject(project, run));
  }

  const checked = byProject.flat().sort((a, b) => (a.result.filePath < b.result.filePath ? -1 : 1));
  targets.assertAllMatched(projects, unlisted);
  await countUnlisted(unlisted, projects, run);
  if (!change && checked.length === 0) throw nothingChecked(projects, run);
  return {
    results: checked.map(({ result }) => result),
    checklists: [],
    quietCount: checked.reduce((sum, { quietCount }) => sum + quietCount, 0),
    explanations: checked.flatMap(({ explanations }) => explanations),
    projectCount: byProject.filter((files) => files.length > 0).length,
    notices: [
      ...notices,
      ...configs.notices,
      ...run.blindSpots.notices,
      ...(options.explain ? [`The compiler was ${compilerDescription()}.`] : []),
    ],
  };
}

/** Finds the projects and checks them one at a time, so that memory follows the largest of them. */
export async function checkProjects(
  options: Options,
  change: Change | undefined,
  observer?: Observer,
): Promise<Outcome> {
  chooseCompiler(options);
  const configs = new Configs(options);
  const progress = new Progress(progressStream());
  try {
    return await checkWith(configs, progress, options, change, observer);
  } finally {
    progress.clear();
    configs.close();
  }
}
