import { existsSync } from 'node:fs';
import path from 'node:path';
import { ancestorsOf, canonical, isInside, isInstalled, isSourcePath, shown } from '../core/paths.js';
import { UsageError } from '../core/usage-error.js';
import { listed } from '../core/words.js';
import { compilerDescription } from './compiler/chosen.js';
import type { Configs } from './config/configs.js';
import type { Snapshot } from './files/snapshot.js';
import { Tree } from './files/tree.js';
import { generationRemedy } from './generated-configs.js';
import { NoProjectError } from './no-project.js';
import { type BrokenProject, type Project, readProject } from './project.js';
import { isStray } from './workspaces.js';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

export interface ProjectSearch {
  readonly cwd: string;
  readonly snapshot: Snapshot;
  readonly configs: Configs;
  /** The files and folders to search from. */
  readonly starts: readonly string[];
  /** Whether the starts are paths that the user gave. */
  readonly hasPaths: boolean;
  /** What `--project` gave, which replaces the search. */
  readonly named: readonly string[];
  /** Whether the run is of use without the projects that wait for their packages, as it is when lists are checked. */
  readonly skipsUninstalled: boolean;
  /** Whether a broken project could have a say in this run, given the files that sound ones list. */
  readonly matters: (project: BrokenProject, isListed: (file: string) => boolean) => boolean;
}

export interface Found {
  /** Where several hold a file, the first has the best claim to it. */
  readonly projects: readonly Project[];
  /** The files in the searched folders that no project lists, less those that a notice accounts for. */
  readonly unlisted: readonly string[];
  readonly notices: readonly string[];
}

function namedConfig(name: string, { cwd, snapshot }: ProjectSearch): string {
  const given = path.resolve(cwd, name);
  const file = snapshot.directoryExists(given) ? path.join(given, 'tsconfig.json') : given;
  if (snapshot.fileExists(file)) return file;
  throw new UsageError(`\`--project\`: ${shown(cwd, file)} does not exist. Name a tsconfig file, or its folder.`);
}

/** The configs of a path's own folder and of those above it, nearest first. */
function configsAround(start: string, snapshot: Snapshot): string[] {
  return ancestorsOf(start).flatMap(
    (folder) => CONFIG_NAMES.map((name) => path.join(folder, name)).find(snapshot.fileExists) ?? [],
  );
}

function configsAmong(files: readonly string[]): string[] {
  return CONFIG_NAMES.flatMap((name) => files.filter((file) => path.basename(file) === name));
}

/** All that is wrong with it is that it extends a package, and that no packages are installed. */
function awaitsInstall({ folder, problems, missing }: BrokenProject): boolean {
  const isPackage = (name: string): boolean => !name.startsWith('.');
  const isInstalledAbove = ancestorsOf(folder).some((each) => existsSync(path.join(each, 'node_modules')));
  return !isInstalledAbove && missing.filter(isPackage).length === problems.length;
}

function complaintAbout(project: BrokenProject, cwd: string): UsageError {
  const { configPath, problems, missing } = project;
  const remedy =
    generationRemedy(missing) ?? 'Fix it, install what it extends, or choose another config with `--project`.';
  const lines = problems.slice(0, 5).map((problem) => `  ${problem}`);
  const compiler = `It was read with ${compilerDescription()}.`;
  const message = [`${shown(cwd, configPath)} cannot be used:`, ...lines, remedy, compiler].join('\n');
  return awaitsInstall(project) ? new NoProjectError(message) : new UsageError(message);
}

function nothingFound({ cwd, snapshot, starts }: ProjectSearch): UsageError {
  const [other] = snapshot.entriesOf(cwd).files.filter((name) => /^tsconfig\..+\.json$/.test(name));
  const places = listed(starts.map((start) => (start === cwd ? cwd : shown(cwd, start))));
  const remedy =
    other === undefined
      ? 'Run the command in a TypeScript project, create one with `tsc --init`, or name a config with `--project`.'
      : `Name a config, as in \`--project ${other}\`.`;
  return new NoProjectError(`found no tsconfig.json in, above or below ${places}. ${remedy}`);
}

/** The projects that have been read so far, with all that they reference. */
class Gathering {
  readonly projects: Project[] = [];
  readonly broken: BrokenProject[] = [];
  private readonly seen = new Set<string>();
  private readonly listedFiles = new Set<string>();

