import path from 'node:path';
import { UsageError } from '../../usage-error.js';
import { ancestorsOf, canonical, isInstalled, shown } from '../files/paths.js';
import type { Snapshot } from '../files/snapshot.js';
import type { Configs } from '../lint/configs.js';
import { listed } from '../words.js';
import { matchFiles } from './compiler-internals.js';
import { type BrokenProject, type Project, readProject } from './project.js';
import { isStray } from './workspaces.js';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

export interface Search {
  readonly cwd: string;
  readonly snapshot: Snapshot;
  readonly configs: Configs;
  /** The files and folders to search from. */
  readonly starts: readonly string[];
  /** What `--project` gave, which replaces the search. */
  readonly named: readonly string[];
}

export interface Found {
  /** Where several hold a file, the first has the best claim to it. */
  readonly projects: readonly Project[];
  readonly notices: readonly string[];
}

function namedConfig(name: string, { cwd, snapshot }: Search): string {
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

function configsBelow(start: string, snapshot: Snapshot): string[] {
  const globs = CONFIG_NAMES.map((name) => `**/${name}`);
  const found = snapshot.directoryExists(start) ? matchFiles(snapshot, start, ['.json'], [], globs) : [];
  return found.map((file) => path.resolve(file));
}

function complaintAbout({ configPath, problems }: BrokenProject, cwd: string): UsageError {
  const remedy = 'Fix it, install what it extends, or choose another config with `--project`.';
  const lines = problems.slice(0, 5).map((problem) => `  ${problem}`);
  return new UsageError([`${shown(cwd, configPath)} cannot be used:`, ...lines, remedy].join('\n'));
}

function nothingFound({ cwd, snapshot, starts }: Search): UsageError {
  const [other] = snapshot.entriesOf(cwd).files.filter((name) => /^tsconfig\..+\.json$/.test(name));
  const places = listed(starts.map((start) => (start === cwd ? cwd : shown(cwd, start))));
  const remedy =
    other === undefined
      ? 'Run the command in a TypeScript project, create one with `tsc --init`, or name a config with `--project`.'
      : `Name a config, as in \`--project ${other}\`.`;
  return new UsageError(`found no tsconfig.json in, above or below ${places}. ${remedy}`);
}

/** The projects around and below the starts, and all that they reference. */
export async function findProjects(search: Search): Promise<Found> {
  const { cwd, snapshot, configs, starts, named } = search;
  const projects = new Map<string, Project>();
  const broken: BrokenProject[] = [];
  const add = (configPath: string): void => {
    const key = canonical(configPath);
    if (projects.has(key) || broken.some((known) => canonical(known.configPath) === key)) return;
    const project = readProject(configPath, snapshot, cwd);
    if ('problems' in project) broken.push(project);
    else {
      projects.set(key, project);
      project.references.filter((reference) => !isInstalled(canonical(reference))).forEach(add);
    }
  };
  const addAll = (configPaths: readonly string[]): BrokenProject[] => {
    const known = broken.length;
    configPaths.forEach(add);
    return broken.slice(known);
  };

  const required = named.map((name) => namedConfig(name, search));
  for (const start of named.length > 0 ? [] : starts) {
    const folder = snapshot.directoryExists(start) ? start : path.dirname(start);
    required.push(...(await configs.projectsNamedAt(folder)), ...configsAround(start, snapshot).slice(0, 1));
  }
  const [failure] = addAll(required);
  if (failure) throw complaintAbout(failure, cwd);

  const notices: string[] = [];
  for (const start of named.length > 0 ? [] : starts) {
    for (const project of addAll(configsBelow(start, snapshot))) {
      if (await configs.ignoresFolder(path.dirname(project.configPath))) continue;
      if (!isStray(project.configPath, start, snapshot)) throw complaintAbout(project, cwd);
      notices.push(`Skipped ${shown(cwd, project.configPath)}: ${String(project.problems[0])}`);
    }
    // A file that its nearest project leaves out may belong to one further up.
    const isListed = ({ parsed }: Project): boolean =>
      parsed.fileNames.some((file) => canonical(file) === canonical(start));
    if (snapshot.fileExists(start) && ![...projects.values()].some(isListed)) addAll(configsAround(start, snapshot));
  }
  if (projects.size === 0) throw broken[0] ? complaintAbout(broken[0], cwd) : nothingFound(search);
  return { projects: [...projects.values()], notices };
}
