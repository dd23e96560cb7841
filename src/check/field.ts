import type { Options } from '../core/options.js';
import { canonical } from '../core/paths.js';
import type { Settings } from '../core/settings/settings.js';
import { type FieldMatches, findMatches } from '../lists/find-matches.js';
import { placesOf } from '../lists/places.js';
import { requestedField } from '../lists/requested-field.js';
import { chooseCompiler } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { Targets } from '../projects/targets.js';
import { checklistsOf } from '../report/list-checklists.js';
import { sourcesAround } from './list-sources.js';
import { type Outcome, UNTOUCHED } from './outcome.js';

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
