import { codebaseOf } from '../changes/git/codebases.js';
import type { Options } from '../core/options.js';
import { canonical } from '../core/paths.js';
import { findMatches } from '../lists/find-matches.js';
import { withBestHints } from '../lists/hints.js';
import { placesOf } from '../lists/places.js';
import { requestedField } from '../lists/requested-field.js';
import { chooseCompiler } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import { Snapshot } from '../projects/files/snapshot.js';
import { Targets } from '../projects/targets.js';
import { checklistsOf } from '../report/list-checklists.js';
import { configsOfMatches } from './list-configs.js';
import { sourcesAround } from './list-sources.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import { unreadableNotices } from './unreadable-files.js';

/** Runs `--field`: a checklist for each named field, whether it is old, new or not yet written. */
export async function checkFields(options: Options): Promise<Outcome> {
  chooseCompiler(options);
  const cwd = canonical(options.cwd);
  const snapshot = new Snapshot();
  const targets = new Targets(options.paths, cwd, snapshot);
  const codebase = codebaseOf({ sources: () => sourcesAround(cwd, snapshot), snapshot });
  // One at a time, so that each checklist is what it would be if it were asked for alone.
  const found = options.fields.flatMap((name) =>
    findMatches([requestedField(name, options.like, codebase, cwd)], codebase),
  );
  const configs = new Configs(options);
  try {
    const byFile = await configsOfMatches(found, targets, configs);
    const places = placesOf(found, (file) => byFile.get(file)?.settings);
    const checklists = checklistsOf(withBestHints(places, options.hints));
    return {
      ...UNTOUCHED,
      checklists,
      notices: [...unreadableNotices(codebase.unreadablePaths(), cwd), ...configs.notices],
    };
  } finally {
    configs.close();
  }
}
