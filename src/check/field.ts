import { Repository } from '../changes/git/repository.js';
import { sourcesOf } from '../changes/git/sources.js';
import type { Options } from '../cli/options.js';
import { canonical, isInside, repositoryRootOf } from '../core/paths.js';
import type { Settings } from '../core/settings/settings.js';
import { UsageError } from '../core/usage-error.js';
import { type FieldMatches, findMatches } from '../lists/find-matches.js';
import { placesOf } from '../lists/places.js';
import { isListSource } from '../lists/project.js';
import { requestedField } from '../lists/requested-field.js';
import { matchFiles } from '../projects/compiler-internals.js';
import { chooseCompiler } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { Targets } from '../projects/targets.js';
import { checklistsOf } from '../report/list-checklists.js';
import { type Outcome, UNTOUCHED } from './outcome.js';

/** Stands in for a `.gitignore` where there is no repository. */
const BUILD_FOLDERS = ['**/dist', '**/build', '**/out', '**/coverage'];

function sourcesInGit(cwd: string): string[] {
  try {
    return sourcesOf(new Repository(cwd));
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** The sources of the whole repository, or those below a folder that git does not know. */
function sourcesAround(cwd: string, snapshot: Snapshot): string[] {
  const known = sourcesInGit(cwd);
  const isIgnored = cwd !== repositoryRootOf(cwd) && !known.some((file) => isInside(cwd, file));
  if (known.length > 0 && !isIgnored) return known;
  const found = matchFiles(snapshot, cwd, undefined, BUILD_FOLDERS, ['**/*']).filter(isListSource).map(canonical);
  return [...new Set([...known, ...found])];
}

/** The settings of each file that has a match, but for those that the paths or the ESLint config leave out. */
async function settingsByFile(
  found: readonly FieldMatches[],
  targets: Targets,
  configs: Configs,
): Promise<Map<string, Settings | undefined>> {
  const files = new Set(found.flatMap(({ matches }) => matches.map(({ source }) => source.path)));
  configs.knownFiles = [...files].filter((file) => targets.select(file));
  const settings = new Map<string, Settings | undefined>();
  for (const file of configs.knownFiles) settings.set(file, (await configs.forFile(file, true))?.settings);
  return settings;
}

/** Runs `--field`: a checklist for each named field, whether it is old, new or not yet written. */
export async function checkFields(options: Options): Promise<Outcome> {
  chooseCompiler(options);
  const cwd = canonical(options.cwd);
  const snapshot = new Snapshot();
  const targets = new Targets(options.paths, cwd, snapshot);
  const project = { files: sourcesAround(cwd, snapshot), readFile: snapshot.readFile };
  // One at a time, so that each checklist is what it would be if it were asked for alone.
  const found = options.fields.flatMap((name) =>
    findMatches([requestedField(name, options.like, project, cwd)], project),
  );
  const configs = new Configs(options);
  try {
    const settings = await settingsByFile(found, targets, configs);
    const checklists = checklistsOf(placesOf(found, (file) => settings.get(file)));
    return { ...UNTOUCHED, checklists, notices: configs.notices };
  } finally {
    configs.close();
  }
}
