import type { Change } from '../changes/git/change.js';
import { newFieldsSince } from '../changes/new-fields.js';
import { isTest } from '../changes/quick/differences.js';
import { filesIn, isEmpty, select, type Selection, withLackingLists } from '../changes/quick/selection.js';
import { type RuleOptions, widestScopeOf } from '../conversions/judge/rule-options.js';
import { cached, once } from '../core/cached.js';
import type { Options } from '../core/options.js';
import { NAMESPACE } from '../core/package-info.js';
import { isJavaScript } from '../core/paths.js';
import { findMatches } from '../lists/find-matches.js';
import { floodNotice } from '../lists/new-fields.js';
import { chooseCompiler } from '../projects/compiler/chosen.js';
import { Configs } from '../projects/config/configs.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import { NoProjectError } from '../projects/no-project.js';
import { Targets } from '../projects/targets.js';
import type { CodebaseFiles } from '../syntax/codebase.js';
import type { Request, TypedOutcome } from './check-projects.js';
import { type Outcome, UNTOUCHED } from './outcome.js';
import type { Observer } from './run.js';
import { componentNotices, uncheckedNotice } from './unchecked/left-out.js';

/** Both checks search the same texts, which are read once. */
function filesOf({ sources }: Change, snapshot: Snapshot): CodebaseFiles {
  const texts = new Map<string, string | undefined>();
  return { files: sources(), readFile: (file) => cached(texts, file, () => snapshot.readFile(file)) };
}

/** Only `pedantic` has anything reported in a test, and only `scope: 'all'` in a plain spread. A directive may ask for either. */
async function withStrictOnly(selection: Selection, snapshot: Snapshot, configs: Configs): Promise<Selection> {
  const files = new Set(selection.files);
  const undecided = selection.strictOnly.filter((file) => !files.has(file));
  configs.knownFiles = [...undecided, ...files];
  for (const file of undecided) {
    const rules = [...((await configs.forFile(file, true))?.rules.values() ?? [])];
    const enabled = rules.flatMap(({ severity, options = {} }): RuleOptions[] => (severity > 0 ? [options] : []));
    const isStrict = isTest(file) ? enabled.some(({ pedantic }) => pedantic) : widestScopeOf(enabled) === 'all';
    if (isStrict || snapshot.readFile(file)?.includes(NAMESPACE)) files.add(file);
  }
  return { ...selection, files };
}

function isAllJavaScript(selection: Selection | undefined): boolean {
  return !!selection && !selection.hasConfigs && filesIn(selection).every(isJavaScript);
}

async function checkConversions(request: Request, change: Change): Promise<TypedOutcome> {
  const { selection, options, hasNewFields = false } = request;
  const none = { ...UNTOUCHED, conversionPlaces: [], notices: componentNotices(change.components, options.cwd) };
  if (selection && isEmpty(selection)) return none;
  try {
    return await (await import('./check-projects.js')).checkProjects(request);
  } catch (error) {
    // The lists need no project, and JavaScript often has none.
    if (!(error instanceof NoProjectError) || !(hasNewFields || isAllJavaScript(selection))) throw error;
    return { ...none, notices: [uncheckedNotice(error), ...none.notices] };
  }
}

/** Reports what a change brings about: in the conversions that it reaches, and in the lists that lack a new field. */
export async function checkChange(options: Options, change: Change, observer?: Observer): Promise<Outcome> {
  chooseCompiler(options);
  const snapshot = observer?.snapshot ?? change.snapshot;
  const targets = new Targets(options.paths, options.cwd, snapshot);
  const files = once(() => filesOf(change, snapshot));
  const added = newFieldsSince(change.bases, snapshot.readFile);
  const matches = added.length > 0 ? findMatches(added, files()) : [];
  const configs = new Configs(options);
  try {
    const selected = options.exact
      ? undefined
      : withLackingLists(select(change.bases, snapshot, added, files), matches);
    const selection = selected && (await withStrictOnly(selected, snapshot, configs));
    const request = {
      options,
      snapshot,
      change,
      selection,
      hasNewFields: added.length > 0,
      targets,
      configs,
      observer,
    };
    const typed = await checkConversions(request, change);
    const outcome =
      matches.length > 0 ? await (await import('./check-lists.js')).withLists(typed, matches, request) : typed;
    const flood = floodNotice(added) ?? [];
    return { ...outcome, isQuick: !!selection, notices: [outcome.notices, flood, configs.notices].flat() };
  } finally {
    configs.close();
  }
}
