import path from 'node:path';
import { UsageError } from '../usage-error.js';
import { BlindSpots } from './blind-spots.js';
import { reachesProject } from './changes/reach.js';
import { checkProject } from './check-project.js';
import { shown } from './files/paths.js';
import { Snapshot } from './files/snapshot.js';
import type { Change } from './git/change.js';
import { Configs } from './lint/configs.js';
import { Suppressions } from './lint/suppressions.js';
import type { Options } from './options.js';
import type { Outcome } from './outcome.js';
import { Progress } from './progress.js';
import { findProjects } from './projects/find-projects.js';
import { Ownership } from './projects/ownership.js';
import { Programs } from './projects/programs.js';
import type { Project } from './projects/project.js';
import { Targets } from './projects/targets.js';
import type { CheckedFile, Run } from './run.js';
import { listed } from './words.js';

/** Loading a project is the dear part, so it is skipped when none of its files could be reported. */
async function isWorthLoading(project: Project, projects: readonly Project[], run: Run): Promise<boolean> {
  const { targets, ownership, configs, bases, snapshot, programs } = run;
  if (project.parsed.fileNames.length === 0) return false;
  const selected = ownership.listedFilesOf(project).filter((file) => targets.select(file));
  // Only loading it shows whether it imports a selected file that it does not list.
  if (selected.length === 0) return targets.mayBeImportedBy(project, projects, snapshot);
  let isWanted = false;
  for (const file of selected)
    isWanted ||= (await configs.forFile(file, project.parsed.options.checkJs === true)) !== undefined;
  return isWanted && bases.every((base) => reachesProject(project, base, snapshot, programs));
}

function nothingChecked(projects: readonly Project[], { options, configs }: Run): UsageError {
  const names = listed(projects.map(({ configPath }) => shown(options.cwd, configPath)));
  const where = options.paths.length > 0 ? `at ${listed(options.paths)}` : `in ${names}`;
  return new UsageError(
    configs.hasLeftOutFiles
      ? `checked no files: the ESLint config ignores every source file ${where}, or turns on no lost-fields rule for it. Change its \`ignores\`, \`files\` or \`rules\`.`
      : `checked no files: there is no TypeScript source ${where}. Check \`include\` in the tsconfig, or set \`checkJs\` there to check JavaScript.`,
  );
}

/** Finds the projects and checks them one at a time, so that memory follows the largest of them. */
export async function checkProjects(options: Options, change: Change | undefined): Promise<Outcome> {
  const { cwd } = options;
  const snapshot = change?.snapshot ?? new Snapshot();
  const targets = new Targets(options.paths, cwd, snapshot);
  const configs = new Configs(options);
  // A change may break a conversion anywhere in the repository, wherever the commit is made from.
  const starts = targets.paths.length > 0 ? targets.paths : [...new Set([cwd, change?.root ?? cwd])];
  const { projects, notices } = await findProjects({ cwd, snapshot, configs, starts, named: options.projects });
  configs.knownFiles = projects.flatMap(({ parsed }) => parsed.fileNames.map((file) => path.resolve(file)));

  const progress = new Progress(process.stderr);
  const run: Run = {
    options,
    snapshot,
    bases: change?.bases ?? [],
    targets,
    ownership: new Ownership(projects),
    configs,
    suppressions: new Suppressions(snapshot, cwd),
    programs: new Programs(() => {
      progress.show('loading');
    }),
    progress,
    blindSpots: new BlindSpots(cwd),
  };
  const byProject: CheckedFile[][] = [];
  try {
    // The innermost project has the first claim to a file that none lists.
    for (const [index, project] of projects.toSorted((a, b) => b.folder.length - a.folder.length).entries()) {
      const place = projects.length > 1 ? ` (project ${String(index + 1)} of ${String(projects.length)})` : '';
      progress.title = `Checking ${shown(cwd, project.configPath)}${place}`;
      run.programs.startProject();
      if (await isWorthLoading(project, projects, run)) byProject.push(await checkProject(project, run));
    }
  } finally {
    progress.clear();
  }

  const checked = byProject.flat().sort((a, b) => (a.result.filePath < b.result.filePath ? -1 : 1));
  targets.assertAllMatched(projects);
  if (!change && checked.length === 0) throw nothingChecked(projects, run);
  return {
    results: checked.map(({ result }) => result),
    explanations: checked.flatMap(({ explanations }) => explanations),
    projectCount: byProject.filter((files) => files.length > 0).length,
    notices: [...notices, ...configs.notices, ...run.blindSpots.notices],
  };
}
