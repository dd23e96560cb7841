import type { Change } from '../changes/git/change.js';
import { newFieldsSince } from '../changes/new-fields.js';
import { cached, once } from '../core/cached.js';
import type { Options } from '../core/options.js';
import { findMatches } from '../lists/find-matches.js';
import { floodNotice } from '../lists/new-fields.js';
import { chooseCompiler } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { Targets } from '../projects/targets.js';
import type { CodebaseFiles } from '../syntax/codebase.js';
import type { TypedOutcome } from './check-projects.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import type { Observer } from './run.js';

/** Both checks search the same texts, which are read once. */
function filesOf({ sources }: Change, snapshot: Snapshot): CodebaseFiles {
  const texts = new Map<string, string | undefined>();
  return { files: sources(), readFile: (file) => cached(texts, file, () => snapshot.readFile(file)) };
}

const WITHOUT_TYPES: TypedOutcome = { ...UNTOUCHED, conversionPlaces: [] };

/** Reports what a change brings about: in the lists that lack a new field, and in the conversions that it reaches. */
export async function checkChange(options: Options, change: Change, observer?: Observer): Promise<Outcome> {
  chooseCompiler(options);
  const snapshot = observer?.snapshot ?? change.snapshot;
  const targets = new Targets(options.paths, options.cwd, snapshot);
  const files = once(() => filesOf(change, snapshot));
  const added = newFieldsSince(change.bases, snapshot.readFile);
  const matches = added.length > 0 ? findMatches(added, files()) : [];
  const configs = new Configs(options);
  try {
    const request = { options, snapshot, change, selection: undefined, targets, configs, observer };
    const typed = options.usesTypes
      ? await (await import('./check-conversions.js')).checkConversions(request, change, { added, matches, files })
      : WITHOUT_TYPES;
    let outcome: Outcome = typed;
    if (matches.length > 0) {
      const { checkLists, withLists } = await import('./check-lists.js');
      outcome = withLists(typed, await checkLists(matches, request), request);
    }
    return { ...outcome, notices: [outcome.notices, floodNotice(added) ?? [], configs.notices].flat() };
  } finally {
    configs.close();
  }
}