  constructor(private readonly search: ProjectSearch) {}

  readonly isListed = (file: string): boolean => this.listedFiles.has(canonical(file));

  /** Gives those that turn out to be broken. */
  addAll(configPaths: readonly string[]): BrokenProject[] {
    const known = this.broken.length;
    for (const configPath of configPaths) this.add(configPath);
    return this.broken.slice(known);
  }

  private add(configPath: string): void {
    if (this.seen.has(canonical(configPath))) return;
    this.seen.add(canonical(configPath));
    const { snapshot, cwd } = this.search;
    const project = readProject(configPath, snapshot, cwd);
    if ('problems' in project) this.broken.push(project);
    else {
      this.projects.push(project);
      for (const file of project.parsed.fileNames) this.listedFiles.add(canonical(file));
    }
    this.addAll(project.references.filter((each) => snapshot.fileExists(each) && !isInstalled(canonical(each))));
  }
}

/** The projects around and below the starts, those that the ESLint config names there, and all that they reference. */
export async function findProjects(search: ProjectSearch): Promise<Found> {
  const { cwd, snapshot, configs, hasPaths, named } = search;
  const starts = named.length > 0 ? [] : search.starts;
  const tree = new Tree(snapshot);
  const found = new Gathering(search);

  const nearest = [
    ...named.map((name) => namedConfig(name, search)),
    ...starts.flatMap((start) => configsAround(start, snapshot).slice(0, 1)),
  ];
  const samples = starts
    .map((start) => (snapshot.directoryExists(start) ? start : path.dirname(start)))
    .flatMap((folder) => [path.join(folder, 'index.ts'), path.join(folder, 'src/index.ts')]);
  const required = found.addAll([...(await configs.projectsNamedFor(samples)), ...nearest]);
  const below = starts.flatMap((start) =>
    found.addAll(configsAmong(tree.filesAt([start]))).map((project) => ({ project, start })),
  );
  const files = tree.filesAt(hasPaths ? search.starts : [...starts, ...nearest.map((each) => path.dirname(each))]);
  const isLoose = (file: string): boolean => isSourcePath(file) && !found.isListed(file);
  if (named.length === 0) required.push(...found.addAll(await configs.projectsNamedFor(files.filter(isLoose))));
  // What its own surroundings leave out may belong to a project further up, or be imported by any in sight.
  for (const start of hasPaths ? starts : []) {
    const sources = tree.filesAt([start]).filter(isSourcePath);
    if (sources.length > 0 && sources.every(isLoose)) found.addAll(configsAround(start, snapshot));
    if (sources.length > 0 && sources.every(isLoose)) found.addAll(configsAmong(tree.filesAt([cwd])));
  }

  const notices: string[] = [];
  for (const { project, start } of [...required.map((each) => ({ project: each, start: undefined })), ...below]) {
    const { configPath, folder, problems, missing } = project;
    const name = shown(cwd, configPath);
    if (!search.matters(project, found.isListed))
      notices.push(`Skipped ${name}, which the change does not reach: ${String(problems[0])}`);
    else if (start !== undefined && (await configs.ignoresFolder(folder))) continue;
    else if (start !== undefined && isStray(configPath, start, snapshot))
      notices.push([`Skipped ${name}:`, problems[0], generationRemedy(missing)].filter(Boolean).join(' '));
    else if (search.skipsUninstalled && awaitsInstall(project) && found.projects.length > 0)
      notices.push(`Not checked: the conversions of ${name}, until its packages are installed. ${String(problems[0])}`);
    else throw complaintAbout(project, cwd);
  }
  const { projects, broken } = found;
  const [culprit] = broken.filter((project) => search.matters(project, found.isListed));
  if (projects.length === 0 && culprit) throw complaintAbout(culprit, cwd);
  if (projects.length + broken.length === 0) throw nothingFound(search);
  const isAccountedFor = (file: string): boolean =>
    found.isListed(file) ||
    // Whoever names a project knows that there are other sources.
    (named.length > 0 && !hasPaths && isSourcePath(file)) ||
    below.some(({ project }) => isInside(project.folder, file));
  return { projects, unlisted: files.filter((file) => !isAccountedFor(file)), notices };
}
