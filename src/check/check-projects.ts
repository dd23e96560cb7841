import path from 'node:path';
import { changedConfigOf, reachesBrokenProject } from '../changes/compare/affected-projects.js';
import type { Change } from '../changes/git/change.js';
import type { Selection } from '../changes/quick/selection.js';
import type { Options } from '../core/options.js';
import { repositoryRootOf, shown } from '../core/paths.js';
import { UsageError } from '../core/usage-error.js';
import { listed } from '../core/words.js';
import { Suppressions } from '../lint/suppressions.js';
import type { SoughtField } from '../lists/new-fields.js';
import { compilerDescription, compilerNotices } from '../projects/compiler/chosen.js';
import type { Configs } from '../projects/config/configs.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { findProjects } from '../projects/find-projects.js';
import { Ownership } from '../projects/ownership.js';
import { Programs } from '../projects/programs.js';
import type { Project } from '../projects/project.js';
import type { Targets } from '../projects/targets.js';
import { checkProject } from './check-project.js';
import type { ConversionPlace } from './conversion-places.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import type { CheckedFile, Observer, Run } from './run.js';
import { Progress } from './progress.js';
import { announceProject, progressStream } from './supervisor-link.js';
import { BlindSpots } from './unchecked/blind-spots.js';
import { countUnlisted } from './unchecked/unlisted-files.js';
import { importsAnyOf, isWorthLoading } from './worth-loading.js';

export interface Request {
  readonly options: Options;
  readonly snapshot: Snapshot;
  readonly change: Change | undefined;
  readonly selection: Selection | undefined;
  /** The fields that the change adds. */
  readonly added?: readonly SoughtField[];
  readonly targets: Targets;
  readonly configs: Configs;
  readonly observer: Observer | undefined;
}

export interface TypedOutcome extends Outcome {
  readonly conversionPlaces: readonly ConversionPlace[];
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

async function checkWith(request: Request, progress: Progress): Promise<TypedOutcome> {
  const { options, snapshot, change, selection, targets, configs, observer, added = [] } = request;
  const { cwd } = options;
  const bases = change?.bases ?? [];
  const programs = new Programs(() => {
    progress.show('loading');
  });
  const hasPaths = targets.paths.length > 0;
  const { projects, unlisted, notices } = await findProjects({
    cwd,
    snapshot,
    configs,
    // A change may break a conversion anywhere in the repository, wherever the commit is made from.
    starts: hasPaths ? targets.paths : [...new Set([cwd, change?.root ?? cwd])],
    hasPaths,
    named: options.projects,
    skipsUninstalled: added.length > 0,
    matters: (project, isListed) =>
      bases.every((base) =>
        reachesBrokenProject(project, isListed, base, () =>
          importsAnyOf(project, [...base.changed], { selection, programs, snapshot }),
        ),
      ),
  });
  configs.knownFiles = projects.flatMap(({ parsed }) => parsed.fileNames.map((file) => path.resolve(file)));

  const run: Run = {
    options,
    snapshot,
    bases,
    added,
    selection,
    targets,
    ownership: new Ownership(projects, repositoryRootOf(cwd)),
    configs,
    suppressions: new Suppressions(snapshot, cwd),
    programs,
    progress,
    blindSpots: new BlindSpots(cwd),
    observer,
  };
  const changedConfigs = new Set<string>();
  const byProject: CheckedFile[][] = [];
  // The innermost project has the first claim to a file that none lists.
  for (const [index, project] of projects.toSorted((a, b) => b.folder.length - a.folder.length).entries()) {
    const place = projects.length > 1 ? ` (project ${String(index + 1)} of ${String(projects.length)})` : '';
    progress.title = `Checking ${shown(cwd, project.configPath)}${place}`;
    announceProject(shown(cwd, project.configPath));
    await programs.startProject();
    // A finding is new only if no base has it, so the config has to differ from that of each.
    const [config, ...others] = bases.map((base) => changedConfigOf(project, base, snapshot));
    const isWhole = config !== undefined && !others.includes(undefined);
    const chosen = isWhole ? undefined : selection;
    programs.defersFiles = chosen !== undefined;
    if (!(await isWorthLoading(project, unlisted, chosen, run))) continue;
    if (isWhole && selection) changedConfigs.add(shown(cwd, config));
    byProject.push(await checkProject(project, chosen, run));
  }

  const checked = byProject.flat().sort((a, b) => (a.result.filePath < b.result.filePath ? -1 : 1));
  targets.assertAllMatched(projects, unlisted);
  await countUnlisted(unlisted, projects, run);
  if (!change && checked.length === 0) throw nothingChecked(projects, run);
  return {
    ...UNTOUCHED,
    results: checked.map(({ result }) => result),
    conversionPlaces: checked.flatMap(({ conversionPlaces }) => conversionPlaces),
    quietCount: checked.reduce((sum, { quietCount }) => sum + quietCount, 0),
    explanations: checked.flatMap(({ explanations }) => explanations),
    projectCount: byProject.filter((files) => files.length > 0).length,
    notices: [
      ...(changedConfigs.size > 0
        ? [
            `This took the exact path, and compared two whole analyses, because of the change to ${listed([...changedConfigs])}.`,
          ]
        : []),
      ...compilerNotices(),
      ...notices,
      ...run.blindSpots.notices,
      ...(options.explain ? [`The compiler was ${compilerDescription()}.`] : []),
    ],
  };
}

/** Finds the projects and checks their conversions, one project at a time, so that memory follows the largest. */
export async function checkProjects(request: Request): Promise<TypedOutcome> {
  const progress = new Progress(progressStream());
  try {
    return await checkWith(request, progress);
  } finally {
    progress.clear();
  }
}
